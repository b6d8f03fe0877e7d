//! The best connectors, the circle and whole groups, on the command line.
//!
//! The separations come from trying every path through every set, and the scores from plain power iteration.
#![cfg(test)]

mod common;

use std::fs;
use std::path::Path;

use common::{Run, command, finish, run};
use serde_json::{Value, json};

const PLAY: &str = "public/samples/romeo-and-juliet.csv";
const PLAY_ROWS: &str = include_str!("../public/samples/romeo-and-juliet.csv");
const HOUSES: &str = "--vertices public/samples/romeo-and-juliet-vertices.csv";
const FIVE: &str = "-q Juliet -q Mercutio -q Tybalt -q Friar+Laurence -q Paris";
/// These stand for the files that users hold, so never edit them.
const KEPT: &str = "tests/kept/1-questions";

/// Solves scenes 4 to 9.
fn solve(flags: &str, input: &str) -> Run {
    run(&format!("solve {PLAY} --first 3 --last 8 {flags}"), input)
}

fn answer(flags: &str) -> Value {
    solve(&format!("{flags} --format json"), "").lines().remove(0)
}

fn track(flags: &str, input: &str) -> Run {
    run(&format!("track {PLAY} --window 6 {flags}"), input)
}

fn others(answer: &Value) -> Vec<&str> {
    let (members, query) = (answer["members"].as_array().unwrap(), answer["query"].as_array().unwrap());
    members.iter().filter(|member| !query.contains(member)).map(|member| member.as_str().unwrap()).collect()
}

fn ranking(answer: &Value) -> Vec<&str> {
    answer["scores"].as_array().unwrap().iter().map(|entry| entry["vertex"].as_str().unwrap()).collect()
}

/// A table's lines, with one space between words.
fn table(run: &Run) -> Vec<String> {
    assert_eq!(run.code, Some(0), "{}", run.err);
    run.out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() - expected).abs() < 1e-9, "{found} is not {expected}");
}

#[test]
fn the_best_connectors_reach_the_floor_and_none_is_idle() {
    for (limit, connectors, separation) in
        [(1, &["Romeo"][..], 1013.0), (2, &["Benvolio", "Romeo"], 1006.0), (10, &["Benvolio", "Romeo"], 1006.0)]
    {
        let found = answer(&format!("{FIVE} --connectors {limit}"));
        assert_eq!(others(&found), connectors);
        assert_near(&found["separation"], separation / 120.0);
        assert_near(&found["separation_floor"], 1006.0 / 120.0);
        assert_eq!([&found["optimal"], &found["lower_bound"]], [&json!(true), &found["separation"]]);
        assert!(found["scores"].is_null());
    }
}

#[test]
fn a_circle_lists_the_closest_first_and_claims_no_proof() {
    let found = answer("-q Juliet --circle 3");
    assert_eq!(ranking(&found), ["Romeo", "Nurse", "Benvolio"]);
    assert_eq!(found["members"], json!(["Benvolio", "Juliet", "Nurse", "Romeo"]));
    for (rank, score) in [0.240_940_858_7, 0.160_505_930_9, 0.110_603_654_2].into_iter().enumerate() {
        assert_near(&found["scores"][rank]["score"], score);
    }
    assert_eq!(found["optimal"], false);
    assert!(["lower_bound", "separation", "separation_floor"].iter().all(|field| found[field].is_null()));
    let natural = answer("-q Juliet --circle auto");
    assert_eq!(ranking(&natural), ["Romeo", "Nurse", "Capulet", "Tybalt", "Peter", "Friar Laurence"]);
    assert_eq!(ranking(&answer("-q Juliet --circle 1000")).len(), 8);
    assert_eq!(answer("-q Paris --circle 3")["scores"], json!([]));
}

