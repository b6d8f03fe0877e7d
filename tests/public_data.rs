//! Checks on public files that the project cannot ship. `docs/development.md` says how to run them.
#![cfg(test)]

mod common;

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde_json::{Value, json};

const PRIMARY_SCHOOL: (&str, &str) = ("primaryschool.csv.gz", "--columns 2,3,1 --snapshot 3600");
const HIGH_SCHOOL: (&str, &str) = ("HighSchool2013_proximity_net.csv.gz", "--columns 2,3,1 --snapshot 3600");
const DBLP: (&str, &str) = ("dblp.tsv.gz", "--columns 1,2,3 --snapshot 1");
const COLLEGE: (&str, &str) = ("CollegeMsg.txt.gz", "--columns 1,2,3 --snapshot 604800");
const MATH_OVERFLOW: (&str, &str) = ("sx-mathoverflow.txt.gz", "--columns 1,2,3 --snapshot 7776000");

type CaseFiles = [(&'static str, (&'static str, &'static str))];
const ORDINARY: &CaseFiles =
    &[("primaryschool", PRIMARY_SCHOOL), ("highschool", HIGH_SCHOOL), ("dblp", DBLP), ("collegemsg", COLLEGE)];
const HARD: &CaseFiles =
    &[("hard-primaryschool", PRIMARY_SCHOOL), ("hard-collegemsg", COLLEGE), ("hard-mathoverflow", MATH_OVERFLOW)];

fn shared(folder: &str, file: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("THROUGHLINE_DATA").expect("THROUGHLINE_DATA is not set")).join(folder).join(file)
}

fn json_lines(path: &PathBuf) -> Vec<Value> {
    std::fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn run(name: &str, (file, flags): (&str, &str), more: &[&str]) -> Vec<Value> {
    let mut command = common::command();
    command
        .arg(name)
        .arg(shared("data", file))
        .args(flags.split(' '))
        .args(["--skip-empty", "--format", "json"])
        .args(more);
    common::finish(&mut command, b"").lines()
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn the_high_school_has_the_papers_counts() {
    let info = &run("info", HIGH_SCHOOL, &[])[0];
    assert_eq!([&info["vertices"], &info["snapshots"], &info["edges"]], [327, 41, 20_448]);
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn each_public_file_gives_its_counts_with_no_columns_given() {
    for expected in json_lines(&shared("data", "expected.jsonl")) {
        let strings =
            |key: &str| expected[key].as_array().unwrap().iter().map(|item| item.as_str().unwrap()).collect::<Vec<_>>();
        let files = strings("files");
        let mut command = common::command();
        command
            .args(["info", "--format", "json"])
            .args(files.iter().map(|file| shared("data", file)))
            .args(strings("flags"));
        let run = common::finish(&mut command, b"");
        let info = &run.lines()[0];
        for (field, count) in expected["info"].as_object().unwrap() {
            assert_eq!(&info[field], count, "{field} of {files:?}");
        }
    }
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn a_workbook_with_weights_and_no_time_is_one_snapshot() {
    let run = common::finish(
        common::command().args(["info", "--format", "json"]).arg(shared("data", "hg_data_edges.xlsx")),
        b"",
    );
    let info = &run.lines()[0];
    assert_eq!([&info["vertices"], &info["rows"], &info["snapshots"]], [108, 662, 1]);
    assert!(run.err.contains("the network is one snapshot"));
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn a_schools_classes_are_the_same_from_its_columns_and_from_its_list_of_pupils() {
    let list = shared("data", "primaryschool_metadata.txt");
    let from_list = run("vertices", PRIMARY_SCHOOL, &["--groups", "none", "--vertices", list.to_str().unwrap()]);
    assert_eq!(from_list[0]["group"], "5B");
    assert_eq!(from_list, run("vertices", PRIMARY_SCHOOL, &[]));
}

/// An answer beside the best known, which the case files give to about six decimals.
struct Outcome {
    excess: f64,
    known_is_proved: bool,
    answer: Value,
}

const ROUNDING: f64 = 1e-6;

fn outcomes(files: &CaseFiles, flags: &[&str]) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for &(name, network) in files {
        let path = shared("cases", &format!("{name}.jsonl"));
        let (cases, answers) =
            (json_lines(&path), run("solve", network, &[flags, &["--batch", path.to_str().unwrap()]].concat()));
        assert_eq!(answers.len(), cases.len());
        for (case, answer) in cases.iter().zip(answers) {
            let (known, known_is_proved) =
                (case["best"]["inefficiency"].as_f64().unwrap(), case["best"]["proved"] == true);
            let excess = answer["inefficiency"].as_f64().unwrap() - known;
            assert!(excess > -ROUNDING || !known_is_proved, "{answer} is below {case}");
            assert!(
                answer["lower_bound"].as_f64().is_none_or(|bound| bound < known + ROUNDING),
                "{answer} is bounded above {case}"
            );
            outcomes.push(Outcome { excess, known_is_proved, answer });
        }
    }
    outcomes
}

fn count(outcomes: &[Outcome], holds: impl Fn(&Outcome) -> bool) -> usize {
    outcomes.iter().filter(|outcome| holds(outcome)).count()
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn the_paper_solver_never_beats_the_proved_optimum_and_reaches_it_as_often_as_documented() {
    // The README's 87% is 651 of 750. `docs/performance.md` has both counts.
    for (depth, documented) in [("1", 651), ("2", 648)] {
        let outcomes = outcomes(ORDINARY, &["--solver", "paper", "--depth", depth]);
        let reached = count(&outcomes, |outcome| outcome.excess < ROUNDING);
        println!("paper at depth {depth} reaches the optimum in {reached} of 750 cases");
        assert_eq!(count(&outcomes, |outcome| outcome.known_is_proved), 750);
        assert_eq!(reached, documented);
    }
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn best_matches_every_known_answer_and_proves_them_all() {
    for (files, total) in [(ORDINARY, 750), (HARD, 40)] {
        let outcomes = outcomes(files, &[]);
        let proved = count(&outcomes, |outcome| outcome.answer["optimal"] == true);
        let improved = count(&outcomes, |outcome| outcome.excess < -ROUNDING);
        println!("best proves {proved} of {total} cases, and improves on {improved}");
        assert_eq!(count(&outcomes, |outcome| outcome.excess < ROUNDING), total);
        assert_eq!(proved, total);
    }
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn a_small_budget_is_never_worse_than_the_paper_and_is_the_same_on_any_threads() {
    let paper = outcomes(HARD, &["--solver", "paper"]);
    for budget in ["0", "0.005"] {
        let [alone, together] = ["1", "5"].map(|threads| outcomes(HARD, &["--budget", budget, "--threads", threads]));
        assert!(count(&alone, |outcome| outcome.answer["optimal"] == false) >= 10);
        for ((alone, together), paper) in alone.iter().zip(&together).zip(&paper) {
            assert_eq!(alone.answer, together.answer);
            assert!(alone.excess <= paper.excess + 1e-9);
        }
    }
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn the_best_connectors_match_enumeration_and_are_all_proved() {
    for &(name, network) in ORDINARY {
        let path = shared("cases", &format!("connectors-{name}.jsonl"));
        let cases = json_lines(&path);
        for limit in 1..=3 {
            let answers =
                run("solve", network, &["--batch", path.to_str().unwrap(), "--connectors", &limit.to_string()]);
            assert_eq!([cases.len(), answers.len()], [40; 2]);
            for (case, answer) in cases.iter().zip(answers) {
                let [known, found, floor] =
                    [&case["best"]["separation"][limit], &answer["separation"], &answer["separation_floor"]]
                        .map(|value| value.as_f64().unwrap());
                assert!((found - known).abs() < ROUNDING && floor <= found, "{answer} against {case}");
                assert_eq!(answer["optimal"], true, "{case}");
            }
        }
    }
}

fn solve_lines(network: (&str, &str), lines: &[Value], flags: &[&str]) -> Vec<Value> {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("pupils.jsonl");
    std::fs::write(&path, lines.iter().map(|line| format!("{line}\n")).collect::<String>()).unwrap();
    run("solve", network, &[&["--batch", path.to_str().unwrap()], flags].concat())
}

/// For each window and class, the window's first snapshot and the pupils who have a contact in it.
fn classes_present(school: (&str, &str), hours: u64) -> Vec<(u64, Vec<Value>)> {
    let (vertices, info) = (run("vertices", school, &[]), run("info", school, &[]));
    let mut classes: BTreeSet<_> = vertices.iter().map(|row| row["group"].as_str().unwrap()).collect();
    classes.remove("Teachers");
    let lines: Vec<_> = (0..=info[0]["snapshots"].as_u64().unwrap() - hours)
        .flat_map(|first| {
            classes.iter().map(move |class| json!({ "query_group": class, "first": first, "last": first + hours - 1 }))
        })
        .collect();
    // This circle holds everyone whom the class meets, so its outliers are the absent pupils.
    let present = |answer: &Value| {
        let [class, absent] = ["query", "outliers"].map(|field| answer[field].as_array().unwrap());
        (
            answer["first"].as_u64().unwrap(),
            class.iter().filter(|pupil| !absent.contains(pupil)).cloned().collect::<Vec<_>>(),
        )
    };
    solve_lines(school, &lines, &["--circle", "1000"])
        .iter()
        .map(present)
        .filter(|(_, pupils)| pupils.len() > 3)
        .collect()
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn the_natural_circle_of_one_or_three_pupils_is_their_class() {
    let [primary, high] = [(PRIMARY_SCHOOL, 3), (HIGH_SCHOOL, 6)].map(|(school, hours)| {
        let (classes, mut lines) = (classes_present(school, hours), Vec::new());
        for (index, (first, pupils)) in classes.iter().enumerate() {
            for size in [1, 3] {
                let query: Vec<_> = pupils.iter().cycle().skip(index * size).take(size).collect();
                lines.push(json!({ "query": query, "first": first, "last": first + hours - 1 }));
            }
        }
        let answers = solve_lines(school, &lines, &["--circle", "auto", "--groups", "none"]);
        assert!(answers.len() > 300);
        let f1 = answers.iter().enumerate().map(|(index, answer)| {
            let (members, pupils) = (answer["members"].as_array().unwrap(), &classes[index / 2].1);
            2.0 * members.iter().filter(|member| pupils.contains(member)).count() as f64
                / (members.len() + pupils.len()) as f64
        });
        f1.sum::<f64>() / answers.len() as f64
    });
    println!("the circle recovers a class with a mean F1 of {primary:.3} and {high:.3} in the two schools");
    assert!((primary + high) / 2.0 >= 0.85);
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn each_source_reaches_the_known_vertices_under_the_path_rules() {
    let cases = json_lines(&shared("cases", "path-rules.jsonl"));
    assert_eq!(cases.len(), 54);
    for case in cases {
        let (_, network) = ORDINARY.iter().find(|(name, _)| case["data"] == *name).unwrap();
        let flag = |key: &str| {
            let value = case[key].as_str().map_or_else(|| case[key].to_string(), str::to_owned);
            format!("--{}={}", key.replace('_', "-"), value.replace("null", "none"))
        };
        let flags = ["from", "alpha", "first", "last", "one_hop", "max_wait"].map(flag);
        let rows = run("distances", *network, &flags.each_ref().map(String::as_str));
        let distances: Vec<_> = rows.iter().filter_map(|row| row["distance"].as_f64()).collect();
        assert_eq!(distances.len(), case["reached"], "{case}");
        assert!((distances.iter().sum::<f64>() - case["distance_sum"].as_f64().unwrap()).abs() < 1e-6, "{case}");
    }
}
