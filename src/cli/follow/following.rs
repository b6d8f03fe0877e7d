//! From arriving lines to printed answers.

use std::path::Path;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::checkpoint::{load, save};
use super::settling::{DetectedFormat, detect_format};
use super::tail::{LineTail, StreamOffset, TailEvent};
use crate::cli::output::{RowPrinter, print_message};
use crate::cli::run::CommandError;
use crate::error::Error;
use crate::io::import::{ReadOptions, StreamLine, StreamLineReader};
use crate::text::{counted, grouped};
use crate::tracking::{ContactOutcome, Cutting, Standing, StreamBinner, StreamTracker};

/// Saving costs about as much as a window does.
const SAVE_GAP: Duration = Duration::from_secs(1);

/// All that a checkpoint holds. No field may be renamed.
#[derive(Serialize, Deserialize)]
struct State {
    options: ReadOptions,
    /// The first lines, which settle how all are read.
    head: String,
    place: StreamOffset,
    late: usize,
    rejected: usize,
    self_loops: usize,
    watch: StreamTracker,
}

struct StreamFollower<'a> {
    name: String,
    feed: StreamLineReader,
    state: State,
    printer: &'a mut RowPrinter,
}

pub(crate) fn follow(
    (path, options): (&Path, ReadOptions),
    cutting: Cutting,
    standing: Vec<Standing>,
    checkpoint: Option<&Path>,
    printer: &mut RowPrinter,
) -> Result<(), CommandError> {
    let saved: Option<State> = checkpoint.map(load).transpose()?.flatten();
    if let Some(saved) = &saved {
        let (watch, unstrict) =
            (&saved.watch, |options: &ReadOptions| ReadOptions { strict: false, ..options.clone() });
        let differences = [
            (watch.standing != standing, "queries, or other settings for them"),
            (watch.cutter.cutting != cutting, "snapshots, or another lateness"),
            (unstrict(&saved.options) != unstrict(&options), "flags for reading"),
        ];
        if let Some((_, what)) = differences.iter().find(|(differs, _)| *differs) {
            return Err(Error::usage(format!(
                "the checkpoint was made with other {what}. Give the same again, or name another checkpoint"
            ))
            .into());
        }
    }
    let mut tail = LineTail::open(path, saved.as_ref().map(|saved| saved.place).unwrap_or_default())?;
    let is_resumed = saved.is_some();
    let DetectedFormat { feed, head, has_ended } = match &saved {
        Some(State { head, .. }) => DetectedFormat {
            feed: StreamLineReader::settle(&tail.name, head, &options)?,
            head: head.clone(),
            has_ended: false,
        },
        None => detect_format(&mut tail, &options, cutting, &standing)?,
    };
    feed.report.notes.iter().for_each(|note| print_message("note", note));
    let state = match saved {
        Some(saved) => State { options, ..saved },
        None => {
            let watch = StreamTracker::new(StreamBinner::new(cutting, feed.clock), standing);
            State {
                options,
                head: head.clone(),
                place: StreamOffset::default(),
                late: 0,
                rejected: 0,
                self_loops: 0,
                watch,
            }
        }
    };
    let mut follower = StreamFollower { name: tail.name.clone(), feed, state, printer };
    if is_resumed {
        print_message("note", &format!("resuming after line {}", grouped(tail.place.lines)));
    } else {
        for (number, line) in (1..=tail.place.lines).zip(head.lines()) {
            follower.take(number, line)?;
        }
    }
    // A later run should settle on more than a stream that ended this early.
    follower.run(&mut tail, checkpoint.filter(|_| !has_ended))
}

impl StreamFollower<'_> {
    fn run(mut self, tail: &mut LineTail, checkpoint: Option<&Path>) -> Result<(), CommandError> {
        let keep = |state: &mut State, place: &StreamOffset| {
            state.place = *place;
            checkpoint.map_or(Ok(()), |path| save(path, state)).map(|()| Instant::now())
        };
        // At once, so that a path which cannot be written is known before any work is done.
        let mut saved_at = keep(&mut self.state, &tail.place)?;
        loop {
            let has_paused = match tail.next()? {
                TailEvent::Line(number, line) => self.take(number, line)?,
                TailEvent::Idle => true,
                TailEvent::End(rest) => {
                    // The last snapshots are saved while still open, in case the stream goes on another time.
                    let rest = rest.to_owned();
                    keep(&mut self.state, &tail.place)?;
                    self.take(tail.place.lines + 1, &rest)?;
                    return self.finish();
                }
            };
            if has_paused && self.state.place.lines < tail.place.lines && saved_at.elapsed() >= SAVE_GAP {
                saved_at = keep(&mut self.state, &tail.place)?;
            }
        }
    }

    /// Returns whether it closed a snapshot.
    fn take(&mut self, number: usize, line: &str) -> Result<bool, CommandError> {
        let (state, place) = (&mut self.state, || format!("{}: line {number}", self.name));
        let fate = match self.feed.read(number, line).map_err(|error| error.at(place()))? {
            StreamLine::Nothing => return Ok(false),
            StreamLine::Rejected(reason) => ContactOutcome::Rejected(reason),
            StreamLine::Contact([from, to], times) => {
                state.watch.cutter.add([&from, &to], times).map_err(|error| error.at(place()))?
            }
        };
        let (count, kind, reason, way_out) = match fate {
            ContactOutcome::Kept => return self.print_closed(),
            ContactOutcome::SelfLoop => {
                state.self_loops += 1;
                return Ok(false);
            }
            ContactOutcome::Late => {
                (&mut state.late, "late", "its snapshot has closed".to_owned(), "Allow more --lateness")
            }
            ContactOutcome::Rejected(reason) => (&mut state.rejected, "rejected", reason, "Mend or remove that row"),
        };
        if state.options.strict {
            return Err(Error::data(format!("{reason}. {way_out}")).at(place()).into());
        }
        *count += 1;
        print_message(
            "warning",
            &format!("{}: {reason}; the row is left out ({} {kind} so far)", place(), grouped(count)),
        );
        Ok(false)
    }

    fn print_closed(&mut self) -> Result<bool, CommandError> {
        let before = self.state.watch.position;
        while let Some(rows) = self.state.watch.advance(self.printer.is_for_people())? {
            rows.into_iter().try_for_each(|row| self.printer.row([row.into()]))?;
            self.printer.flush()?;
        }
        Ok(self.state.watch.position > before)
    }

    fn finish(mut self) -> Result<(), CommandError> {
        self.state.watch.cutter.finish(None);
        self.print_closed()?;
        let State { late, rejected, self_loops, watch, .. } = &self.state;
        let counts = [(late, "late row"), (rejected, "rejected row"), (self_loops, "self-loop")]
            .map(|(&count, noun)| counted(count, noun));
        print_message(
            "note",
            &format!("the stream ended after {}. Left out: {}", counted(watch.position, "snapshot"), counts.join(", ")),
        );
        if watch.standing.iter().any(|standing| standing.settings.window.get() > watch.position) {
            print_message(
                "warning",
                "a window was never filled, and so has no answer. Use a smaller --window or --snapshot",
            );
        }
        Ok(())
    }
}