#[test]
fn a_group_stands_for_its_vertices() {
    assert_eq!(
        answer(&format!("{HOUSES} -q Juliet -q Paris --query-group Friars --query-group Prince's+kin")),
        answer("-q Juliet -q Friar+John -q Friar+Laurence -q Mercutio -q Paris -q Prince")
    );
    solve(&format!("{HOUSES} --query-group friars"), "")
        .assert_refused(2, r#"there is no group "friars". The groups are "Friars", "#);
    solve("--query-group Friars", "").assert_refused(2, "the data has no groups");
    track("--follow --snapshot 1 --query-group Friars", "").assert_refused(2, "Name each vertex");
}

#[test]
fn each_question_has_its_own_table() {
    let connectors = table(&solve(&format!("{FIVE} --connectors 1"), ""));
    assert_eq!(connectors[3..8], ["separation 8.4417", "floor 8.3833", "proof optimal", "edges 6", "connectors Romeo"]);
    let circle = table(&solve("-q Juliet --circle 2", ""));
    assert_eq!(circle[3..], ["edges 6", "query Juliet", "circle Romeo (0.2409), Nurse (0.1605)"]);
    for (flag, columns) in [
        ("--community", "inefficiency proof edges connectors outliers query joined left"),
        ("--connectors 1", "separation floor proof edges connectors outliers query joined left"),
        ("--circle 2", "edges query circle"),
    ] {
        let header = format!("first last time {columns}");
        assert_eq!(table(&track(&format!("{FIVE} {flag}"), ""))[0], header);
        assert_eq!(
            table(&run(&format!("track - --follow --snapshot 1 --window 6 {FIVE} {flag}"), PLAY_ROWS))[0],
            header
        );
    }
}

const MIXED: &str = r#"{"id": "a", "query": ["Juliet"], "circle": 2}
{"id": "b", "query": ["Juliet", "Tybalt"], "community": true}
{"id": "c", "query_group": "Prince's kin", "query": ["Juliet"]}
{"id": "d", "query_group": ["Friars"], "circle": "auto"}"#;

#[test]
fn a_line_of_a_file_replaces_the_question_of_the_flags() {
    let alone = [
        "-q Juliet --circle 2",
        "-q Juliet -q Tybalt",
        "-q Juliet -q Mercutio -q Paris -q Prince --connectors 2",
        "-q Friar+John -q Friar+Laurence --circle auto",
    ];
    let flags = format!("{HOUSES} --connectors 2 --format json");
    assert_eq!(solve(&format!("--batch - {flags}"), MIXED).lines(), alone.map(answer));
    let mut tracked = track(&format!("--queries - {flags}"), MIXED).lines();
    for row in &mut tracked {
        row.as_object_mut().unwrap().shift_remove("id");
    }
    for (index, flags) in alone.into_iter().enumerate() {
        let own: Vec<_> = tracked.iter().skip(index).step_by(alone.len()).cloned().collect();
        assert_eq!(own, track(&format!("{flags} --format json"), "").lines());
    }
}

#[test]
fn a_table_of_mixed_questions_has_one_header() {
    let columns = "first last time inefficiency separation floor proof edges connectors outliers query circle";
    let batch = table(&solve(&format!("--batch - {HOUSES} --connectors 2"), MIXED));
    assert_eq!((batch.len(), &batch[0][..]), (1 + 4, columns));
    assert_eq!(batch[1], "3 8 4–9 0.0000 - - - 6 - - Juliet Romeo (0.2409), Nurse (0.1605)");
    let tracked = table(&track(&format!("--queries - {HOUSES} --connectors 2"), MIXED));
    assert_eq!((tracked.len(), &tracked[0]), (1 + 4 * 19, &format!("id {columns} joined left")));
}

#[test]
fn a_batch_may_keep_a_note_named_community() {
    let line = r#"{"query": ["Juliet", "Tybalt"], "community": ["Juliet", "Romeo", "Tybalt"]}"#;
    assert_eq!(solve("--batch - --format json", line).lines(), [answer("-q Juliet -q Tybalt")]);
}

#[test]
fn the_fields_of_the_questions_are_the_last_columns_of_a_csv_file() {
    let shared = "first,last,first_time,last_time,query,members,outliers,edges,inefficiency,lower_bound,optimal";
    for question in ["--community", "--connectors 1", "--circle 2"] {
        let flags = format!("{FIVE} {question} --format csv");
        assert_eq!(table(&solve(&flags, ""))[0], format!("{shared},separation,separation_floor,scores"));
        assert_eq!(table(&track(&flags, ""))[0], format!("{shared},joined,left,separation,separation_floor,scores"));
    }
}

#[test]
fn one_vertex_is_its_own_community_and_gets_a_hint() {
    let hint = "Add --circle 12, or --circle auto";
    let alone = solve("-q Juliet", "");
    let expected =
        ["inefficiency 0.0000", "proof optimal", "edges 0", "connectors -", "outliers Juliet", "query Juliet"];
    assert_eq!(table(&alone)[3..], expected);
    assert!(alone.err.contains(hint) && track("-q Juliet", "").err.contains(hint));
    assert!(solve("-q Juliet --connectors 2", "").err.contains("Ask instead for --circle 12"));
    for flags in ["-q Juliet --circle 2", "-q Juliet -q Romeo", "-q Julet"] {
        assert!(!solve(flags, "").err.contains("--circle") && !track(flags, "").err.contains("--circle"), "{flags}");
    }
}

#[test]
fn a_bad_question_is_refused_with_what_is_allowed() {
    for count in ["0", "11", "-1", "some"] {
        solve(&format!("{FIVE} --connectors {count}"), "").assert_refused(2, "must be from 1 to 10");
    }
    for size in ["0", "1001", "-1", "big"] {
        solve(&format!("{FIVE} --circle {size}"), "").assert_refused(2, "must be auto, or from 1 to 1,000");
    }
    solve(&format!("{FIVE} --connectors 2 --circle 3"), "").assert_refused(2, "cannot be used with");
    for (keys, message) in [
        (r#""connectors": 11"#, "from 1 to 10, not 11"),
        (r#""circle": 2.5"#, "must be auto, or from 1 to 1,000"),
        (r#""connectors": 2, "circle": 3"#, "different questions"),
        (r#""query_group": 3"#, "must be the name of a group"),
    ] {
        let line = format!(r#"{{"id": "a", "query": ["Juliet"], {keys}}}"#);
        solve("--batch -", &line).assert_refused(1, message);
        track("--queries -", &line).assert_refused(1, message);
    }
}

#[test]
fn a_setting_that_a_question_ignores_gets_a_warning() {
    let replaced = "the paper's solver cannot find the best connectors";
    for (question, ignored, warning) in [
        ("--connectors 2", "--solver paper", replaced),
        ("--circle 3", "--lambda-in 1 --lambda-out 1", "no effect on a circle, whose query does not adapt"),
        ("--circle 3", "--budget 0", "no effect on a circle"),
    ] {
        let flags = format!("{FIVE} {question} --format json");
        let (plain, warned) = (track(&flags, ""), track(&format!("{flags} {ignored}"), ""));
        assert_eq!(plain.lines(), warned.lines());
        assert!(warned.err.contains(warning) && !plain.err.contains("warning"), "{}", warned.err);
    }
    let line = r#"{"id": "a", "query": ["Juliet", "Tybalt"], "connectors": 2}"#;
    for flags in ["--solver paper", "--solver paper --connectors 1"] {
        assert_eq!(solve(&format!("--batch - {flags}"), line).err.matches(replaced).count(), 1);
        assert_eq!(track(&format!("--queries - {flags}"), line).err.matches(replaced).count(), 1);
    }
}

#[test]
fn a_project_of_format_1_keeps_its_question_unless_a_flag_gives_another() {
    for (name, query, question) in [("connectors", FIVE, "--connectors 2"), ("circle", "-q Juliet", "--circle 3")] {
        let open = |command: &str| run(&format!("{command} {KEPT}/{name}.throughline --format json"), "").lines();
        assert_eq!(open("solve"), [answer(&format!("{query} {question}"))]);
        assert_eq!(open("track"), track(&format!("{query} {question} --format json"), "").lines());
        for other in ["--community", "--connectors 1", "--circle auto"] {
            assert_eq!(open(&format!("solve {other}")), [answer(&format!("{query} {other}"))]);
        }
    }
}

#[test]
fn a_study_ignores_the_question_of_a_project() {
    let study = |file: &str| run(&format!("study alpha {file} --window 6 --runs 2 --solver paper"), "");
    for name in ["connectors", "circle"] {
        let found = study(&format!("{KEPT}/{name}.throughline"));
        assert!(found.code == Some(0) && !found.err.contains("warning"), "{}", found.err);
    }
}

#[test]
fn a_checkpoint_of_format_1_resumes_with_its_question_and_no_other() {
    // The connectors' checkpoint was made one answer before Romeo is adopted and Paris is dropped.
    let adapting = format!("{FIVE} --lambda-in 4 --lambda-out 4");
    for (name, query, question) in [
        ("connectors", &adapting[..], "--connectors 1"),
        ("circle", "-q Juliet", "--circle 3"),
        ("natural-circle", "-q Juliet", "--circle auto"),
    ] {
        let file = format!("{name}.checkpoint");
        let kept = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(KEPT).join(&file)).unwrap();
        let checkpoint = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
        let follow = |question: &str, rows: &str| {
            let flags =
                format!("track - --follow --snapshot 1 --window 6 --format json {query} {question} --checkpoint");
            finish(
                command().args(flags.split(' ').map(|flag| flag.replace('+', " "))).arg(&checkpoint),
                rows.as_bytes(),
            )
        };
        let whole = track(&format!("{query} {question} --format json"), "").lines();
        fs::write(&checkpoint, &kept).unwrap();
        for other in ["--community", "--connectors 3", "--circle 4"] {
            follow(other, PLAY_ROWS).assert_refused(2, &format!("another question. Give {question}, or"));
            assert_eq!(fs::read(&checkpoint).unwrap(), kept);
        }
        assert_eq!(follow(question, PLAY_ROWS).lines(), whole[3..]);

        // One that is written now resumes in the same way.
        fs::remove_file(&checkpoint).unwrap();
        let nine_scenes: String = PLAY_ROWS.split_inclusive('\n').take_while(|row| !row.ends_with(",10\n")).collect();
        assert_eq!(follow(question, &nine_scenes).lines(), whole[..4]);
        assert_eq!(follow(question, PLAY_ROWS).lines(), whole[3..]);
    }
}
