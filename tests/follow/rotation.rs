//! A file is followed by its name, however its log is rotated.

use std::fs::{self, File};
use std::io::Write;
use std::ops::Range;
use std::path::{Path, PathBuf};

use flate2::write::GzEncoder;

use crate::common::finish;
use crate::running::{HEADER, HOURLY, Running, folder, hourly_answers, hourly_rows, tracking, wait_until};

fn log_of(hours: Range<usize>) -> String {
    format!("{HEADER}{}", hourly_rows(hours))
}

fn append(path: &Path, text: &str) {
    File::options().append(true).create(true).open(path).unwrap().write_all(text.as_bytes()).unwrap();
}

struct Log {
    path: PathBuf,
    checkpoint: PathBuf,
}

impl Log {
    /// A run that has answered the windows of the first five hours, but for the last, which is open.
    fn started(name: &str) -> (Self, Running) {
        let folder = folder(name);
        let log = Self { path: folder.join("contacts.csv"), checkpoint: folder.join("state") };
        fs::write(&log.path, log_of(0..5)).unwrap();
        let running = log.follow();
        assert_eq!(running.through(3), hourly_answers(0..4));
        (log, running)
    }

    fn stopped(name: &str) -> Self {
        let (log, _running) = Self::started(name);
        log.wait_for_save_after(16);
        log
    }

    fn follow(&self) -> Running {
        Running::new(&format!("--follow {HOURLY} --checkpoint"), &[&self.checkpoint, &self.path])
    }

