//! When the importer asks, and when it must not.

use serde_json::json;

use crate::reading::{fields, import_with, info, zip};

/// Forty rows, in which `row` is given the row's number and two different people out of nine.
fn table(header: &str, row: impl Fn(usize, usize, usize) -> String) -> String {
    (0..40).fold(format!("{header}\n"), |text, number| {
        text + &row(number, number % 9, (number % 9 + 1 + number / 9) % 9) + "\n"
    })
}

#[test]
fn a_reading_that_gives_no_likely_network_becomes_a_question() {
    for (text, cause) in [
        (table("code,person,day", |n, a, _| format!("{},p{a},{n}", 700 + a)), "meets just one other"),
        (table("ticket,agent,state,day", |n, a, _| format!("T{n},p{a},s{},{n}", n % 2)), "is different in every row"),
        (
            table("who,whom,day", |n, a, b| if n % 4 == 0 { format!("p{a},p{b},{n}") } else { format!("p{a},,{n}") }),
            "most rows are rejected",
        ),
        (
            table("mentor,pupil,host,guest,day", |n, a, b| {
                format!("j{},j{},p{a},p{b},{n}", n % 10, (n + 1 + n / 10) % 10)
            }),
            "could be the two ends, and so could",
        ),
    ] {
        let run = info("", &text);
        run.assert_refused(1, cause);
        let suggested: Vec<_> = run.err.lines().filter_map(|line| line.strip_prefix("  --")).collect();
        assert!((1..=3).contains(&suggested.len()), "{}", run.err);
        for flags in suggested {
            assert_eq!(info(&format!("--{flags}"), &text).code, Some(0), "{flags}");
        }
        // Work that was stored before guesses were reviewed opens as it did.
        import_with(json!({"trusts_first_guess": true}), &text).unwrap();
    }
}

#[test]
fn a_true_network_of_an_unusual_shape_is_not_doubted() {
    for text in [
        table("source,target,time", |n, _, _| format!("a{n},b{n},{n}")),
        table("parent,child,year", |n, _, _| format!("p{},p{},{}", n / 2, n + 1, 1900 + n)),
        table("acquirer,acquired,year,price", |n, a, _| format!("firm{a},Co {},{},{}", n * n, 1980 + n, n % 7)),
        table("", |n, _, _| format!("hub,leaf{n},{n}")),
        table("", |n, _, _| format!("a,b,{n}")),
        table("user,item,rating,time", |n, a, _| format!("u{a},i{n},{},{n}", n % 5)),
        table("a,b,class_a,class_b,time", |n, a, b| format!("p{a},p{b},c{},c{},{n}", a % 3, b % 3)),
        table("who1,who2,mood1,mood2,time", |n, a, b| format!("p{a},p{b},m{},m{},{n}", n % 2, n / 2 % 3)),
        table("", |n, a, b| format!("p{a} p{b} {} {n}", if n % 3 == 0 { '-' } else { '+' })),
        table("i,j,kin,met,ill,t", |n, a, b| format!("{a},{b},{},{},{},{n}", n % 2, n / 2 % 2, n / 4 % 2)),
    ] {
        assert_eq!(fields(&info("", &text), ["rows", "contacts"]), json!([40, 40]), "{text}");
    }
}

#[test]
fn other_files_of_the_kinds_that_cannot_open_are_named_too() {
    for (text, kind) in [
        (
            "[13/03/2021, 09:01:02] Ann: Morning\n[13/03/2021, 09:02:10] Bo: Hello, Ann, how are you?\n[14/03/2021, 10:15:00] Cy: Keys?\n",
            "a chat log",
        ),
        (
            "3/13/21, 9:01 AM - Ann: Morning all\n3/13/21, 9:02 AM - Bo: Hello\nand more\n3/14/21, 1:15 PM - Cy: Who has the key?\n",
            "a chat log",
        ),
        (
            "user_id,user_name,time,text\n1,ann,1,hi all\n2,bo,2,hello there\n1,ann,3,how are you\n",
            "no column is a recipient",
        ),
        ("from,to,2020-01,2020-02,2020-03\na,b,1,0,2\nb,c,0,1,1\n", "a column for each time"),
        ("exporter,importer,X1990,X1991\na,b,1.5,0\nb,c,0,7\nc,a,3,3\n", "a column for each time"),
        ("t,what,a,b\n1,up,x,y\n2,up,y,z\n3,down,x,y\n4,up,x,y\n5,down,y,z\n", "a log of changes"),
        ("0 CONN 0 7 up\n5 CONN 0 7 down\n10 CONN 1 8 up\n12 CONN 1 8 down\n", "a log of changes"),
        ("group,Ash,Bay,Cove,Dune\ng1,1,1,0,0\ng2,0,1,1,0\ng3,0,0,1,1\n", "a matrix"),
        ("From: a@x.org\nTo: b@x.org\nDate: Mon, 1 Mar 2021\nSubject: Plan\n\nHello\n", "an email"),
    ] {
        let run = info("", text);
        run.assert_refused(1, kind);
        assert!(!run.err.contains("--"), "{}", run.err);
    }
}

#[test]
fn one_cause_gives_one_message() {
    let text = format!(
        "source,target,time\n{}{}",
        "a,b,1\n".repeat(3000),
        (0..2613).map(|row| format!("a,b,never{row}\n")).collect::<String>()
    );
    let warnings =
        |flags, bytes: &[u8]| info(flags, bytes).err.lines().filter(|line| line.contains("left out")).count();
    assert!(
        info("", &text)
            .err
            .contains("line 3002: the time \"never0\" is not a number; the row is left out, as are 2,612 more like it")
    );
    assert_eq!([warnings("", text.as_bytes()), warnings("--list-rejected", text.as_bytes())], [1, 2613]);

    let names: Vec<_> = (0..50).map(|number| format!("picture{number}.png")).collect();
    let mut files: Vec<(&str, &[u8])> = names.iter().map(|name| (&**name, &b"\x89PNG\0\0\0\0"[..])).collect();
    files.push(("edges", b"source,target,time\na,b,1\n"));
    assert_eq!(warnings("", &zip(&files)), 1);
    assert!(info("", zip(&files)).err.contains("(and likewise in 49 more files)"));
}
