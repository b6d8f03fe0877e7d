//! Checks on public files that the project cannot ship. `docs/development.md` says how to run them.
#![cfg(test)]

mod common;

use std::path::PathBuf;

use serde_json::Value;

const PRIMARY_SCHOOL: (&str, &str) = ("primaryschool.csv.gz", "--columns 2,3,1 --snapshot 3600");
const HIGH_SCHOOL: (&str, &str) = ("HighSchool2013_proximity_net.csv.gz", "--columns 2,3,1 --snapshot 3600");
const DBLP: (&str, &str) = ("dblp.tsv.gz", "--columns 1,2,3 --snapshot 1");
const COLLEGE: (&str, &str) = ("CollegeMsg.txt.gz", "--columns 1,2,3 --snapshot 604800");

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

/// Dates, intervals, archives and graph formats, which the importer does not read.
const REFUSED: [&str; 10] = [
    "nxt-collegemsg.csv.gz",
    "baboons_obs_data.txt.gz",
    "football.csv.gz",
    "TNAWR_DynamicEdges.csv",
    "edges_table_with_timeset_timestamps.csv",
    "edges_table_with_timeset_intervals.csv",
    "workplace_InVS_tij.dat.zip",
    "tij_pres_SFHH.txt.zip",
    "ht2009_15min.gexf.gz",
    "hg_data_edges.xlsx",
];

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn each_public_file_gives_its_counts_or_is_refused_and_none_is_misread() {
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
        if REFUSED.contains(&files[0]) {
            run.assert_refused(1, files[0]);
            continue;
        }
        let info = &run.lines()[0];
        for (field, count) in expected["info"].as_object().unwrap() {
            assert_eq!(&info[field], count, "{field} of {files:?}");
        }
    }
}

#[test]
#[ignore = "needs THROUGHLINE_DATA"]
fn the_paper_solver_never_beats_the_proved_optimum_and_mostly_reaches_it() {
    for depth in ["1", "2"] {
        let (mut total, mut reached) = (0, 0);
        for (name, network) in
            [("primaryschool", PRIMARY_SCHOOL), ("highschool", HIGH_SCHOOL), ("dblp", DBLP), ("collegemsg", COLLEGE)]
        {
            let path = shared("cases", &format!("{name}.jsonl"));
            let cases = json_lines(&path);
            let answers =
                run("solve", network, &["--solver", "paper", "--depth", depth, "--batch", path.to_str().unwrap()]);
            assert_eq!(answers.len(), cases.len());
            for (case, answer) in cases.iter().zip(&answers) {
                let excess = answer["inefficiency"].as_f64().unwrap() - case["best"]["inefficiency"].as_f64().unwrap();
                assert!(excess > -1e-6, "{answer} is below {case}");
                total += 1;
                reached += usize::from(excess < 1e-6);
            }
        }
        println!("paper at depth {depth} reaches the optimum in {reached} of {total} cases");
        assert_eq!(total, 750);
        assert!(reached * 100 >= total * 80);
    }
}
