//! Which columns get which roles.

use crate::common::{forms, run};
use crate::reading::{contacts, import, info, refusal, zip};

#[test]
fn columns_are_chosen_by_name_or_position() {
    let text = "When,A,B,C\n1,a,b,c\n";
    assert_eq!(contacts(text, Some("C,a,when")), "c>a@0");
    assert_eq!(contacts(text, Some("3,4,1")), "b>c@0");
    assert!(refusal(text, Some("A,B,5")).contains("from 1 to 4"));
    assert!(refusal(text, Some("A,B,then")).contains("\"When\", \"A\""));
    assert!(refusal(text, Some("A,2,1")).contains("different columns"));
}

#[test]
fn numeric_ids_are_told_from_a_leading_time_and_from_groups() {
    let row = |n: usize| format!("{} {} {} g{} g{}\n", 1000 + 20 * (n / 4), n % 17, (n * 5 + 3) % 19, n % 2, n % 3 % 2);
    let importer = import((0..200).map(row).collect::<String>(), None).unwrap();
    assert!(importer.report().notes[0].ends_with("source 2, target 3, time 1"), "{:?}", importer.report().notes);
}

/// Rows made from a pattern, in which each letter after `$` stands for a kind of value.
fn table(header: &str, pattern: &str) -> String {
    let mut seed = 11_usize;
    let mut random = |below: usize| {
        seed = seed * 48_271 % 2_147_483_647;
        seed % below
    };
    let mut text = format!("{header}\n");
    for row in 0..300 {
        let (a, step) = (random(40), 1 + random(39));
        let (b, time) = ((a + step) % 40, row / 3);
        let values = [
            ("$a", a),
            ("$b", b),
            ("$A", a % 3),
            ("$B", b % 3),
            ("$i", row),
            ("$t", time),
            ("$e", time + 1 + random(9)),
            ("$u", 1_600_000_000 + 977 * row),
            ("$U", 1_600_000_000 + random(9_000_000)),
            ("$r", random(500)),
            ("$w", 1 + random(5)),
            ("$x", random(6)),
            ("$d", 10 + row / 20),
            ("$p", 2_000_000_000 + 7919 * a),
            ("$q", 2_000_000_000 + 7919 * b),
        ];
        text += &values.iter().fold(format!("{pattern}\n"), |row, (key, value)| row.replace(key, &value.to_string()));
    }
    text
}

/// The note or the question, without the columns' names.
fn guess(header: &str, pattern: &str) -> String {
    let told = import(table(header, pattern), None)
        .map_or_else(|error| error.to_string(), |importer| importer.report().notes[0].clone());
    told.split('"').step_by(2).map(str::trim_end).collect()
}

