//! A stream is read as its file is, or refused.

use std::fs::{self, File};
use std::io::Write;

use crate::common::{finish, run};
use crate::running::{
    ASKED, HEADER, HOURLY, PLAY, Running, first_row_of, folder, hourly_answers, hourly_rows, tracking, whole_play,
};

#[test]
fn a_stream_has_the_answers_of_its_file_for_many_queries_at_once() {
    let queries = folder("many").join("queries.jsonl");
    let lines = [
        r#"{"id": "class", "query": ["1702", "1713", "1718", "1883", "1696"], "lambda_in": 1, "lambda_out": 2}"#,
        r#"{"id": "fixed", "query": ["1426", "1558", "1885"], "alpha": 0.9, "window": 5}"#,
    ];
    fs::write(&queries, lines.join("\n")).unwrap();
    let mut school = Vec::new();
    std::io::copy(
        &mut flate2::read::GzDecoder::new(File::open("public/samples/primary-school.tsv.gz").unwrap()),
        &mut school,
    )
    .unwrap();
    for flags in ["--snapshot 1h", "--snapshot 30min --skip-empty --min-contacts 3 --directed --utc-offset +00:15"] {
        let track = |follow| {
            let mut command =
                tracking(&format!("- --columns 2,3,1 --window 3 --format json{follow} --queries"), &[&queries]);
            finish(command.args(flags.split(' ')), &school).lines()
        };
        let answers = track("");
        assert!(answers.len() > 50 && answers.iter().any(|answer| answer["left"] != serde_json::json!([])));
        assert_eq!(track(" --follow"), answers);
    }
}
#[test]
fn intervals_dates_comments_and_two_kinds_of_vertex_are_read_as_in_a_file() {
    let text = "\u{feff}# visits\r\nuser;item;start;end\r\n1;1;13/01/2020;15/01/2020\r\n\r\n2;1;14/01/2020;14/01/2020\r\nuser;item;start;end\r\n3;1;15/01/2020;19/01/2020\r\n2;\"1\";02/02/2020;03/02/2020";
    let track = |flags| {
        run(
            &format!("track - -q user:1 -q user:2 -q user:3 --bipartite --date-order dmy --window 3 --snapshot 1d --format json{flags}"),
            text,
        )
        .lines()
    };
    assert_eq!(track("").len(), 19);
    assert_eq!(track(" --follow"), track(""));
}
#[test]
fn a_title_or_a_bad_first_row_does_not_settle_how_the_rest_is_read() {
    for start in
        ["Contacts of 2020\nsource,target,time\n", "source,target,time\nSmith, J,b,1\n", "source,target,time\na,b,NA\n"]
    {
        let text = format!("{start}a,b,1\nb,c,2\na,c,3\nc,d,4\n");
        let track =
            |flags| run(&format!("track - -q a -q c --window 2 --snapshot 1 --format json{flags}"), &text).lines();
        assert_eq!(track("").len(), 3);
        assert_eq!(track(" --follow"), track(""), "{start}");
    }
}
#[test]
fn a_window_is_printed_while_the_pipe_is_still_open() {
    let mut running = Running::new(&format!("- --follow {ASKED}"), &[]);
    running.0.stdin.as_mut().unwrap().write_all(&PLAY.as_bytes()[..=first_row_of(7)]).unwrap();
    assert_eq!(running.through(5), whole_play()[..1]);
}
#[test]
fn rows_within_the_lateness_count_and_later_ones_are_reported() {
    let text = "source,target,time\na,b,1\nc,d,3\nb,c,1\nc,d,4\na,c,1\na,,4\n";
    let track = |flags| {
        run(&format!("track - --follow -q a -q b -q c -q unseen --window 1 --snapshot 1 --format json {flags}"), text)
    };
    let tolerant = track("--lateness 2");
    assert_eq!((tolerant.lines().len(), &tolerant.lines()[0]["edges"]), (4, &2.into()));
    assert_eq!(tolerant.lines()[0]["outliers"][0], "unseen");
    for message in [
        "line 6: its snapshot has closed; the row is left out (1 late so far)",
        "line 7: the target is empty",
        "1 late row, 1 rejected row",
    ] {
        assert!(tolerant.err.contains(message), "{}", tolerant.err);
    }
    assert!(track("--lateness 0").err.contains("2 late rows"));
    let strict = track("--strict");
    assert!(strict.code == Some(1) && strict.err.contains("line 4: its snapshot has closed. Allow more --lateness"));
}
#[test]
fn a_stream_that_cannot_be_read_surely_is_refused_with_a_way_out() {
    let follow = |text: &[u8]| run("track - --follow -q a --window 1 --snapshot 1", text);
    follow(b"1,2,3\n").assert_refused(2, "--columns");
    follow(b"").assert_refused(1, "no data rows");

    follow(b"source,target,time\na,b,01/02/2020\n").assert_refused(1, "--date-order");
    follow(b"source,target,time\na,b,24-01-13\n").assert_refused(2, "--date-order");
    follow(b"source,target,time\na,b,20200130\n").assert_refused(2, "--time-unit");
    follow(b"source,target,time,end\na,b,1,\n").assert_refused(2, "--columns");
    follow(b"source,target,time\ra,b,1\r").assert_refused(1, "LF or CRLF");
    follow(b"source,target,time\na,b,1\n\xe9,b,1\n").assert_refused(1, "line 3: it is not UTF-8");
    run("track - --follow -q a --window 1", "").assert_refused(2, "--snapshot");
}
/// Returns the stream's messages.
#[track_caller]
fn assert_read_as_file(text: &str, flags: &str, windows: usize) -> String {
    let track = |follow| run(&format!("track - -q a -q c --window 2 --snapshot 1 --format json{flags}{follow}"), text);
    let (file, stream) = (track("").lines(), track(" --follow"));
    assert_eq!(file.len(), windows, "{text}");
    assert_eq!(stream.lines(), file, "{text}");
    stream.err
}

