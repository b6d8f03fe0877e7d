//! `track --follow`, on pipes and growing files.
#![cfg(test)]

mod common;

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::Child;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use common::{command, finish, run};
use serde_json::Value;

const PLAY: &str = include_str!("../public/samples/romeo-and-juliet.csv");
const ASKED: &str = "-q Juliet -q Mercutio -q Tybalt -q Friar+Laurence -q Paris --window 6 --lambda-in 2 --lambda-out 3 --snapshot 1 --format json";

/// It only ends a hang.
const PATIENCE: Duration = Duration::from_secs(120);

fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn tracking(arguments: &str, paths: &[&Path]) -> std::process::Command {
    let mut command = command();
    command.arg("track").args(arguments.split(' ').map(|argument| argument.replace('+', " "))).args(paths);
    command
}

/// A run that is killed when this is dropped.
struct Running(Child, Receiver<Value>);

impl Running {
    fn new(arguments: &str, paths: &[&Path]) -> Self {
        let (mut child, (sender, receiver)) = (tracking(arguments, paths).spawn().unwrap(), channel());
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        std::thread::spawn(move || {
            lines.map_while(Result::ok).try_for_each(|line| sender.send(serde_json::from_str(&line).unwrap()).ok())
        });
        Self(child, receiver)
    }