#[test]
fn roles_follow_the_values() {
    let wrong: Vec<_> = [
        ("", "$a $b $r", "source 1, target 2, time 3"),
        ("", "$t $a $b", "source 2, target 3, time 1"),
        ("", "$a $t $b", "source 1, target 3, time 2"),
        ("", "$i $a $b $t", "source 2, target 3, time 4"),
        ("", "$a $b $w $t", "source 1, target 2, time 4"),
        ("", "$a $b $U $w", "source 1, target 2, time 3"),
        ("", "$U,$p,$q,$r", "source 2, target 3, time 1"),
        ("", "u$a,i$r,$w,$U", "source 1, target 2, time 4"),
        ("", "$U\t$a\t1$r\t$w", "source 2, target 3, time 1"),
        ("", "2020-01-$d,u$a,i$r,$w,$x", "source 2, target 3, time 1"),
        ("", "m$i,p$a,p$b,2020-01-$d", "source 2, target 3, time 4"),
        ("", "$t $a $b c$A c$B", "source 2, target 3, time 1, groups 4 and 5"),
        ("", "$t $a c$A $b c$B", "source 2, target 4, time 1, groups 3 and 5"),
        ("", "$a,$b,Dr $a,Dr $b,$u", "source 1, target 2, time 5, labels 3 and 4"),
        ("date,home_team,away_team,home_score,away_score", "2020-01-$d,t$a,t$b,$w,$x", "source 2, target 3, time 1"),
        ("päivä,koti,vieras,km,vm", "$d.1.2020,t$a,t$b,$w,$x", "source 2, target 3, time 1"),
        ("userId,movieId,rating,timestamp", "$a,$r,$w,$U", "source 1, target 2, time 4"),
        ("paper,author,coauthor,year", "w$r,p$a,p$b,20$d", "source 2, target 3, time 4"),
        ("p1,p2,source,year", "p$a,p$b,book$w,20$d", "source 1, target 2, time 4"),
        ("id,to,from,sent_at", "$i,$b,$a,$u", "source 3, target 2, time 4"),
        ("start_time,end_time,start_station_id,end_station_id", "$t,$e,$a,$b", "source 3, target 4, time 1, end 2"),
        ("start,end,time", "$a,$b,$t", "source 1, target 2, time 3"),
        ("u,v,day,timestamp,datetime", "$a,$b,$d,15779$d000,2020-01-02 10:00", "source 1, target 2, time 4"),
        (",u,i,ts", "$i,$a,$b,$t", "source 2, target 3, time 4"),
        ("0,1,2", "$a,$b,$u", "source 1, target 2, time 3"),
        ("id,name,friend,year", "$i,p$a,p$b,20$d", "source 2, target 3, time 4"),
        ("when,poster,forum,ups,downs", "$u,u$a,f$x,$r,$t", "source 2, target 3, time 1"),
        ("time,p1,p2,left,right", "$u,$a,$b,$t,$e", "source 2, target 3, time 1"),
        ("", "$a 2020-01-$d 30.$r1 -97.$r1 9$r", "source 1, target 5, time 2"),
        ("season,week,home_team,away_team", "2020,$d,T$a,T$b", "source 3, target 4, time 2"),
        ("", "2020,$w,T$x,T1$A,2020-01-$d", "time 5"),
        ("starttime,stoptime,a,b,start_lng", "$t,$e,$a,$b,1.$r", "source 3, target 4, time 1, end 2"),
        ("Jahr;Monat;Tag;Von;Nach", "2020;$w;$d;$a;$b", "source 4, target 5, time 1+2+3"),
        ("a,b,year,month,day,hour,minute", "$a,$b,2020,1,$d,$w,$x", "source 1, target 2, time 3+4+5+6+7"),
        ("a,b,CALL_DATE,CALL_TIME", "$a,$b,202001$d,0$w0000", "source 1, target 2, time 3+4"),
        ("a,b,date,travel_time", "$a,$b,2020-01-$d,0$w:00", "source 1, target 2, time 3"),
        ("Source,Target,timeset,Weight", "$a,$b,,$w", "source 1, target 2"),
        (
            "a,b,time,export_date",
            "$a,$b,$t,2024-05-13",
            "either column 3 or column 4 could be the time. Choose the columns",
        ),
        (
            "a,b,year,birth_date",
            "$a,$b,20$d,1980-01-$d",
            "either column 3 or column 4 could be the time. Choose the columns",
        ),
        ("source,target,weight", "$a,$b,$w", "source 1, target 2"),
        (",source,target", "$i,$a,$b", "source 2, target 3"),
        (",0,1,2", "$i,$a,$b,$t", "source 2, target 3, time 4"),
        ("", "$a $b $r $w", "either column 3 or column 4 could be the time. Choose the columns"),
        ("s,t,opened,closed", "$a,$b,$U,$u", "either column 3 or column 4 could be the time. Choose the columns"),
        ("source,target,day,time", "$a,$b,$d,$r", "either column 3 or column 4 could be the time. Choose the columns"),
        ("", "$a $b $t $e", "could be the start and end of an interval, or only one the time. Choose the columns"),
        ("source,target,time", "$a,$b,soon", "or choose the columns"),
    ]
    .into_iter()
    .map(|(header, pattern, roles)| (header, pattern, roles, guess(header, pattern)))
    .filter(|(.., roles, guess)| !guess.ends_with(roles))
    .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_chain_is_not_taken_for_an_index() {
    assert_eq!(contacts("1 2 1 5\n2 3 1 6\n3 4 1 7\n", None), "1>2@0 2>3@1 3>4@2");
    let long: String = (0..50).map(|row| format!("{row} {} {}\n", row + 1, row / 10)).collect();
    assert!(contacts(long, None).starts_with("0>1@0 1>2@0"));
}

#[test]
fn a_weak_guess_comes_with_a_warning() {
    for (text, warning) in [
        (
            "source,target,emails\nA,B,40\nB,C,12\nA,D,3\n",
            "column 3 \"emails\" is taken as the time, though it does not rise",
        ),
        ("a,b,year,quarter\nA,B,2020,2\nB,C,2020,1\nA,D,2021,3\n", "is named as a time too, but is not used"),
        ("1 2 1\n2 3 1\n", "every contact has the same time"),
        ("1 1 2\n1 2 3\n2 3 4\n3 1 4\n3 4 5\n", "20% of the first rows are self-loops"),
        ("% bip unweighted\n1 2 1\n2 3 2\n", "calls itself bipartite"),
    ] {
        let run = info("", text);
        assert!(run.code == Some(0) && run.err.contains(warning), "{text}: {}", run.err);
    }
}

#[test]
fn the_command_line_names_the_flag_that_settles_a_question() {
    let text = "a,b,1,3\nb,c,2,4\n";
    info("", text).assert_refused(1, "(--columns SOURCE,TARGET,TIME[,END])");
    assert_eq!(contacts(text, Some("1,2,3,4")), "a>b@0 a>b@1 b>c@1 b>c@2");
    assert_eq!(contacts(text, Some("1,2,4")), "a>b@0 b>c@1");
    assert_eq!(contacts(text, Some("1,2")), "a>b@0 b>c@0");
}

#[test]
fn with_no_time_there_is_one_snapshot_and_the_user_is_told() {
    let run = info("--snapshot 1d", "source,target,weight\na,b,5\nb,c,9\n");
    assert_eq!([&run.lines()[0]["snapshots"], &run.lines()[0]["edges"]], [1, 2]);
    assert!(run.err.contains("the network is one snapshot"));
}

#[test]
fn users_and_items_with_the_same_numbers_are_pointed_out_and_can_be_kept_apart() {
    let text = "user,item,time\n1,1,5\n1,2,6\n2,1,7\n";
    assert!(info("", text).err.contains("bipartite"));
    let apart = run("vertices - --bipartite --format csv", text).out;
    assert_eq!(apart, "vertex,label,group\nitem:1,,\nitem:2,,\nuser:1,,\nuser:2,,\n");
    let with_titles = zip(&[("ratings", text.as_bytes()), ("items", b"item,title\n1,Up\n2,Big")]);
    let apart = run("vertices - --bipartite --format csv", with_titles).out;
    assert_eq!(apart, "vertex,label,group\nitem:1,Up,\nitem:2,Big,\nuser:1,,\nuser:2,,\n");
}

#[test]
fn a_file_that_calls_itself_directed_is_pointed_out() {
    for text in [
        "Source,Target,Type,t\na,b,Directed,1\nb,a,Directed,1\n",
        "# Directed graph: calls\na b 1\nb a 1\n",
        r#"{"directed": true, "edges": [["a", "b", 1], ["b", "a", 1]]}"#,
        r#"<gexf><graph defaultedgetype="directed"><edge source="a" target="b"/><edge source="b" target="a"/></graph></gexf>"#,
    ] {
        let (plain, directed) = (info("", text), info("--directed", text));
        assert_eq!([&plain.lines()[0]["edges"], &directed.lines()[0]["edges"]], [1, 2], "{text}");
        assert_eq!(
            [plain.err, directed.err].map(|err| err.contains("calls its edges directed")),
            [true, false],
            "{text}"
        );
    }
    assert!(!info("", "# Undirected graph\na b 1\n").err.contains("calls its edges"));
}

#[test]
fn a_list_of_vertices_gives_labels_and_groups() {
    let edges = forms().join("width-1/plain.csv");
    let with = |arguments: &str, list: &str| {
        crate::common::finish(
            crate::common::command().args(arguments.split(' ')).arg(&edges).args(["--vertices", "-"]),
            list.as_bytes(),
        )
    };
    let list =
        "row,dept,who,full name\n0,maths,Ada,Ada Lovelace\n1,maths,Bo,Bo Li\n2,art,Cy,Cy Young\n3,art,Bo,Other\n";
    let run = with("vertices --format csv", list);
    assert!(run.out.contains("\n7,,\nAda,Ada Lovelace,maths\nBo,Bo Li,maths\n"), "{}", run.out);
    assert!(
        run.err.contains("1 of 4 vertices are in no edge") && run.err.contains("repeating an id, from line 5"),
        "{}",
        run.err
    );
    assert!(with("vertices --format csv --vertex-columns who,,row", list).out.contains("\nAda,,0\n"));
    assert!(with("info", "x,red\ny,red\n").err.contains("none of its ids is in the edges"));

    let list = "id,label\nAda,Lovelace\n";
    assert!(with("path --from Bo --to Lovelace", list).out.contains("Bo → Lovelace at 1"));
    assert_eq!(with("path --from Bo --to Lovelace --format json", list).lines()[0]["to"], "Ada");
}

#[test]
fn a_list_of_vertices_is_not_taken_for_edges() {
    assert!(refusal("id,name,born\n1,Ada,1815\n2,Grace,1906\n", None).contains("looks like a list of vertices"));
}