    fn wait_for_save_after(&self, line: usize) {
        wait_until(|| {
            fs::read_to_string(&self.checkpoint).is_ok_and(|state| state.contains(&format!(r#""lines":{line},"#)))
        });
    }

    fn beside(&self, name: &str) -> PathBuf {
        self.path.with_file_name(name)
    }
}

/// Asserts that the run goes on to the answers of the first `hours`, and returns its messages up to `words`.
#[track_caller]
fn assert_goes_on(running: &Running, hours: usize, words: &str) -> String {
    assert_eq!(running.through(hours - 2), hourly_answers(0..hours - 1)[3..]);
    running.said(words)
}

#[test]
fn a_file_that_is_rewritten_past_the_old_offset_is_read_from_its_start() {
    let (log, running) = Log::started("rewritten");
    // One write with no truncation, so that the file is never shorter.
    File::options().write(true).open(&log.path).unwrap().write_all(log_of(5..20).as_bytes()).unwrap();
    assert!(
        assert_goes_on(&running, 20, "from its start").contains("Any rows that followed line 16 of that are missed")
    );
}

#[test]
fn a_file_that_is_copied_and_truncated_is_finished_from_its_copy() {
    let (log, running) = Log::started("copied");
    fs::write(log.beside("contacts.csv.1"), log_of(0..8)).unwrap();
    fs::write(&log.path, "").unwrap();
    assert_goes_on(&running, 8, "read from");
    // A writer that goes on at its old offset leaves a hole.
    append(&log.path, &("\0".repeat(2_500_000) + &hourly_rows(8..12)));
    assert_eq!(running.through(10), hourly_answers(0..11)[6..]);
    assert!(!running.said("from its start").contains("missed"));
}

#[test]
fn a_renamed_file_is_finished_before_the_new_one_is_read() {
    let (log, running) = Log::started("renamed");
    let old = log.beside("yesterday");
    fs::rename(&log.path, &old).unwrap();
    running.said("it has been renamed or removed");
    fs::write(&log.path, "").unwrap();
    append(&old, hourly_rows(5..8).trim_end());
    append(&log.path, &log_of(8..12));
    assert_goes_on(&running, 12, "rotated after line 25");
    append(&old, "\na,b,2021-03-01 11:55\n");
    running.said("the old file is still being written to");
}

#[test]
fn a_file_that_is_replaced_by_a_longer_version_is_read_on() {
    let (log, running) = Log::started("replaced");
    fs::write(log.beside("draft"), log_of(0..12) + "a,b,never\n").unwrap();
    fs::rename(log.beside("draft"), &log.path).unwrap();
    assert!(!assert_goes_on(&running, 12, "line 38").contains("late"));
}

#[test]
fn a_resumed_run_reads_every_file_that_was_rotated_while_it_was_away() {
    let log = Log::stopped("away");
    let mut packed = GzEncoder::new(File::create(log.beside("contacts.csv.3.gz")).unwrap(), Default::default());
    packed.write_all(log_of(0..7).as_bytes()).unwrap();
    packed.finish().unwrap();
    for (name, hours) in [("contacts.csv.2", 7..9), ("contacts.csv.1", 9..11), ("contacts.csv", 11..14)] {
        fs::write(log.beside(name), log_of(hours)).unwrap();
    }
    let messages = assert_goes_on(&log.follow(), 14, "contacts.csv from its start");
    assert!(messages.contains("contacts.csv.3.gz") && !messages.contains("warning"), "{messages}");
}

#[test]
fn a_resumed_run_says_what_it_missed_if_the_old_file_is_gone() {
    let log = Log::stopped("gone");
    let saved = fs::read(&log.checkpoint).unwrap();
    fs::write(&log.path, log_of(5..12)).unwrap();
    fs::write(log.beside("other.csv"), log_of(5..12)).unwrap();
    for (flags, path, message) in
        [(" --strict", &log.path, "are missed. Put the old"), ("", &log.beside("other.csv"), "does not begin as")]
    {
        let arguments = format!("--follow {HOURLY}{flags} --checkpoint");
        finish(&mut tracking(&arguments, &[&log.checkpoint, path]), b"").assert_refused(1, message);
        assert_eq!(fs::read(&log.checkpoint).unwrap(), saved);
    }
    assert_goes_on(&log.follow(), 12, "Any rows that followed line 16 of that are missed");
}

#[test]
fn the_new_files_header_says_where_its_columns_are_even_after_a_restart() {
    let (log, running) = Log::started("reordered");
    let reordered = |hours| {
        let row = |row: &str| row.rsplit_once(',').map(|(ends, time)| format!("{time},x,{ends}\n")).unwrap();
        hourly_rows(hours).lines().map(row).collect::<String>()
    };
    fs::remove_file(&log.path).unwrap();
    append(&log.path, &format!("time,site,source,target\n{}", reordered(5..8)));
    assert_goes_on(&running, 8, "from its start");
    log.wait_for_save_after(10);
    drop(running);

    append(&log.path, &reordered(8..10));
    let running = log.follow();
    assert_eq!(running.through(8), hourly_answers(0..9)[6..]);
    fs::remove_file(&log.path).unwrap();
    append(&log.path, "source,target,day\n");
    running.said("line 1: the new file has no column \"time\"");
}

#[test]
fn a_log_that_is_copied_and_truncated_when_only_its_header_was_read_is_not_skipped() {
    let (log, running) = Log::started("only-header");
    fs::rename(&log.path, log.beside("contacts.csv.2")).unwrap();
    fs::write(&log.path, HEADER).unwrap();
    running.said("from its start");
    // A file's time of writing may lag the clock by a tick.
    std::thread::sleep(std::time::Duration::from_millis(200));
    fs::write(log.beside("draft"), log_of(5..8)).unwrap();
    fs::rename(log.beside("draft"), log.beside("contacts.csv.1")).unwrap();
    assert_goes_on(&running, 8, "contacts.csv.1");
    append(&log.path, &hourly_rows(8..12));
    assert_eq!(running.through(10), hourly_answers(0..11)[6..]);
}

#[test]
fn a_run_that_is_stopped_before_its_first_answer_keeps_its_rows_through_a_rotation() {
    let folder = folder("early");
    let log = Log { path: folder.join("contacts.csv"), checkpoint: folder.join("state") };
    fs::write(&log.path, log_of(0..1)).unwrap();
    let running = log.follow();
    log.wait_for_save_after(4);
    drop(running);
    append(&log.path, &hourly_rows(1..2));
    fs::rename(&log.path, log.beside("contacts.csv.1")).unwrap();
    fs::write(&log.path, log_of(2..6)).unwrap();
    assert_eq!(log.follow().through(4), hourly_answers(0..5));
}

#[test]
fn a_backup_is_passed_over_and_a_log_that_cannot_be_unpacked_is_named() {
    let log = Log::stopped("backup");
    for (name, hours) in
        [("contacts.csv.20210301", 0..5), ("contacts.old", 0..8), ("contacts.csv.1.xz", 0..0), ("contacts.csv", 8..12)]
    {
        std::thread::sleep(std::time::Duration::from_millis(30));
        fs::write(log.beside(name), log_of(hours)).unwrap();
    }
    assert_goes_on(&log.follow(), 12, "contacts.csv.1.xz is packed with something other than gzip");
}
