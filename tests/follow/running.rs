//! Starting runs, and the streams that they are given.

use std::fs;
use std::io::{BufRead, BufReader};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Child;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::Value;

use crate::common::{command, run};

pub const PLAY: &str = include_str!("../../public/samples/romeo-and-juliet.csv");
pub const ASKED: &str = "-q Juliet -q Mercutio -q Tybalt -q Friar+Laurence -q Paris --window 6 --lambda-in 2 --lambda-out 3 --snapshot 1 --format json";

/// It only ends a hang.
pub const PATIENCE: Duration = Duration::from_secs(120);

pub fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn tracking(arguments: &str, paths: &[&Path]) -> std::process::Command {
    let mut command = command();
    command.arg("track").args(arguments.split(' ').map(|argument| argument.replace('+', " "))).args(paths);
    command
}

/// A run that is killed when this is dropped.
pub struct Running(pub Child, Receiver<Value>, Receiver<String>);

impl Running {
    pub fn new(arguments: &str, paths: &[&Path]) -> Self {
        let (mut child, (sender, receiver)) = (tracking(arguments, paths).spawn().unwrap(), channel());
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        std::thread::spawn(move || {
            lines.map_while(Result::ok).try_for_each(|line| sender.send(serde_json::from_str(&line).unwrap()).ok())
        });
        let (messages, (sender, heard)) = (BufReader::new(child.stderr.take().unwrap()).lines(), channel());
        std::thread::spawn(move || messages.map_while(Result::ok).try_for_each(|line| sender.send(line).ok()));
        Self(child, receiver, heard)
    }

    /// Waits for a message with these words, and returns all since the last call.
    #[track_caller]
    pub fn said(&self, words: &str) -> String {
        let mut messages = String::new();
        while !messages.contains(words) {
            let message = self.2.recv_timeout(PATIENCE);
            assert!(message.is_ok(), "no message has {words:?}: {messages}");
            messages.extend(message);
        }
        messages
    }

    /// The answers up to that of the window which ends at `last`.
    pub fn through(&self, last: usize) -> Vec<Value> {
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

pub fn whole_play() -> Vec<Value> {
    run(&format!("track - {ASKED}"), PLAY).lines()
}

/// Where the first row of a scene ends, before its line end.
pub fn first_row_of(scene: usize) -> usize {
    let ending = format!(",{scene}\n");
    PLAY.find(&ending).unwrap() + ending.len() - 1
}

pub const HEADER: &str = "source,target,time\n";
pub const HOURLY: &str = "-q a -q b -q c --window 2 --snapshot 1h --format json";

/// Three rows for each of these hours, counted from the start of March 2021. The connector changes from hour to hour.
pub fn hourly_rows(hours: Range<usize>) -> String {
    let row = |(hour, minute, end): (usize, usize, &str)| {
        format!("{end},hub{},2021-03-{:02} {:02}:{minute}\n", hour % 7, 1 + hour / 24, hour % 24)
    };
    hours.flat_map(|hour| [(hour, 10, "a"), (hour, 30, "b"), (hour, 50, "c")]).map(row).collect()
}

/// The answers for the finished file of these hours.
pub fn hourly_answers(hours: Range<usize>) -> Vec<Value> {
    run(&format!("track - {HOURLY}"), format!("{HEADER}{}", hourly_rows(hours))).lines()
}

pub fn wait_until(mut is_done: impl FnMut() -> bool) {
    assert!((0..PATIENCE.as_millis() / 20).any(|_| {
        std::thread::sleep(Duration::from_millis(20));
        is_done()
    }));
}
