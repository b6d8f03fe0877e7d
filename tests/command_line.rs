//! The commands, flags, fields and exit codes that scripts rely on.
#![cfg(test)]

mod common;

use std::io::{Read, Write};

use common::{command, run};
use serde_json::json;

const SIX: &str = "public/samples/six-vertices.csv";
const PLAY: &str = "public/samples/romeo-and-juliet.csv";
const FIVE: &str = "-q Juliet -q Mercutio -q Tybalt -q Friar+Laurence -q Paris";

#[test]
fn info_accounts_for_every_row() {
    let run = run("info - --format json", "a,b,1\nb,a,1\na,b,4\nc,c,2\nb,d,late\nb,e,4\n");
    let expected = json!({
        "rows": 6, "rejected": 1, "self_loops": 1, "vertices": 3, "pairs": 2, "edges": 3, "snapshots": 4,
        "snapshot_width": "1", "directed": false, "first_time": "1", "last_time": "4",
        "kept": 3, "merged": 1, "below_min_contacts": 0, "labels": 0, "groups": 0, "contacts": 4, "filtered": 0, "alone": 0, "in_large_groups": 0,
    });
    assert_eq!(run.lines(), [expected]);
    assert!(run.err.contains("warning: standard input: line 5: the time \"late\""), "{}", run.err);
    assert!(run.err.contains("columns guessed: source 1, target 2, time 3"), "{}", run.err);
}

#[test]
fn several_files_are_one_network() {
    let info = &run(&format!("info {SIX} - --format json"), "t u v\n3 6 7\n").lines()[0];
    assert_eq!([&info["rows"], &info["vertices"], &info["snapshots"]], [11, 7, 4]);
}

#[test]
fn the_delimiter_and_header_can_be_given() {
    let info = &run("info - --format json --delimiter spaces --header yes", "1 2 3\na,b,c d 1\n").lines()[0];
    assert_eq!([&info["rows"], &info["vertices"]], [1, 2]);
}

#[test]
fn path_gives_its_steps_or_nulls() {
    let path = |ends| run(&format!("path {SIX} {ends} --format json"), "").lines();
    let step = |from, to, snapshot: usize| json!({ "from": from, "to": to, "snapshot": snapshot, "time": snapshot.to_string() });
    let steps = [step("6", "4", 0), step("4", "2", 1), step("2", "1", 2)];
    assert_eq!(
        path("--from 6 --to 1"),
        [json!({ "from": "6", "to": "1", "distance": 2.5, "hops": 3, "wait": 2, "steps": steps })]
    );
    assert_eq!(
        path("--from 1 --to 6"),
        [json!({ "from": "1", "to": "6", "distance": null, "hops": null, "wait": null, "steps": [] })]
    );
    assert_eq!(path("--from 6 --to 1 --directed")[0]["distance"], json!(null));
    assert_eq!(path("--from 1 --to 4 --alpha 0.9 --first 1")[0]["distance"], 2.7);
}

#[test]
fn path_lists_the_routes_that_win_for_some_alpha() {
    let routes = |ends| {
        let lines = run(&format!("path {SIX} {ends} --routes --alpha 0.2 --format json"), "").lines();
        let fields = ["alpha_from", "alpha_to", "hops", "wait", "distance"];
        json!(lines.iter().map(|line| fields.map(|field| &line[field])).collect::<Vec<_>>())
    };
    assert_eq!(routes("--from 1 --to 4"), json!([[0.0, 0.5, 3, 0, 0.6], [0.5, 1.0, 2, 1, 1.2]]));
    assert_eq!(routes("--from 1 --to 1"), json!([[0.0, 1.0, 0, 0, 0.0]]));
    assert_eq!(routes("--from 1 --to 6"), json!([[null, null, null, null, null]]));
    let table = run(&format!("path {SIX} --from 1 --to 4 --routes"), "").out;
    assert!(table.ends_with("0.5 to 1    1 → 2 at 0, 2 → 4 at 1\n"), "{table}");
}

#[test]
fn distances_gives_every_ordered_pair_or_one_source() {
    assert_eq!(run(&format!("distances {SIX} --format json"), "").lines().len(), 30);
    let csv = run(&format!("distances {SIX} --from 1 --alpha 0.3 --format csv"), "").out;
    assert_eq!(csv, "from,to,distance,hops,wait\n1,2,0.3,1,0\n1,3,0.6,2,0\n1,4,0.9,3,0\n1,5,1.2,4,0\n1,6,,,\n");
}