    /// The answers up to that of the window which ends at `last`.
    fn through(&self, last: usize) -> Vec<Value> {
        let mut answers = vec![self.1.recv_timeout(PATIENCE).unwrap()];
        while answers[answers.len() - 1]["last"] != last {
            answers.push(self.1.recv_timeout(PATIENCE).unwrap());
        }
        answers
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

fn whole_play() -> Vec<Value> {
    run(&format!("track - {ASKED}"), PLAY).lines()
}

/// Where the first row of a scene ends, before its line end.
fn first_row_of(scene: usize) -> usize {
    let ending = format!(",{scene}\n");
    PLAY.find(&ending).unwrap() + ending.len() - 1
}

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
fn a_run_that_is_killed_in_mid_stream_resumes_to_the_same_answers() {
    let (folder, expected) = (folder("killed"), whole_play());
    let (stream, checkpoint) = (folder.join("play.csv"), folder.join("state"));
    let mut file = File::create(&stream).unwrap();
    let start = || Running::new(&format!("--follow {ASKED} --checkpoint"), &[&checkpoint, &stream]);

    // The last line is half written: it would read as scene 1. Romeo is one window into his streak.
    let [closing, half] = [first_row_of(9) + 1, first_row_of(10) - 1];
    let running = start();
    file.write_all(&PLAY.as_bytes()[..closing]).unwrap();
    assert_eq!(running.through(7), expected[..3]);
    file.write_all(&PLAY.as_bytes()[closing..half]).unwrap();
    let is_saved = || fs::read_to_string(&checkpoint).is_ok_and(|state| state.contains(r#""position":8"#));
    assert!((0..PATIENCE.as_millis() / 20).any(|_| {
        std::thread::sleep(Duration::from_millis(20));
        is_saved()
    }));
    drop(running);

    let running = start();
    file.write_all(&PLAY.as_bytes()[half..=first_row_of(17)]).unwrap();
    assert_eq!(running.through(15), expected[3..11]);
    drop(running);

    // That kill came at once, so windows may be repeated, but none is lost.
    writeln!(file, "{}x,y,25", &PLAY[first_row_of(17) + 1..]).unwrap();
    let rest = start().through(23);
    assert!((8..=16).contains(&rest.len()) && expected.ends_with(&rest));
}

/// It stands for the checkpoints that users hold, so never edit the fixture.
#[test]
fn a_checkpoint_of_format_1_resumes_and_one_that_does_not_fit_is_left_alone() {
    let (checkpoint, kept) = (folder("kept").join("state"), include_str!("kept/1/play.checkpoint"));
    let resume = |state: &str, flags: &str, input: &str| {
        fs::write(&checkpoint, state).unwrap();
        let run =
            finish(&mut tracking(&format!("- --follow {ASKED} {flags}--checkpoint"), &[&checkpoint]), input.as_bytes());
        assert!(run.code == Some(0) || fs::read_to_string(&checkpoint).unwrap() == state);
        run
    };
    assert_eq!(resume(kept, "", PLAY).lines(), whole_play()[3..]);
    resume(kept, "", &PLAY.replacen("Abraham", "Ibrahim", 1)).assert_refused(1, "does not begin as");
    resume(kept, "--alpha 0.1 ", PLAY).assert_refused(2, "made with other queries");
    resume(kept, "--lateness 1 ", PLAY).assert_refused(2, "another lateness");
    resume(&kept.replace("Romeo", "Rimeo"), "", PLAY).assert_refused(1, "damaged");
    resume(&kept[..kept.len() / 2], "", PLAY).assert_refused(1, "damaged");
    resume(&kept.replace(r#""version":1"#, r#""version":2"#), "", PLAY).assert_refused(1, "newer Throughline");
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
    follow(b"{\"source\": \"a\"}\n").assert_refused(1, "must be delimited text");
    follow(b"source,target,time\na,b,01/02/2020\n").assert_refused(1, "--date-order");
    follow(b"source,target,time\na,b,24-01-13\n").assert_refused(2, "--date-order");
    follow(b"source,target,time\na,b,20200130\n").assert_refused(2, "--time-unit");
    follow(b"source,target,time,end\na,b,1,\n").assert_refused(2, "--columns");
    follow(b"source,target,time\ra,b,1\r").assert_refused(1, "LF or CRLF");
    follow(b"source,target,time\na,b,1\n\xe9,b,1\n").assert_refused(1, "line 3: it is not UTF-8");
    run("track - --follow -q a --window 1", "").assert_refused(2, "--snapshot");
}

const PAPERS: &str = "author1,author2,year\na,hub,1975\nb,hub,1979\na,b,1981\nb,c,1978\na,c,1994\na,b,2003\n";
const DECADES: &str = "- -q a -q b --window 1 --snapshot 10y --format json";

#[test]
fn a_stream_of_years_is_cut_into_decades_and_resumes_in_them() {
    let expected = run(&format!("track {DECADES}"), PAPERS).lines();
    assert_eq!(
        expected.iter().map(|answer| &answer["first_time"]).collect::<Vec<_>>(),
        ["1970", "1980", "1990", "2000"]
    );
    let checkpoint = folder("decades").join("checkpoint");
    let follow = |text: &str| {
        finish(
            &mut tracking(&format!("{DECADES} --follow --lateness 5y --checkpoint"), &[&checkpoint]),
            text.as_bytes(),
        )
    };
    assert_eq!(follow(PAPERS).lines(), expected);
    let resumed = follow(&format!("{PAPERS}a,b,2011\n"));
    assert_eq!(resumed.lines().last().unwrap()["first_time"], "2010");
    assert!(resumed.err.contains("resuming") && !resumed.err.contains("seconds"), "{}", resumed.err);

    for (flags, message) in
        [("--snapshot 1d", "a snapshot width of 1d"), ("--snapshot 1 --lateness 1w", "a lateness of 1w")]
    {
        run(&format!("track - -q a --window 1 --follow {flags}"), PAPERS).assert_refused(1, message);
    }
}

#[test]
fn a_checkpoint_that_took_years_for_seconds_resumes_with_a_warning() {
    let checkpoint = folder("years-as-seconds").join("checkpoint");
    fs::copy("tests/checkpoints/years-as-seconds.checkpoint", &checkpoint).unwrap();
    let (flags, text) =
        (format!("{DECADES} --follow --checkpoint"), format!("author1,author2,year\n{}", "a,b,1975\n".repeat(201)));
    let resumed = finish(&mut tracking(&flags, &[&checkpoint]), text.as_bytes());
    assert_eq!(resumed.lines().len(), 1);
    assert!(resumed.err.contains("the checkpoint took the times as seconds"), "{}", resumed.err);
}

#[test]
fn a_checkpoint_of_groups_in_a_time_zone_resumes() {
    let checkpoint = folder("kept-groups").join("state");
    fs::write(&checkpoint, include_str!("kept/2/groups.checkpoint")).unwrap();
    let days = (24..=30).map(|day| format!("Ann;Bo;Cy,2021-03-{day} 00:30\nCy;Di,2021-03-{day} 23:30\n"));
    let text = format!("attendees,start\n{}", days.collect::<String>());
    let asked = "-q Ann -q Bo -q Di --window 2 --snapshot 1d --time-zone Europe/Berlin --format json";
    let resumed =
        finish(&mut tracking(&format!("- --follow {asked} --checkpoint"), &[&checkpoint]), text.as_bytes()).lines();
    assert_eq!(resumed, run(&format!("track - {asked}"), &text).lines()[3..]);
    assert_eq!(resumed[2]["last_time"], "2021-03-30T00:00:00+02:00");
}
