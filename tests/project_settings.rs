//! Flags laid over a project file's settings: a flag that is given wins, and every other setting stays.
#![cfg(test)]

mod common;

use std::path::Path;

use common::Run;
use serde_json::Value;

const NAMES: [&str; 5] = ["a", "b", "c", "hub", "x"];
/// The hub links the query at times 12 and 13, with two rows for each contact. Time 10 has a single row.
const ROWS: &str =
    "0 4 10\n0 1 11\n0 1 11\n0 3 12\n0 3 12\n1 3 12\n1 3 12\n2 3 12\n2 3 12\n0 3 13\n1 3 13\n2 3 13\n1 2 15\n1 2 15";

fn project(settings: &str, names: &[impl AsRef<str>], rows: &str) -> String {
    let vertices: String = names.iter().map(|name| format!("[\"{}\",null,null]\n", name.as_ref())).collect();
    format!(
        r##"{{"format":"throughline-project","version":1,"about":{{"title":"","unit":null,"credit":null,"settings":"#/community?{settings}&v=1"}},"clock":{{"kind":"number","per_second":1,"utc_offset":0,"is_real":false}},"drawn":null,"vertices":{},"rows":{}}}
{vertices}{rows}
"##,
        names.len(),
        rows.lines().count()
    )
}

/// The project comes on standard input.
fn run(command: &str, settings: &str) -> Run {
    common::run(&format!("{command} --format json"), project(&format!("q=a&q=b&q=c&{settings}"), &NAMES, ROWS))
}

/// Returns the file's path, with `+` for a space as `common::run` wants it.
fn added_file(name: &str, rows: &str) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, format!("source,target,time\n{rows}\n")).unwrap();
    path.display().to_string().replace(' ', "+")
}

fn times(answer: &Value) -> [&str; 2] {
    ["first_time", "last_time"].map(|field| answer[field].as_str().unwrap())
}

#[test]
fn a_solver_flag_changes_only_what_it_names() {
    // Depth 3 is too costly for this query, and the refusal names the depth that was in force.
    let names: Vec<_> = (0..400).map(|vertex| format!("v{vertex}")).collect();
    let rows: Vec<_> = (1..400).map(|vertex| format!("{} {vertex} 1", vertex - 1)).collect();
    let query: String = names[..30].iter().map(|name| format!("q={name}&")).collect();
    let ring = |flags: &str, solver: &str| {
        common::run(
            &format!("solve - {flags}--format json"),
            project(&format!("{query}window=1&{solver}"), &names, &rows.join("\n")),
        )
    };
    ring("", "depth=3").assert_refused(2, "depth 3 are too costly");
    ring("--solver paper ", "depth=3").assert_refused(2, "depth 3 are too costly");
    ring("--depth 3 ", "depth=1").assert_refused(2, "depth 3 are too costly");
    assert_eq!(ring("--depth 1 ", "depth=3").lines()[0]["lower_bound"], Value::Null);
    assert_eq!(ring("--solver best ", "depth=3").lines()[0]["optimal"], true);

    assert_eq!(run("solve - --solver best", "budget=0").lines()[0]["optimal"], false);
    assert_eq!(run("solve - --budget 1", "budget=0").lines()[0]["optimal"], true);
}

#[test]
fn a_flag_of_the_other_solver_gets_a_warning() {
    let paper = run("solve - --budget 2", "depth=2");
    assert_eq!(paper.lines()[0]["lower_bound"], Value::Null);
    assert!(paper.err.contains("Add --solver best"), "{}", paper.err);
    assert!(run("solve - --depth 2", "budget=2").err.contains("--depth has no effect without --solver paper"));
    assert!(!run("solve - --depth 2", "depth=1").err.contains("warning"));
}

#[test]
fn zero_turns_a_projects_lambda_off() {
    let changes = |flags: &str| {
        let lines = run(&format!("track -{flags}"), "window=1&adapt=1&lambda-in=1&lambda-out=1").lines();
        ["joined", "left"].map(|field| lines.iter().any(|line| line[field] != Value::Array(Vec::new())))
    };
    assert_eq!(changes(" --first 2"), [true, true]);
    assert_eq!(changes(" --first 2 --lambda-in 0"), [false, true]);
    assert_eq!(changes(" --first 2 --lambda-out 0"), [true, false]);
}

#[test]
fn a_saved_window_keeps_its_time_when_a_file_is_added() {
    let settings = "window=2&at=2&from=a&to=b&span=2-3&snapshot=1";
    let alone = run("solve -", settings);
    assert_eq!(times(&alone.lines()[0]), ["12", "13"]);
    assert!(!alone.err.contains("window"), "{}", alone.err);

    let earlier = added_file("earlier.csv", "a,b,7");
    let shifted = run(&format!("solve - {earlier}"), settings);
    assert_eq!(times(&shifted.lines()[0]), ["12", "13"]);
    assert!(shifted.err.contains("the project's window, 12–13, is now at positions 5 to 6"), "{}", shifted.err);
    assert_eq!(run(&format!("path - {earlier}"), settings).lines()[0]["steps"][0]["time"], "12");
    assert_eq!(run(&format!("distances - {earlier} --from a"), settings).lines()[0]["hops"], 2);

    let later = run(&format!("solve - {}", added_file("later.csv", "a,b,30")), settings);
    assert_eq!((later.lines(), later.err.contains("window")), (alone.lines(), false));
}

#[test]
fn a_saved_window_keeps_its_time_when_a_flag_empties_a_snapshot() {
    let settings = |at: usize| format!("window=1&at={at}&snapshot=1&skip-empty=1");
    let answer = &run("solve - --min-contacts 2", &settings(2)).lines()[0];
    assert_eq!((times(answer), &answer["first"]), (["12", "12"], &Value::from(1)));
    run("solve - --min-contacts 2", &settings(3)).assert_refused(2, "no snapshot is left in the window");
}

#[test]
fn other_snapshots_set_the_saved_window_aside_and_say_so() {
    let settings = "window=2&at=2&snapshot=1";
    let wider = run("solve - --snapshot 2", settings);
    assert_eq!(times(&wider.lines()[0]), ["10", "14"]);
    assert!(wider.err.contains("all are searched"), "{}", wider.err);
    for settings in [settings, "window=2&at=2"] {
        assert_eq!(times(&run("solve - --snapshot 1", settings).lines()[0]), ["12", "13"]);
    }
    // With no width saved, a far later contact changes the one that is guessed.
    let guessed = run(&format!("solve - {}", added_file("far.csv", "a,b,2000")), "window=1&at=0");
    assert!(guessed.err.contains("all are searched"), "{}", guessed.err);
    let rescued = run("solve - --min-contacts 1", "window=2&at=2&snapshot=1&min-contacts=3");
    assert_eq!((times(&rescued.lines()[0]), rescued.err.contains("all are searched")), (["10", "15"], true));
}

#[test]
fn a_saved_window_that_runs_past_the_end_is_the_last_one_as_on_the_page() {
    let (settings, later) = ("window=3&at=4&from=b&to=c&span=4-9&snapshot=1", added_file("late.csv", "a,b,30"));
    for files in ["-".to_owned(), format!("- {later}")] {
        assert_eq!(times(&run(&format!("solve {files}"), settings).lines()[0]), ["13", "15"]);
        assert_eq!(run(&format!("path {files}"), settings).lines()[0]["steps"][0]["time"], "15");
    }
}
