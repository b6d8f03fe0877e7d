//! Rows that name a group, several recipients, or one member of an event.

use serde_json::json;

use crate::common::run;
use crate::reading::{contacts, contacts_with, fields, import_with, info, meetings};

#[test]
fn a_group_meets_however_its_list_is_written() {
    for (header, first, second) in [
        ("members", "a;b;c", "c;d"),
        ("participants", "a | b | c", "c | d"),
        ("attendees", "\"a, b and c\"", "\"c, d\""),
        ("authors", "a and b and c", "c and d"),
        ("nodes", "\"['a', 'b', 'c']\"", "\"['c', 'd']\""),
        ("people", "\"{a,b,c}\"", "\"{c,d}\""),
        ("cast", "\"c(\"\"a\"\", \"\"b\"\", \"\"c\"\")\"", "\"c(\"\"c\"\", \"\"d\"\")\""),
        ("individuals", "\"a\nb\nc\"", "\"c\nd\""),
        ("seen", "a;b;c;a", "c;d"),
    ] {
        assert_eq!(
            meetings(json!({}), format!("{header},time\n{first},1\n{second},2\n")),
            "a-b@0 a-c@0 b-c@0 c-d@1",
            "{header}"
        );
    }
}

#[test]
fn lists_in_json_may_hold_names_numbers_or_objects() {
    for (first, second, third) in [
        (r#"["a", "b"]"#, r#"["b", "c"]"#, r#"["x, y"]"#),
        (r#"[{"id": 1, "name": "a"}, {"id": 2, "name": "b"}]"#, r#"[{"id": 2}, {"id": 3, "name": "c"}]"#, "[]"),
        (r#"[{"author": {"display_name": "a"}}, {"author": {"display_name": "b"}}]"#, r#"["b", "c", null]"#, "null"),
    ] {
        let rows = [(first, 1), (second, 2), (third, 3)]
            .map(|(list, year)| format!(r#"{{"authors": {list}, "year": {year}}}"#));
        assert_eq!(meetings(json!({}), rows.join("\n")), "a-b@0 b-c@1", "{first}");
    }
}

#[test]
fn a_group_leads_both_ways_in_a_directed_network_and_counts_once_in_another() {
    assert_eq!(contacts("members,t\na;b,1\nb;c,2\n", None), "a>b@0 b>a@0 b>c@1 c>b@1");
    assert_eq!(fields(&info("--min-contacts 2", "members,t\na;b,1\nb;a;c,1\n"), ["contacts", "edges"]), json!([4, 1]));
}

#[test]
fn a_name_with_a_comma_stays_whole_in_a_plain_pair() {
    for text in [
        "from,to,t\n\"Doe, Jane\",\"Roe, Rick\",1\n\"Roe, Rick\",\"Poe, Ed\",2\n",
        "from,to,t\nAcme,\"Doe, Jane\",1\nAcme,\"Roe, Rick\",2\nBell,\"Roe, Rick\",2\n",
        "home,away,t\nTrinidad and Tobago,Peru,1\nPeru,Bosnia and Herzegovina,2\n",
        "source,target,t\n\"(0, 1)\",\"(0, 2)\",1\n\"(0, 2)\",\"(1, 2)\",2\n",
        "source,target,t\nAnn,AT&amp;T,1\nBo,Ann,2\n",
    ] {
        let run = info("", text);
        assert_eq!(fields(&run, ["contacts", "rejected"]), json!([text.lines().count() - 1, 0]), "{text}");
        assert!(!run.err.contains("split"), "{}", run.err);
    }
}

#[test]
fn a_sender_meets_each_recipient() {
    let mail = "From,To,Cc,Bcc,Date\n\"Ann <a@x.org>\",\"\"\"Birch, Bo\"\" <b@x.org>; c@x.org\",NA,d@x.org,1\n\
                b@x.org,\"Cedar, Cy <c@x.org>, a@x.org\",b@x.org,,2\nc@x.org,,,,3\n";
    assert_eq!(
        contacts(mail, None),
        "a@x.org>b@x.org@0 a@x.org>c@x.org@0 a@x.org>d@x.org@0 b@x.org>a@x.org@1 b@x.org>c@x.org@1"
    );
    assert_eq!(fields(&info("", mail), ["rows", "contacts", "alone", "labels"]), json!([3, 5, 1, 3]));
    assert_eq!(contacts("from,to,cc,t\na,b,c,1\nb,c,,2\n", None), "a>b@0 a>c@0 b>c@1");
    assert_eq!(contacts("from,to,t\na,b;c,1\nb,c,2\n", None), "a>b@0 a>c@0 b>c@1");
    assert_eq!(
        contacts("id,user,text,mentions,time\n7,a,hi there,@b @c,1\n9,b,yes,@a,2\n4,c,no,,3\n", None),
        "a>b@0 a>c@0 b>a@1"
    );
    assert_eq!(
        contacts("{\"from\":\"a\",\"to\":[\"b\",\"c\"],\"t\":1}\n{\"from\":\"b\",\"to\":[\"a\"],\"t\":2}", None),
        "a>b@0 a>c@0 b>a@1"
    );
}

#[test]
fn the_user_has_the_last_word_on_splitting() {
    let text = "from,to,more,t\na,b;c,x,1\nb,c/d,y,2\n";
    assert_eq!(contacts_with(json!({"split": "none"}), text), "a>b;c@0 b>c/d@1");
    assert_eq!(contacts_with(json!({"split": "/"}), text), "a>b;c@0 b>c@1 b>d@1");
    assert_eq!(contacts(text, Some("from,to+more,t")), "a>b@0 a>c@0 a>x@0 b>c/d@1 b>y@1");
    assert_eq!(
        contacts_with(json!({"columns": ["from", "to+more", "t"], "row_meaning": "Pair"}), text),
        "a>b;c+x@0 b>c/d+y@1"
    );
    assert!(info("--split none", "from,to,t\na,b;c,1\nb,c,2\n").err.contains("\"b;c\" is read as one vertex"));
}

#[test]
fn numbered_columns_are_offered_as_a_group() {
    let text = "author1,author2,author3,year\n\"Doe, J\",b,c,1\nb,c,,2\n";
    assert!(info("", text).err.contains("(--members author1+author2+author3 --time year)"));
    assert_eq!(meetings(json!({"members": "author1+author2+author3"}), text), "Doe, J-b@0 Doe, J-c@0 b-c@0 b-c@1");
}

#[test]
fn large_groups_are_left_out_counted_and_can_be_let_in() {
    let names: Vec<_> = (0..501).map(|number| format!("p{number}")).collect();
    let text = format!("authors,year\n{},1\n{},2\na;b,3\n", names.join(";"), names[..500].join(";"));
    let run = info("", &text);
    assert_eq!(fields(&run, ["in_large_groups", "contacts"]), json!([1, 124_751]));
    assert!(
        run.err.contains("1 group of more than 500 left out") && run.err.contains("(--max-group 501)"),
        "{}",
        run.err
    );
    assert_eq!(fields(&info("--max-group 501", &text), ["in_large_groups", "contacts"]), json!([0, 250_001]));
    let events = "e,who,t\nx,a,1\nx,b,1\nx,c,1\ny,a,2\ny,b,2\ny,b,2\nz,a,3\n";
    assert_eq!(
        fields(&info("--members who --event e --max-group 2", events), ["in_large_groups", "alone", "contacts"]),
        json!([3, 1, 1])
    );
}

#[test]
fn members_of_an_event_meet_while_they_are_there_together() {
    let text = "film,actor,year\nx,\"Doe, J\",1\ny,c,1\nx,b,1\ny,b,1\nx,c,2\nx,b,2\n";
    assert_eq!(meetings(json!({"members": "actor", "event": "film"}), text), "Doe, J-b@0 b-c@0 b-c@1");
    let stays = "ward,patient,start,end\nw,a,0,3\nw,b,2,5\nw,c,4,6\nv,d,0,9\n";
    assert_eq!(meetings(json!({"members": "patient", "event": "ward"}), stays), "a-b@0 b-c@1");
    let meetings_by_day = "person,meeting,day\na,m1,1\nb,m1,1\nb,m2,2\nc,m2,2\na,m3,3\nc,m3,3\n";
    assert_eq!(meetings(json!({"row_meaning": "Member"}), meetings_by_day), "a-b@0 b-c@1 a-c@2");
}

#[test]
fn the_parts_of_two_ids_never_run_together() {
    assert_eq!(contacts("a+b,c,a,b+c,1\n", Some("1+2,3+4,5")), r"a\+b+c>a+b\+c@0");
    assert_eq!(contacts("house,i,j,t\nP,1,2,1\n", Some("house+i,house+j,t")), "P+1>P+2@0");
}

#[test]
fn options_that_contradict_each_other_are_refused() {
    for (options, cause) in [
        (json!({"event": "e"}), "an event needs members"),
        (json!({"members": "a", "columns": ["a", "b"]}), "either a source and a target, or members"),
        (json!({"members": "a", "time": ["a"]}), "different columns"),
        (json!({"members": "nobody"}), "there is no column"),
        (json!({"split": ""}), "is empty"),
        (json!({"max_group": 1}), "at least two"),
        (json!({"time_zone": "Mars/Olympus"}), "no known time zone"),
    ] {
        assert!(import_with(options, "a,b,t\nx,y,1\n").unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn a_stream_of_lists_has_the_answers_of_its_file() {
    for text in
        ["members,time\na;b;c,1\nc;d,2\nd;e;a,3\ne,3\nb;e,4\n", "from,to,time\na,b;c,1\nc,d,2\nd,e;a;d,3\nb,e;c,4\n"]
    {
        for flags in ["", " --directed", " --ignore c", " --where time!=2"] {
            let track = |follow| {
                run(&format!("track - -q a -q d -q b --window 2 --snapshot 1 --format json{flags}{follow}"), text)
                    .lines()
            };
            assert_eq!(track(" --follow"), track(""), "{text}{flags}");
        }
    }
    run("track - -q a --window 1 --snapshot 1 --follow --members b --event a", "a,b,t\nx,y,1\n")
        .assert_refused(2, "need the whole file");
}

/// Twelve rows, in which `row` is given three different people out of five, and the row's number.
fn table(header: &str, row: impl Fn([&str; 3], usize) -> String) -> String {
    let people = |number: usize| {
        [0, 1 + number % 2, 3 + number / 2 % 2].map(|step| ["ann", "bo", "cy", "di", "ed"][(number + step) % 5])
    };
    (0..12).fold(format!("{header}\n"), |text, number| text + &row(people(number), number) + "\n")
}

#[test]
fn a_separator_whose_pieces_keep_their_places_is_part_of_a_name() {
    for text in [
        table("source,target,time", |[a, b, _], n| format!("{a},Page {b} | Acme,{n}")),
        table("ip,url,time", |[a, b, _], n| format!("{a},/{b};session={},{n}", n % 3)),
        table("Authors,Coauthors,time", |[a, b, _], n| format!("\"{a}son, {a}\",\"{b}son, {b}\",{n}")),
        table("user,place,time", |[a, ..], n| {
            format!("{a},\"{}\",{n}", ["Paris, France", "Paris", "Paris, France", "France"][n % 4])
        }),
        table("donors,recipients,time", |[a, ..], n| format!("{a},{},{n}", ["Trinidad and Tobago", "Peru"][n % 2])),
    ] {
        let run = info("", &text);
        assert_eq!(run.lines()[0]["contacts"], 12, "{text}");
        assert!(!run.err.contains("split"), "{}", run.err);
    }
}

#[test]
fn a_sound_pair_is_not_displaced_by_the_columns_beside_it() {
    for (text, offer) in [
        (table("from,to,time,cc", |[a, b, _], n| format!("{a},{b},{n},{}", n % 2)), ""),
        (table("from,to,time,cc", |[a, b, _], n| format!("{a},{b},{n},{}", ["DE", "FR", "US"][n % 3])), ""),
        (
            table("user,movie,time,cast", |[a, b, c], n| format!("u{},m{},{n},{a}|{b}|{c}", n % 3, n % 4)),
            "(--members cast --time time)",
        ),
        (
            table("attacker,defender,time,players", |[a, b, c], n| format!("{a},{b},{n},{c}1;{a}1")),
            "(--members players --time time)",
        ),
        (
            table("house1,who1,house2,who2,day", |[a, b, _], n| {
                format!("h{a},{},h{},{},{n}", n % 2, if n == 0 { a } else { b }, n % 3)
            }),
            "(--columns house1+who1,house2+who2,day)",
        ),
    ] {
        let run = info("", &text);
        assert!(
            run.lines()[0]["contacts"].as_u64() <= Some(12) && run.err.contains("source 1") && run.err.contains(offer),
            "{text}{}",
            run.err
        );
    }
}

#[test]
fn less_usual_lists_give_the_same_network() {
    let group = meetings(
        json!({}),
        table("members,time", |[a, b, c], n| {
            format!("{a};{b}{},{n}", if n % 3 > 0 { format!(";{c}") } else { String::new() })
        }),
    );
    let listed =
        |people: [&str; 3], n: usize, separator| people[..2 + usize::from(!n.is_multiple_of(3))].join(separator);
    for separator in [" / ", " & ", "；", " ", "||"] {
        assert_eq!(
            meetings(json!({}), table("members,time", |people, n| format!("{},{n}", listed(people, n, separator)))),
            group,
            "{separator}"
        );
    }
    let titled = table("id,title,year,Birds", |people, n| {
        format!("{},A title of several words {n},{n},{}", 7 * n, listed(people, n, "; "))
    });
    assert_eq!(meetings(json!({}), titled), group);
    let ragged = table("", |people, n| format!("{n},{}", listed(people, n, ",")));
    assert_eq!(meetings(json!({"row_meaning": "Group"}), ragged), group);

    let mail = contacts(table("from,to,time", |[a, b, c], n| format!("{a},{b};{c},{n}")), None);
    for text in [
        table("From,To,time", |[a, b, c], n| format!("frozenset({{'{a}'}}),\"frozenset({{'{b}', '{c}'}})\",{n}")),
        table("Sender,ToRecipients,CcRecipients,time", |[a, b, c], n| {
            format!("{a},{b},{c};undisclosed-recipients:,{n}")
        }),
        table("username,mentions,time", |[a, b, c], n| {
            format!("{a},\"[{{'screen_name': '{b}', 'id': '1'}}, {{'screen_name': '{c}', 'id': '2'}}]\",{n}")
        }),
    ] {
        assert_eq!(contacts(&text, None), mail, "{text}");
    }
}

#[test]
fn a_mention_is_named_as_its_sender_is() {
    let post = |author: &str, time| {
        format!(
            r#"{{"author": "{author}", "mentions": [{{"id": "2", "username": "bo"}}, {{"id": "3", "username": "cy"}}], "t": {time}}}"#
        )
    };
    assert_eq!(contacts([post("1", 1), post("2", 2)].join("\n"), None), "1>2@0 1>3@0 2>3@1");
    assert_eq!(contacts([post("ann", 1), post("bo", 2)].join("\n"), None), "ann>bo@0 ann>cy@0 bo>cy@1");
}

#[test]
fn sources_are_split_only_on_the_evidence_of_several_lists_and_the_report_says_so() {
    assert_eq!(contacts("from;to;t\nLi, Bo;Li;1\nBo;Cy;1\n7;8;2", None), "Bo>Cy@0 Li, Bo>Li@0 7>8@1");
    let run = info("", "from;to;t\nLi, Bo;Cy;1\nBo, Cy;Li;1\nLi;Bo;2");
    assert!(run.err.contains("sources are split at commas, and targets"), "{}", run.err);
}

#[test]
fn a_column_named_as_recipients_is_split_even_if_each_keeps_its_place() {
    let text = "sender,recipients,time\na,x;p,1\nb,x;q,1\nc,x;r,1\nd,x;s,1\n";
    assert_eq!(contacts(text, None), "a>p@0 a>x@0 b>q@0 b>x@0 c>r@0 c>x@0 d>s@0 d>x@0");
}