fn rows(spell: impl Fn(&str, &str, usize) -> String) -> String {
    (1..9)
        .flat_map(|time| [spell("a", &format!("h{}", time % 3), time), spell(&format!("h{}", time % 3), "c", time)])
        .collect()
}

#[test]
fn json_lines_are_read_as_in_a_file() {
    let objects = rows(|from, to, time| match time % 2 {
        0 => {
            format!("{{\"time\": {time}, \"note\": \"5\\\" wide\", \"target\": \"{to}\", \"source\": \"{from}\"}}\n\n")
        }
        _ => format!("{{\"source\": \"{from}\", \"target\": \"{to}\", \"time\": {time}}}\n"),
    });
    assert!(assert_read_as_file(&objects, "", 7).contains("0 rejected"));
    let broken = objects.replacen("\"time\": 5}", "\"time\": 5", 1);
    assert!(assert_read_as_file(&broken, "", 7).contains("line 13: it is not valid JSON"));
    assert_read_as_file(&rows(|from, to, time| format!("[\"{from}\", \"{to}\", {time}]\n")), " --columns 1,2,3", 7);
    assert_read_as_file(&rows(|from, to, time| format!("{from} {to} {{'time': {time}}}\n")), "", 7);
    let mail = rows(|from, to, time| {
        format!("{{\"from\": {{\"id\": \"{from}\"}}, \"to\": [\"{to}\", \"x{time}\"], \"time\": {time}}}\n")
    });
    assert_read_as_file(&mail, " --columns from.id,to,time", 7);
    let papers =
        rows(|from, to, time| format!("{{\"authors\": [\"{from}\", \"{to}\", \"x{time}\"], \"time\": {time}}}\n"));
    assert_read_as_file(&papers, "", 7);
    for document in [
        "[\n{\"source\": \"a\", \"target\": \"c\", \"time\": 1}\n]\n",
        "{\n\"links\": []\n}\n",
        "<?xml version=\"1.0\"?>\n",
    ] {
        run("track - --follow -q a --window 1 --snapshot 1", document).assert_refused(1, "or JSON Lines");
    }
}

