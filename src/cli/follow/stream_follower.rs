//! The loop of `track --follow`: it reads lines as they arrive, prints each window's answer, and saves checkpoints.

use std::path::Path;
use std::time::{Duration, Instant};

use serde_json::Value;

use super::checkpoint_file::{load_checkpoint, save_checkpoint};
use super::format_detection::{DetectedFormat, add_contacts, detect_format};
use super::line_tail::{LineTail, TailEvent};
use crate::cli::command_error::{CommandError, CommandResult};
use crate::cli::row_printer::RowPrinter;
use crate::cli::stderr_messages::print_message;
use crate::error::Error;
use crate::io::checkpoint::{FollowCheckpoint, LeftOutRows, StreamOffset};
use crate::io::import::{ReadOptions, StreamLine, StreamLineReader};
use crate::network::{Clock, SnapshotWidth, WidthKind};
use crate::text::{counted, with_commas};
use crate::tracking::{ContactOutcome, Query, StreamBinner, StreamTracker};

/// The checkpoint is saved no more often than this, because saving costs about as much as solving a window.
const SAVE_INTERVAL: Duration = Duration::from_secs(1);

struct StreamFollower<'a> {
    name: String,
    reader: StreamLineReader,
    state: FollowCheckpoint,
    printer: &'a mut RowPrinter,
}

/// Tracks the queries until the stream ends. The binner's clock is replaced by the one detected from the stream's first
/// lines.
pub(crate) fn follow(
    (path, mut options): (&Path, ReadOptions),
    binner: StreamBinner,
    queries: Vec<Query>,
    checkpoint: Option<&Path>,
    printer: &mut RowPrinter,
) -> CommandResult {
    let saved = checkpoint.map(load_checkpoint).transpose()?.flatten();
    if let Some(saved) = &saved {
        options.trusts_first_guess = saved.options.trusts_first_guess;
        check_is_same_job(saved, &options, &queries)?;
    }
    let mut tail = LineTail::open(path, saved.as_ref().map(|saved| saved.offset).unwrap_or_default())?;
    let is_resumed = saved.is_some();
    let DetectedFormat { reader, head, has_ended } = match &saved {
        Some(FollowCheckpoint { head, .. }) => DetectedFormat {
            reader: StreamLineReader::detect(&tail.name, head, &options, binner.binning.directed)?,
            head: head.clone(),
            has_ended: false,
        },
        None => detect_format(&mut tail, &options, &binner, &queries)?,
    };
    reader.report.notes.iter().for_each(|note| print_message("note", note));
    let state = match saved {
        Some(mut saved) => {
            resume_binner(&mut saved.tracker.binner, &binner, reader.clock)?;
            FollowCheckpoint { options, ..saved }
        }
        None => {
            let tracker = StreamTracker::starting_at(0, binner.for_clock(reader.clock)?, queries);
            let (offset, left_out) = Default::default();
            FollowCheckpoint { options, head: head.clone(), offset, left_out, tracker }
        }
    };
    if let width @ SnapshotWidth(WidthKind::Clock(..)) = state.tracker.binner.width
        && !reader.is_real
    {
        print_message("note", &format!("a snapshot width of {width} takes the times as seconds"));
    }
    let mut follower = StreamFollower { name: tail.name.clone(), reader, state, printer };
    if is_resumed {
        print_message("note", &format!("resuming after line {}", with_commas(tail.offset.lines)));
    } else {
        for (number, line) in (1..=tail.offset.lines).zip(head.lines()) {
            follower.take_line(number, line)?;
        }
    }
    // A stream that ended this early gets no checkpoint: it has too few lines for a later run to detect its format.
    follower.run(&mut tail, checkpoint.filter(|_| !has_ended))
}

