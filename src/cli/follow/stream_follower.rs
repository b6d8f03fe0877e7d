//! The loop of `track --follow`: it reads lines as they arrive, prints each window's answer, and saves checkpoints.

use std::time::Duration;

use serde_json::Value;

use super::checkpoint_file::CheckpointWriter;
use super::followed_input::{FollowedInput, InputEvent};
use super::line_tail::LineFlaw;
use crate::cli::command_error::{CommandError, CommandResult};
use crate::cli::row_printer::RowPrinter;
use crate::cli::stderr_messages::print_message;
use crate::error::{Error, Result};
use crate::io::checkpoint::{FollowCheckpoint, LeftOutRows, StreamOffset};
use crate::io::import::{StreamRow, StreamRowReader};
use crate::text::{counted, with_commas};
use crate::tracking::ContactOutcome;

/// The checkpoint is saved no more often than this, because saving costs about as much as solving a window.
const SAVE_INTERVAL: Duration = Duration::from_secs(1);
/// The user is told once this many rows wait behind a quote that is still open.
const ROWS_WORTH_A_NOTE: usize = 10;

pub(super) struct StreamFollower<'a> {
    /// What messages call the pipe or the file that is being read.
    pub(super) name: String,
    pub(super) reader: StreamRowReader,
    pub(super) state: FollowCheckpoint,
    pub(super) writer: Option<CheckpointWriter<'a>>,
    pub(super) printer: &'a mut RowPrinter,
}

impl StreamFollower<'_> {
    /// Tracks the lines from which the format was detected. `rotations` says after how many of them a file ended.
    pub(super) fn take_head(&mut self, rotations: &[usize]) -> CommandResult {
        let (head, mut number) = (self.state.head.clone(), 0);
        self.state.is_before_head = false;
        for (index, line) in head.lines().enumerate() {
            if rotations.contains(&index) {
                self.take_rows(true)?;
                self.reader.start_next_file();
                number = 0;
            }
            number += 1;
            self.take_line(number, Ok(line))?;
        }
        Ok(())
    }

    pub(super) fn run(mut self, input: &mut FollowedInput) -> CommandResult {
        // Saving at once shows whether the path can be written, before more work is done.
        self.save(input.offset())?;
        loop {
            let has_paused = match input.next()? {
                InputEvent::Line(1, line) => {
                    let line = line.map(str::to_owned);
                    self.name.clone_from(&input.name);
                    self.take_line(1, line.as_deref().map_err(|flaw| *flaw))?
                }
                InputEvent::Line(number, line) => self.take_line(number, line)?,
                InputEvent::Idle => true,
                InputEvent::EndOfFile => {
                    self.take_rows(true)?;
                    self.save(input.offset())?;
                    self.reader.start_next_file();
                    false
                }
                InputEvent::End(rest) => {
                    // The last snapshots are saved while still open, in case the stream goes on another time.
                    let rest = rest.map(str::to_owned);
                    self.save(input.offset())?;
                    self.take_line(input.offset().lines + 1, rest.as_deref().map_err(|flaw| *flaw))?;
                    return self.finish();
                }
            };
            if has_paused
                && self.state.offset != input.offset()
                && self.writer.as_ref().is_some_and(|writer| writer.saved_at.elapsed() >= SAVE_INTERVAL)
            {
                self.save(input.offset())?;
            }
        }
    }

    /// Does nothing at a place that a later run could not take up: inside a row, or in a new file that has only a header
    /// so far, which every rotated file would match.
    pub(super) fn save(&mut self, offset: StreamOffset) -> Result<()> {
        let Self { reader, state, writer, .. } = self;
        let can_resume = reader.open_quote().is_none() && !reader.is_before_first_row;
        let Some(writer) = writer.as_mut().filter(|_| can_resume) else { return Ok(()) };
        (state.offset, state.is_rotated, state.column_order) = (offset, reader.is_rotated, reader.column_order.clone());
        writer.save(state)
    }

    /// Returns whether the line closed a snapshot.
    fn take_line(&mut self, number: usize, line: Result<&str, LineFlaw>) -> Result<bool, CommandError> {
        let line = match line {
            Ok(line) => line,
            Err(flaw) => {
                return Ok(self.report(number, ContactOutcome::Rejected(flaw.reason().to_owned())).map(|()| false)?);
            }
        };
        let waited = self.reader.open_quote();
        self.reader.push_line(number, line);
        let has_closed = self.take_rows(false)?;
        for warning in self.reader.take_warnings() {
            print_message("warning", &format!("{}: line {number}: {warning}", self.name));
        }
        if let waiting @ Some((first, ROWS_WORTH_A_NOTE)) = self.reader.open_quote()
            && waiting != waited
        {
            print_message(
                "note",
                &format!("{}: line {first} opens a quote, so the lines after it wait for its end", self.name),
            );
        }
        Ok(has_closed)
    }

    /// Tracks the rows that are complete, and returns whether they closed a snapshot.
    fn take_rows(&mut self, is_final: bool) -> Result<bool, CommandError> {
        let mut has_closed = false;
        while let Some((number, row)) = self.reader.next_row(is_final) {
            let outcome = match row.map_err(|error| error.at(format_args!("{}: line {number}", self.name)))? {
                StreamRow::Nothing => continue,
                StreamRow::Rejected(reason) => ContactOutcome::Rejected(reason),
                StreamRow::Contacts(pairs, times) => (self.state.tracker.add_row(number, pairs, times))
                    .unwrap_or_else(|_| ContactOutcome::Rejected("its time lies outside the calendar".to_owned())),
            };
            self.report_held_rows()?;
            self.report(number, outcome)?;
            has_closed |= self.print_closed_windows()?;
        }
        Ok(has_closed)
    }

    fn report_held_rows(&mut self) -> Result<()> {
        while let Some((number, outcome)) = self.state.tracker.next_left_out() {
            self.report(number, outcome)?;
        }
        Ok(())
    }

    fn report(&mut self, number: usize, outcome: ContactOutcome) -> Result<()> {
        let FollowCheckpoint { options, left_out, .. } = &mut self.state;
        let (count, kind, reason, way_out) = match outcome {
            ContactOutcome::Kept | ContactOutcome::Held => return Ok(()),
            ContactOutcome::SelfLoop => {
                left_out.self_loops += 1;
                return Ok(());
            }
            ContactOutcome::Late => {
                (&mut left_out.late, "late", "its snapshot has closed".to_owned(), "Allow more --lateness")
            }
            ContactOutcome::Rejected(reason) => (&mut left_out.rejected, "rejected", reason, "Mend or remove that row"),
        };
        let location = format!("{}: line {number}", self.name);
        if options.strict {
            return Err(Error::data(format!("{reason}. {way_out}")).at(location));
        }
        *count += 1;
        print_message(
            "warning",
            &format!("{location}: {reason}; the row is left out ({} {kind} so far)", with_commas(count)),
        );
        Ok(())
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
        self.take_rows(true)?;
        let (held, rejected) = (&self.state.tracker.stray_filter.held, self.state.left_out.rejected);
        let unconfirmed = held
            .front()
            .filter(|_| held.len() == 1 && self.state.tracker.binner.latest.is_some())
            .map(|row| row.number);
        self.state.tracker.finish();
        self.report_held_rows()?;
        if let Some(number) = unconfirmed.filter(|_| self.state.left_out.rejected == rejected) {
            print_message(
                "note",
                &format!("{}: line {number} jumps ahead, and no row follows to confirm it. It is kept", self.name),
            );
        }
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