#[test]
fn solve_takes_a_window_by_position_or_by_time() {
    let answer = run(&format!("solve {PLAY} {FIVE} --solver paper --first 3 --last 8 --format json"), "").lines();
    assert_eq!(
        answer,
        run(&format!("solve {PLAY} {FIVE} --solver paper --since 4 --until 9 --format json"), "").lines()
    );
    let mut answer = answer[0].clone();
    assert!((answer["inefficiency"].take().as_f64().unwrap() - 9.44).abs() < 0.005);
    assert!((answer["separation"].take().as_f64().unwrap() - 1013.0 / 120.0).abs() < 1e-9);
    assert!((answer["separation_floor"].take().as_f64().unwrap() - 1006.0 / 120.0).abs() < 1e-9);
    let expected = json!({
        "first": 3, "last": 8, "first_time": "4", "last_time": "9",
        "query": ["Friar Laurence", "Juliet", "Mercutio", "Paris", "Tybalt"],
        "members": ["Friar Laurence", "Juliet", "Mercutio", "Paris", "Romeo", "Tybalt"],
        "outliers": ["Paris"], "edges": 6, "inefficiency": null, "lower_bound": null, "optimal": false,
        "separation": null, "separation_floor": null, "scores": null,
    });
    assert_eq!(answer, expected);
}

#[test]
fn the_default_solver_proves_its_answer_unless_it_has_no_budget() {
    let answer =
        |flags| run(&format!("solve {PLAY} {FIVE} --first 3 --last 8 --format json{flags}"), "").lines().remove(0);
    let (proved, unproved) = (answer(""), answer(" --solver best --budget 0"));
    assert_eq!([&proved["optimal"], &proved["lower_bound"]], [&json!(true), &proved["inefficiency"]]);
    assert_eq!([&unproved["optimal"], &unproved["members"]], [&json!(false), &proved["members"]]);
    assert!(unproved["lower_bound"].as_f64().unwrap() <= proved["inefficiency"].as_f64().unwrap());
    assert!(
        run(&format!("solve {PLAY} {FIVE} --depth 2"), "").err.contains("--depth has no effect without --solver paper")
    );
}

#[test]
fn windows_solved_on_many_threads_equal_those_tracked_in_turn() {
    // A λ that is never reached changes no answer, but makes the windows go through the tracker.
    let track = |flags| run(&format!("track {PLAY} {FIVE} --window 5 --first 2 --format json {flags}"), "").lines();
    assert_eq!(track("--threads 7"), track("--lambda-in 99"));
}

#[test]
fn a_batch_answers_each_line_in_order() {
    let cases =
        "{\"query\": [\"1\", \"4\"], \"alpha\": 1, \"first\": 0, \"last\": 1, \"note\": 5}\n\n{\"query\": [\"6\"]}\n";
    let single = |flags| run(&format!("solve {SIX} {flags} --format json"), "").lines().remove(0);
    assert_eq!(
        run(&format!("solve {SIX} --batch - --format json"), cases).lines(),
        [single("-q 1 -q 4 --alpha 1 --last 1"), single("-q 6")]
    );
    run(&format!("solve {SIX} --batch -"), format!("{cases}{{\"query\": [\"7\"]}}"))
        .assert_refused(1, "line 4: no vertex is named \"7\"");
    run(&format!("solve {SIX} --batch -"), "{\"query\": [1]}").assert_refused(1, "line 1: invalid type");
}

#[test]
fn track_gives_a_line_per_window_with_the_changes_after_it() {
    let lines = run(&format!("track {PLAY} {FIVE} --window 6 --lambda-in 2 --lambda-out 3 --format json"), "").lines();
    assert_eq!(lines.len(), 19);
    let changes = lines.iter().filter(|line| line["joined"] != json!([]) || line["left"] != json!([]));
    let changes: Vec<_> = changes.map(|line| json!([line["first"], line["joined"], line["left"]])).collect();
    assert_eq!(
        changes,
        [json!([3, ["Romeo"], []]), json!([4, [], ["Paris"]]), json!([14, [], ["Mercutio", "Tybalt"]])]
    );

    let part = run(&format!("track {PLAY} {FIVE} --window 6 --first 3 --last 9 --format json"), "").lines();
    assert_eq!(
        part.iter().map(|line| json!([line["first"], line["last"]])).collect::<Vec<_>>(),
        [json!([3, 8]), json!([4, 9])]
    );
}

