//! `--output` holds each window exactly once, and standard output gets one header.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::common::{finish, run};
use crate::running::{HEADER, HOURLY, Running, folder, hourly_rows, tracking, wait_until};

const ADAPTING: &str = "-q a -q b -q c --window 3 --snapshot 1h --lambda-in 2 --lambda-out 2";

fn writing(folder: &Path, flags: &str) -> Command {
    let mut command = tracking(&format!("- --follow {flags} --checkpoint"), &[&folder.join("state")]);
    command.arg("--output").arg(folder.join("answers"));
    command
}

#[test]
fn the_output_holds_each_window_once_after_kills_at_random_moments() {
    let text = format!("{HEADER}{}{}", hourly_rows(0..300), hourly_rows(320..700));
    for (seed, format) in [(1, "csv"), (2, "json")] {
        let (folder, flags) = (folder("kills"), format!("{ADAPTING} --format {format}"));
        let (mut random, mut fed, mut sizes) = (oorandom::Rand32::new(seed), 0, Vec::new());
        while fed < text.len() {
            let mut child = writing(&folder, &flags).spawn().unwrap();
            let mut pipe = child.stdin.take().unwrap();
            // One run in five lives long enough to save a checkpoint in mid-stream.
            let saves = random.rand_range(0..5) == 0;
            let [first, second] = [0; 2].map(|_| {
                fed = text.len().min(fed + random.rand_range(0..2500) as usize);
                fed
            });
            pipe.write_all(&text.as_bytes()[..first]).unwrap();
            std::thread::sleep(Duration::from_millis(if saves { 1100 } else { 0 }));
            pipe.write_all(&text.as_bytes()[first..second]).unwrap();
            std::thread::sleep(Duration::from_micros(random.rand_range(0..40_000).into()));
            child.kill().unwrap();
            child.wait().unwrap();
            sizes.push(fs::metadata(folder.join("answers")).map_or(0, |file| file.len()));
            // A kill can also come in the middle of a write.
            if folder.join("state").exists() {
                File::options().append(true).open(folder.join("answers")).unwrap().write_all(b"half a li").unwrap();
            }
        }
        sizes.dedup();
        assert!(sizes.len() > 3, "the runs were killed before they wrote anything");
        for _ in 0..2 {
            let last = finish(&mut writing(&folder, &flags), text.as_bytes());
            assert_eq!((last.code, &*last.out), (Some(0), ""), "{}", last.err);
            assert!(fs::read_to_string(folder.join("answers")).unwrap() == run(&format!("track - {flags}"), &text).out);
        }
    }
}

#[test]
fn a_stream_that_ended_before_its_format_was_sure_is_resumed_whole() {
    let (folder, flags) = (folder("short"), format!("{ADAPTING} --format csv"));
    for hours in [3, 3, 9, 12] {
        let text = format!("{HEADER}{}", hourly_rows(0..hours));
        assert_eq!(finish(&mut writing(&folder, &flags), text.trim_end().as_bytes()).code, Some(0));
        assert_eq!(fs::read_to_string(folder.join("answers")).unwrap(), run(&format!("track - {flags}"), &text).out);
    }
}

#[test]
fn an_output_that_does_not_fit_the_checkpoint_is_refused_and_left_alone() {
    let (folder, text) = (folder("misfit"), format!("{HEADER}{}", hourly_rows(0..9)));
    let (answers, state) = (folder.join("answers"), folder.join("state"));
    let refuse = |mut command: Command, code, message| {
        let before = fs::read(&answers).unwrap();
        finish(&mut command, text.as_bytes()).assert_refused(code, message);
        assert_eq!(fs::read(&answers).unwrap(), before);
    };
    fs::write(&answers, "my notes").unwrap();
    refuse(writing(&folder, HOURLY), 2, "it is not empty");
    fs::remove_file(&answers).unwrap();
    assert_eq!(finish(&mut writing(&folder, HOURLY), text.as_bytes()).code, Some(0));
    refuse(writing(&folder, &HOURLY.replace("json", "csv")), 2, "Give --format json again");
    refuse(writing(&folder, &HOURLY.replace("1h", "2h")), 2, "other snapshots");
    refuse(tracking(&format!("- --follow {HOURLY} --checkpoint"), &[&state]), 2, "Give --output again");
    refuse(tracking(&format!("- --follow {HOURLY} --output"), &[&answers]), 2, "--checkpoint");
    refuse(
        tracking(&format!("- --follow {HOURLY} --output"), &[&answers, Path::new("--checkpoint"), &answers]),
        2,
        "a file of its own",
    );
    fs::write(&answers, fs::read_to_string(&answers).unwrap().replace("hub1", "hub9")).unwrap();
    refuse(writing(&folder, HOURLY), 1, "does not hold the answers");
}

#[test]
fn two_runs_cannot_write_one_output() {
    let (folder, text) = (folder("locked"), format!("{HEADER}{}", hourly_rows(0..9)));
    let paths = [&*folder.join("state"), Path::new("--output"), &folder.join("answers")];
    let mut first = Running::new(&format!("- --follow {HOURLY} --checkpoint"), &paths);
    first.0.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    wait_until(|| folder.join("state").exists());
    finish(&mut writing(&folder, HOURLY), text.as_bytes()).assert_refused(2, "another run is writing");
}

#[test]
fn a_resumed_run_adds_no_second_header_to_a_file_but_gives_a_pipe_its_own() {
    let folder = folder("appended");
    let follow = |hours, stdout: Stdio| {
        let mut command =
            tracking(&format!("- --follow {ADAPTING} --format csv --checkpoint"), &[&folder.join("state")]);
        finish(command.stdout(stdout), format!("{HEADER}{}", hourly_rows(0..hours)).as_bytes()).out
    };
    for hours in [6, 9] {
        follow(hours, File::options().append(true).create(true).open(folder.join("answers")).unwrap().into());
    }
    let answers = fs::read_to_string(folder.join("answers")).unwrap();
    assert_eq!((answers.matches("first_time").count(), answers.lines().count()), (1, 9));
    assert_eq!(follow(12, Stdio::piped()).matches("first_time").count(), 1);
}

#[test]
fn a_run_whose_reader_has_gone_says_that_windows_may_be_lost() {
    let state = folder("reader-gone").join("state");
    let mut child = tracking(&format!("- --follow {HOURLY} --checkpoint"), &[&state]).spawn().unwrap();
    drop(child.stdout.take());
    // This is more than a pipe holds, in case another test's fork has the pipe open for a moment.
    let _ = child.stdin.take().unwrap().write_all(format!("{HEADER}{}", hourly_rows(0..700)).as_bytes());
    let messages = String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap();
    assert!(messages.contains("the reader of the answers has gone") && messages.contains("--output"), "{messages}");
}
