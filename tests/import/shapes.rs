//! The files in `tests/shapes`, each against its line in `expected.jsonl`.

use serde_json::Value;

use crate::common::{Run, command, finish, shapes};

fn info(arguments: &[&str]) -> Run {
    finish(command().current_dir(shapes()).args(["info", "--format", "json"]).args(arguments), b"")
}

fn words(list: &Value) -> Vec<&str> {
    list.as_array().into_iter().flatten().map(|word| word.as_str().unwrap()).collect()
}

fn gives(run: &Run, expected: &Value) -> bool {
    run.code == Some(0) && expected.as_object().unwrap().iter().all(|(field, value)| run.lines()[0][field] == *value)
}

/// The flags of each reading that a question suggests.
fn suggestions(run: &Run) -> Vec<Vec<&str>> {
    let lines = run.err.lines().filter_map(|line| line.strip_prefix("  ")).filter(|line| line.starts_with("--"));
    lines.map(|line| line.split_once(' ').map(|(flag, value)| vec![flag, value.trim_matches('\'')]).unwrap()).collect()
}

#[test]
fn every_line_holds_and_every_question_suggests_its_answer() {
    let lines = std::fs::read_to_string(shapes().join("expected.jsonl")).unwrap();
    for line in lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let arguments = [words(&line["files"]), words(&line["flags"])].concat();
        let (run, answer) = (info(&arguments), words(&line["if_asked"]));
        let with = |more: &[&str]| gives(&info(&[&arguments[..], more].concat()), &line["info"]);
        if line["info"].is_null() {
            assert_eq!(run.code, Some(1), "{line}");
        } else if run.code == Some(1) && !answer.is_empty() {
            assert!(with(&answer), "{line}");
            assert!(with(&suggestions(&run)[0]), "{line}\n{}", run.err);
        } else {
            assert!(gives(&run, &line["info"]) && with(&answer), "{line}\n{}{}", run.out, run.err);
        }
    }
    assert_eq!(lines.lines().count(), 43);
}

#[test]
fn a_file_that_cannot_open_is_named_for_what_it_is() {
    for (file, kind) in [
        ("discord-chat.csv", "no column is a recipient"),
        ("nested-intervals.json", "its numbers are no vertices"),
        ("group-by-individual.csv", "looks like a matrix"),
        ("wide-years.csv", "a column for each time"),
        ("whatsapp-chat.txt", "a chat log"),
        ("add-remove-events.txt", "a removal is no contact"),
    ] {
        let run = info(&[file]);
        run.assert_refused(1, kind);
        assert!(!run.err.contains("--") && run.err.lines().count() == 1, "{}", run.err);
    }
    let run = info(&["header-longer-than-rows.csv"]);
    run.assert_refused(1, "the header has 6 names and the rows have 4 cells");
    assert_eq!(suggestions(&run)[0], ["--columns", "1,2,3"]);
}

#[test]
fn what_a_file_may_also_mean_is_offered_as_flags() {
    for (file, flags) in [
        ("attendance-long.csv", "(--members person --event meeting --time date)"),
        ("start-and-duration.csv", "(--duration duration)"),
        ("zero-weight-rows.csv", "(--where 'weight>0')"),
        ("sentinel-ids.csv", "(--ignore=-1 --ignore=-2)"),
        ("two-part-ids.csv", "\n  --columns h1+m1,h2+m2,day+hour\n"),
    ] {
        let run = info(&[file]);
        assert!(run.err.contains(flags), "{}", run.err);
    }
}

#[test]
fn files_are_snapshots_in_the_order_of_their_years() {
    let reaches = |from, to| {
        let run = finish(
            command().current_dir(shapes()).args([
                "distances",
                "file-per-year.zip",
                "--format",
                "json",
                "--from",
                from,
            ]),
            b"",
        );
        run.lines().iter().any(|line| line["to"] == to && !line["distance"].is_null())
    };
    assert_eq!([reaches("Ann", "Di"), reaches("Ed", "Ann")], [true, false]);
}

#[test]
fn a_drawing_position_is_no_label() {
    assert_eq!(info(&["vertex-list-as-edges.zip"]).lines()[0]["labels"], 0);
}
