//! Checking that a checkpoint belongs to the command that resumes it.

use crate::cli::stderr_messages::print_message;
use crate::error::Error;
use crate::io::checkpoint::FollowCheckpoint;
use crate::io::import::ReadOptions;
use crate::network::Clock;
use crate::tracking::{Query, StreamBinner};

pub(super) fn check_is_same_job(
    saved: &FollowCheckpoint,
    options: &ReadOptions,
    queries: &[Query],
) -> Result<(), Error> {
    if let ([before], [now]) = (&saved.tracker.queries[..], queries)
        && before.id.is_none()
        && before.settings.question != now.settings.question
    {
        let setting = before.settings.question.as_setting();
        let flag = setting.map_or("--community".to_owned(), |(name, value)| format!("--{name} {value}"));
        return Err(Error::usage(format!(
            "the checkpoint was made for another question. Give {flag}, or name another checkpoint"
        )));
    }
    let lenient = |options: &ReadOptions| ReadOptions { strict: false, ..options.clone() };
    let differences = [
        (saved.tracker.queries != queries, "queries, or other settings for them"),
        (lenient(&saved.options) != lenient(options), "flags for reading"),
    ];
    differences.iter().find(|(differs, _)| *differs).map_or(Ok(()), |(_, what)| Err(other_job_error(what)))
}

/// Checks the saved snapshot settings against the flags', and restores the word for a time, which is not saved.
pub(super) fn resume_binner(saved: &mut StreamBinner, flags: &StreamBinner, clock: Clock) -> Result<(), Error> {
    if flags.for_clock(clock).is_ok_and(|converted| saved.has_same_settings(&converted)) {
        saved.clock.word = clock.word;
    } else if saved.has_same_settings(flags) {
        // Its snapshots were cut as if the times were seconds, and cannot be cut again.
        let counted = clock.word.map_or("snapshot", |word| word.name());
        print_message(
            "warning",
            &format!(
                "the checkpoint took the times as seconds, and so does this run. To count {counted}s, name another checkpoint"
            ),
        );
    } else {
        return Err(other_job_error("snapshots, or another lateness"));
    }
    Ok(())
}

fn other_job_error(what: &str) -> Error {
    Error::usage(format!("the checkpoint was made with other {what}. Give the same again, or name another checkpoint"))
}
