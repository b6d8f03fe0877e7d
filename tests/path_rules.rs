//! `--one-hop` and `--max-wait`, in each command that uses paths.
#![cfg(test)]

mod common;

use std::fs;
use std::path::Path;

use common::{command, finish, run};
use serde_json::json;

const DAYS: &str = "source,target,time\na,b,2021-03-01\nb,c,2021-03-01\nb,c,2021-03-04\n";
const PLAY: &str = include_str!("../public/samples/romeo-and-juliet.csv");
const TRACKED: &str = "track - -q Juliet -q Mercutio -q Tybalt -q Paris --window 6 --snapshot 1 --format json";

#[test]
fn a_longest_wait_is_a_number_of_snapshots_or_a_duration() {
    let wait = |flags| run(&format!("path - --from a --to c --format json {flags}"), DAYS).lines()[0]["wait"].clone();
    for (flags, expected) in [
        ("--snapshot 1d --max-wait 0", json!(0)),
        ("--snapshot 1d --one-hop", json!(3)),
        ("--snapshot 1d --one-hop --max-wait 2", json!(null)),
        ("--snapshot 1d --one-hop --max-wait 72h", json!(3)),
        ("--snapshot 12h --one-hop --max-wait 3d", json!(6)),
        ("--snapshot 43200 --one-hop --max-wait 2d", json!(null)),
        ("--snapshot 1d --one-hop=false --max-wait none", json!(0)),
    ] {
        assert_eq!(wait(flags), expected, "{flags}");
    }
    let years = "source,target,year\na,b,1980\nb,c,2001\n";
    let reaches = |limit| {
        run(&format!("path - --from a --to c --snapshot 10y --format json --max-wait {limit}"), years).lines()[0]["hops"].clone()
    };
    assert_eq!([reaches("10y"), reaches("20y")], [json!(null), json!(2)]);
}

#[test]
fn a_longest_wait_that_cannot_be_counted_is_refused() {
    for (flags, message) in [
        ("--snapshot 1w --max-wait 2d", "no whole number of snapshots of 1w"),
        ("--snapshot 1d --max-wait 1mo", "no whole number of snapshots of 1d"),
        ("--snapshot 1d --skip-empty --max-wait 2d", "where empty snapshots are skipped"),
        ("--max-wait 1.5", "is not a longest wait"),
    ] {
        run(&format!("distances - {flags}"), DAYS).assert_refused(2, message);
    }
}

#[test]
fn a_stream_and_its_checkpoint_keep_the_rules() {
    let checkpoint = Path::new(env!("CARGO_TARGET_TMPDIR")).join("path-rules.checkpoint");
    fs::remove_file(&checkpoint).ok();
    let follow = |rules: &str| {
        let arguments = format!("{TRACKED} --follow {rules} --checkpoint");
        finish(command().args(arguments.split(' ')).arg(&checkpoint), PLAY.as_bytes())
    };
    let expected = run(&format!("{TRACKED} --one-hop --max-wait 2"), PLAY).lines();
    assert_ne!(expected, run(TRACKED, PLAY).lines());
    assert_eq!(follow("--one-hop --max-wait 2").lines(), expected);
    assert_eq!(follow("--one-hop --max-wait 2").lines(), expected[expected.len() - 1..]);
    follow("--one-hop").assert_refused(2, "other settings");
}

#[test]
fn a_line_of_a_batch_has_rules_of_its_own() {
    let batch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("path-rules.jsonl");
    let lines = [json!({}), json!({ "one_hop": false }), json!({ "max_wait": "2d" })].map(|mut line| {
        line["query"] = json!(["a", "b", "c"]);
        line.to_string()
    });
    fs::write(&batch, lines.join("\n")).unwrap();
    let arguments = "solve - --snapshot 1d --one-hop --format json --batch".split(' ');
    let answers = finish(command().args(arguments).arg(&batch), DAYS.as_bytes()).lines();
    assert_eq!(
        answers.iter().map(|answer| answer["inefficiency"].as_f64().unwrap()).collect::<Vec<_>>(),
        [0.9, 0.5, 1.0]
    );
}

/// Released files must go on meaning this. Never edit the fixtures.
#[test]
fn the_rules_of_a_kept_checkpoint_are_understood() {
    let checkpoint = Path::new(env!("CARGO_TARGET_TMPDIR")).join("kept-rules.checkpoint");
    fs::write(&checkpoint, include_str!("kept/1-rules/play.checkpoint")).unwrap();
    let follow = |rules: &str| {
        finish(
            command().args(format!("{TRACKED} --follow {rules} --checkpoint").split(' ')).arg(&checkpoint),
            PLAY.as_bytes(),
        )
    };
    follow("--one-hop --max-wait 3").assert_refused(2, "other settings");
    let whole = run(&format!("{TRACKED} --one-hop --max-wait 2"), PLAY).lines();
    let resumed = follow("--one-hop --max-wait 2").lines();
    assert!(resumed.len() > 5 && resumed.len() < whole.len() && whole.ends_with(&resumed));
}

#[test]
fn a_study_follows_the_rules() {
    // The three meet only through h, in one snapshot, so h cannot link them with one hop a snapshot.
    let star = "source,target,time,source_group,target_group\na,h,1,x,y\nb,h,1,x,y\nc,h,1,x,y\n";
    let helped = |rules: &str| {
        let arguments =
            format!("study solvers - --groups 4,5 --mix 3,0,0 --runs 2 --window 1 --summary --format json{rules}");
        run(&arguments, star).lines().into_iter().find(|row| row["measure"] == "helped").unwrap()["mean"].as_f64()
    };
    assert_eq!([helped(""), helped(" --one-hop")], [Some(1.0), Some(0.0)]);
}