#[test]
fn a_table_lines_up() {
    let table = run("distances - --from 李白", "李白,Al,1\nBea,Cy,1\n").out;
    assert_eq!(
        table,
        "from  to   distance  hops  wait\n李白  Al   0.5       1     0\n李白  Bea  no path   -     -\n李白  Cy   no path   -     -\n"
    );
}

#[test]
fn names_stay_text_in_a_terminal_and_a_spreadsheet() {
    let rows = "a,=1*2,1\na,\x1b[2J,1\na,-5,1\n";
    assert!(run("distances - --from a", rows).out.contains("\\u{1b}[2J"));
    let csv = run("distances - --from a --format csv", rows).out;
    assert!(csv.contains("a,'=1*2,") && csv.contains("a,-5,"), "{csv}");
    assert_eq!(run("path - --from -5 --to =1*2 --format json", rows).lines()[0]["to"], "=1*2");
}

#[test]
fn bad_usage_exits_with_2_and_names_the_way_out() {
    for (arguments, message) in [
        ("solve PLAY -q romoe", "The nearest names are \"Romeo\""),
        ("solve PLAY -q Romeo --alpha 0.0001", "at most three decimals"),
        ("solve PLAY -q Romeo --depth 4", "1, 2 or 3"),
        ("solve PLAY -q Romeo --budget -1", "from 0 to 1,000,000"),
        ("solve PLAY -q Romeo --last 24", "from 0 to 23"),
        ("solve PLAY -q Romeo --first 5 --last 4", "after its end"),
        ("solve PLAY -q Romeo --since 99", "covers 1–24"),
        ("solve PLAY", "--query"),
        ("track PLAY -q Romeo --window 25", "does not fit in 24 snapshots"),
        ("track PLAY -q Romeo --window 0", "1 or more"),
        ("info PLAY --snapshot 0", "positive number"),
        ("info PLAY --columns 1", "two to four columns"),
        ("info PLAY --columns source,target,act", "(--columns"),
    ] {
        run(&arguments.replace("PLAY", PLAY), "").assert_refused(2, message);
    }
}

#[test]
fn bad_data_exits_with_1() {
    run("info missing.csv", "").assert_refused(1, "missing.csv: the file cannot be opened");
    run("info src", "").assert_refused(1, "src: the file cannot be");
    run("info - --strict", "a,b,1\na,b,2\na,b,x\n").assert_refused(1, "line 3");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let rows: String = (0..300).map(|vertex| format!("v{vertex},v{},{}\n", vertex + 1, vertex / 150)).collect();
    for format in ["table", "json", "csv"] {
        let mut child = command().args(["distances", "-", "--format", format]).spawn().unwrap();
        child.stdin.take().unwrap().write_all(rows.as_bytes()).unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(0));
        assert!(String::from_utf8(output.stderr).unwrap().lines().all(|line| line.starts_with("note:")));
    }
}

#[test]
fn a_study_depends_on_its_seed_and_not_on_the_threads() {
    let study = |flags| run(&format!("study alpha {PLAY} --window 6 --runs 30 --format json {flags}"), "").lines();
    let rows = study("--threads 1");
    assert_eq!(rows, study("--threads 3"));
    assert_ne!(rows, study("--seed 2"));
    assert_eq!(rows.len(), 2 * (19 + 1));
    assert_eq!(rows[38..], study("--summary"));
    let fields: Vec<_> = rows[0].as_object().unwrap().keys().map(String::as_str).collect();
    assert_eq!(fields.join(" "), "study size mix first last first_time last_time measure queries mean low high");
    assert_eq!([&rows[2]["first"], &rows[2]["last"], &rows[2]["queries"]], [1, 6, 30]);
    assert!(study("--alphas 0.3,0.3").iter().all(|row| row["mean"] == 1.0 || row["queries"] == 0));
    run(&format!("study sizes {PLAY} --window 6"), "").assert_refused(2, "columns id and group");
}