#[test]
fn a_line_inside_a_quoted_cell_is_no_edge() {
    for (quoted_at, lines) in [(1, 1), (6, 1), (1, 150), (6, 150)] {
        let note = |time| match time == quoted_at {
            true => format!("\"he wrote:\n{}\"\"so\"\" long\"", format!("a,c,{time},x\n\n").repeat(lines)),
            false => "none".to_owned(),
        };
        let text = "source,target,time,note\n".to_owned()
            + &rows(|from, to, time| format!("{from},{to},{time},{}\n", note(time)));
        assert!(assert_read_as_file(&text, "", 7).contains("0 late rows, 0 rejected"));
    }
}

#[test]
fn a_quote_that_never_closes_costs_its_row_and_does_not_stall_a_pipe() {
    let mut running = Running::new(&format!("- --follow {HOURLY}"), &[]);
    let text = format!("{HEADER}{}\"a,b,2021-03-01 04:55\n{}", hourly_rows(0..5), hourly_rows(5..80));
    running.0.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    assert_eq!(running.through(78), hourly_answers(0..79));
    assert!(running.said("line 17: a quote is never closed").contains("line 17 opens a quote"));
}

#[test]
fn a_log_of_zeeks_and_two_spellings_of_a_name_are_read_as_in_a_file() {
    let log = rows(|from, to, time| format!("{time}\t{from}\t{to}\t\"x\n"));
    let log = format!(
        "#separator \\x09\n#fields\tts\tfrom\tto\tagent\n#types\ttime\tstring\tstring\tstring\n{log}#close\tnow\n"
    );
    assert!(assert_read_as_file(&log, " --columns from,to,ts", 7).contains("0 rejected"));
    let spelled =
        rows(|from, to, time| format!("{},{},{time}\n", from.replace('h', "e\u{301}"), to.replace('h', "\u{e9}")));
    assert_read_as_file(&format!("{HEADER}{spelled}"), "", 7);
}

#[test]
fn what_the_first_rows_did_not_show_gets_a_warning() {
    let follow = |text: String| run("track - --follow -q a -q c --window 2 --snapshot 1", text).err;
    let lists =
        follow(format!("from,to,time\n{}a,b;c,9\na,d;c,9\n", rows(|from, to, time| format!("{from},{to},{time}\n"))));
    assert_eq!(lists.matches("is read as one name").count(), 1, "{lists}");
    assert!(lists.contains("line 18: \"b;c\"") && lists.contains("--row-is one-to-many --split ';'"));
    let copy = |time| if time > 6 { ", \"cc\": \"d\"" } else { "" };
    let keys = follow(rows(|from, to, time| {
        format!("{{\"from\": \"{from}\", \"to\": \"{to}\", \"time\": {time}{}}}\n", copy(time))
    }));
    assert!(
        keys.matches("had no key").count() == 1 && keys.contains("line 13: the first rows had no key \"cc\""),
        "{keys}"
    );
    let mail = rows(|from, to, time| format!("{from},{to};x{time},{time}\n"));
    assert!(!assert_read_as_file(&format!("sender,recipients,time\n{mail}"), "", 7).contains("warning"));
}

#[test]
fn a_line_that_is_no_text_costs_its_row_and_a_resumed_run_gets_past_it() {
    let checkpoint = folder("bad-lines").join("state");
    let bad = [
        b"\xe9,b,2021-03-01 04:55\n".to_vec(),
        [&vec![b'x'; 2_500_000][..], b"\n"].concat(),
        b"a,b\rc,2021-03-01 04:55\n".to_vec(),
    ];
    let follow = |hours| {
        let text =
            [HEADER.as_bytes(), hourly_rows(0..5).as_bytes(), &bad.concat(), hourly_rows(5..hours).as_bytes()].concat();
        finish(&mut tracking(&format!("- --follow {HOURLY} --checkpoint"), &[&checkpoint]), &text)
    };
    let first = follow(7);
    assert_eq!(first.lines(), hourly_answers(0..7));
    for reason in ["line 17: it is not UTF-8", "line 18: it is over 1 MB", "line 19: it has a bare CR"] {
        assert!(first.err.contains(reason), "{}", first.err);
    }
    assert_eq!(follow(9).lines(), hourly_answers(0..9)[5..]);
}