fn check_is_same_job(saved: &FollowCheckpoint, options: &ReadOptions, queries: &[Query]) -> Result<(), Error> {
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
fn resume_binner(saved: &mut StreamBinner, flags: &StreamBinner, clock: Clock) -> Result<(), Error> {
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

impl StreamFollower<'_> {
    fn run(mut self, tail: &mut LineTail, checkpoint: Option<&Path>) -> CommandResult {
        let save = |state: &mut FollowCheckpoint, offset: StreamOffset| {
            state.offset = offset;
            checkpoint.map_or(Ok(()), |path| save_checkpoint(path, state)).map(|()| Instant::now())
        };
        // Saving at once shows whether the path can be written, before any work is done.
        let mut saved_at = save(&mut self.state, tail.offset)?;
        loop {
            let has_paused = match tail.next()? {
                TailEvent::Line(number, line) => self.take_line(number, line)?,
                TailEvent::Idle => true,
                TailEvent::End(rest) => {
                    // The last snapshots are saved while still open, in case the stream goes on another time.
                    let rest = rest.to_owned();
                    save(&mut self.state, tail.offset)?;
                    self.take_line(tail.offset.lines + 1, &rest)?;
                    return self.finish();
                }
            };
            if has_paused && self.state.offset.lines < tail.offset.lines && saved_at.elapsed() >= SAVE_INTERVAL {
                saved_at = save(&mut self.state, tail.offset)?;
            }
        }
    }

    /// Returns whether the line closed a snapshot.
    fn take_line(&mut self, number: usize, line: &str) -> Result<bool, CommandError> {
        let FollowCheckpoint { options, left_out, tracker, .. } = &mut self.state;
        let location = || format!("{}: line {number}", self.name);
        let outcome = match self.reader.read(number, line).map_err(|error| error.at(location()))? {
            StreamLine::Nothing => return Ok(false),
            StreamLine::Rejected(reason) => ContactOutcome::Rejected(reason),
            StreamLine::Contacts(pairs, times) => {
                add_contacts(&mut tracker.binner, pairs, times).map_err(|error| error.at(location()))?
            }
        };
        let (count, kind, reason, way_out) = match outcome {
            ContactOutcome::Kept => return self.print_closed_windows(),
            ContactOutcome::SelfLoop => {
                left_out.self_loops += 1;
                return Ok(false);
            }
            ContactOutcome::Late => {
                (&mut left_out.late, "late", "its snapshot has closed".to_owned(), "Allow more --lateness")
            }
            ContactOutcome::Rejected(reason) => (&mut left_out.rejected, "rejected", reason, "Mend or remove that row"),
        };
        if options.strict {
            return Err(Error::data(format!("{reason}. {way_out}")).at(location()).into());
        }
        *count += 1;
        print_message(
            "warning",
            &format!("{}: {reason}; the row is left out ({} {kind} so far)", location(), with_commas(count)),
        );
        Ok(false)
    }

    /// Returns whether any snapshot had closed.
    fn print_closed_windows(&mut self) -> Result<bool, CommandError> {
        let (tracker, mut has_closed) = (&mut self.state.tracker, false);
        while let Some(updates) = tracker.advance()? {
            self.printer.updates(&tracker.queries, &updates, &Value::Null)?;
            self.printer.flush()?;
            has_closed = true;
        }
        Ok(has_closed)
    }

    fn finish(mut self) -> CommandResult {
        self.state.tracker.finish();
        self.print_closed_windows()?;
        let (LeftOutRows { late, rejected, self_loops }, window) = (self.state.left_out, &self.state.tracker.window);
        let counts = [(late, "late row"), (rejected, "rejected row"), (self_loops, "self-loop")]
            .map(|(count, noun)| counted(count, noun));
        let snapshots = counted(window.next_position(), "snapshot");
        print_message("note", &format!("the stream ended after {snapshots}. Left out: {}", counts.join(", ")));
        if !window.is_full() {
            print_message(
                "warning",
                "a window was never filled, and so has no answer. Use a smaller --window or --snapshot",
            );
        }
        Ok(())
    }
}
