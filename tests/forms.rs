//! One small network in every form that opens. `forms/width-W/` holds those to cut at width W, each named after its
//! quirk; a folder in it is several files.
#![cfg(test)]

mod common;

use std::path::PathBuf;

use common::{Run, entries, forms};
use serde_json::{Value, json};

fn run(command: &str, files: &[PathBuf], width: &str) -> Run {
    let flags = ["--snapshot", width, "--directed", "--strict", "--format", "json"];
    common::finish(common::command().arg(command).args(files).args(flags), b"")
}

fn form(name: &str) -> Vec<PathBuf> {
    let path = forms().join("width-1").join(name);
    if path.is_dir() { entries(&path) } else { vec![path] }
}

#[test]
fn every_form_gives_the_same_distances() {
    let expected = run("distances", &form("plain.csv"), "1").lines();
    assert!(expected.contains(&json!({"from": "NA", "to": "Zoë", "distance": 3.0, "hops": 4, "wait": 2})));
    let (mut tried, mut wrong) = (0, Vec::new());
    for folder in entries(&forms()) {
        let width = folder.to_str().unwrap().rsplit_once("width-").unwrap().1;
        for path in entries(&folder) {
            let files = if path.is_dir() { entries(&path) } else { vec![path.clone()] };
            let (distances, info) = (run("distances", &files, width), run("info", &files, width));
            let counts = |info: &Value| [&info["edges"], &info["snapshots"], &info["self_loops"]] == [14, 4, 0];
            if distances.code != Some(0) || distances.lines() != expected || !counts(&info.lines()[0]) {
                wrong.push(format!("{}:\n{}", path.display(), distances.err));
            }
            tried += 1;
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(tried > 80);
}

#[test]
fn labels_and_groups_come_with_the_forms_that_have_them() {
    for (name, label) in [
        ("group-columns.txt", None),
        ("several-files", None),
        ("json-node-link.json", None),
        ("workbook-with-title-and-other-sheets.xlsx", None),
        ("zip-with-readme-and-vertices.zip", Some("Person Ada")),
        ("gexf-spells.gexf", Some("Person Ada")),
    ] {
        let vertices = run("vertices", &form(name), "1").lines();
        assert_eq!(vertices[2], json!({"vertex": "Ada", "label": label, "group": "blue"}), "{name}");
        assert_eq!(vertices[3]["group"], "red", "{name}");
    }
}

#[test]
fn every_form_opens_through_a_pipe_too() {
    let expected = run("distances", &form("plain.csv"), "1").out;
    for path in entries(&forms().join("width-1")).iter().filter(|path| path.is_file()) {
        let piped = common::run("distances - --snapshot 1 --directed --format json", std::fs::read(path).unwrap());
        assert_eq!(piped.out, expected, "{}: {}", path.display(), piped.err);
    }
}
