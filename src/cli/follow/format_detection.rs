//! Detecting a stream's format from its first lines. Waiting for more costs nothing until the first answer is due.

use super::followed_input::{FollowedInput, InputEvent};
use crate::cli::stderr_messages::print_message;
use crate::error::Result;
use crate::io::checkpoint::StreamOffset;
use crate::io::import::{ReadOptions, StreamHead, StreamRow, StreamRowReader};
use crate::tracking::{ContactOutcome, Query, StreamBinner, StreamTracker};

/// After this many rows the format is taken as detected, even if no window is full.
const MOST_ROWS: usize = 200;
/// Detection may fail until this many rows have come, because the first may be titles or a bad row.
const MOST_DOUBTFUL_ROWS: usize = 20;
const MOST_BYTES: usize = 8_000_000;

pub(super) struct DetectedFormat {
    pub(super) reader: StreamRowReader,
    /// The whole lines that were read, which are yet to be tracked.
    pub(super) head: String,
    /// How many lines the head had at each rotation.
    pub(super) rotations: Vec<usize>,
    pub(super) has_ended: bool,
}

/// `earlier_lines` are those that a run before this one read without tracking them. `on_pause` gets the lines so far
/// whenever a file with new rows has no more.
pub(super) fn detect_format(
    input: &mut FollowedInput,
    earlier_lines: &str,
    options: &ReadOptions,
    (binner, queries): (&StreamBinner, &[Query]),
    mut on_pause: impl FnMut(&str, StreamOffset) -> Result<()>,
) -> Result<DetectedFormat> {
    let window = queries.iter().map(|query| query.settings.window.get()).min().unwrap_or(1);
    let (mut head, mut rotations, mut rest) = (StreamHead::default(), Vec::new(), None);
    let mut rows_at_last_pause = 0;
    let mut has_new_row = earlier_lines.lines().fold(false, |_, line| head.push_line(line, options.delimiter));
    loop {
        let is_last = rest.is_some() || head.rows >= MOST_ROWS || head.text.len() > MOST_BYTES;
        if has_new_row || is_last {
            let text = rest.as_ref().map_or_else(|| head.text.clone(), |rest| format!("{}{rest}\n", head.text));
            let detect = || read_head(&input.name, &text, options, binner);
            match detect() {
                Ok((mut trial, binner)) => {
                    if is_last || fills_a_window(&mut trial, &text, binner, window) {
                        let (reader, has_ended) = (detect()?.0, rest.is_some());
                        return Ok(DetectedFormat { reader, head: head.text, rotations, has_ended });
                    }
                }
                Err(error) if is_last || head.rows >= MOST_DOUBTFUL_ROWS => return Err(error),
                Err(error) if head.rows == 2 => {
                    print_message("note", &format!("waiting for more lines, since so far {error}"));
                }
                Err(_) => {}
            }
        }
        has_new_row = false;
        match input.next()? {
            InputEvent::Line(_, Ok(line)) => has_new_row = head.push_line(line, options.delimiter),
            InputEvent::End(Ok(line)) => rest = Some(line.to_owned()),
            InputEvent::Line(_, Err(flaw)) | InputEvent::End(Err(flaw)) => {
                let number = head.text.lines().count() + 1 - rotations.last().unwrap_or(&0);
                return Err(flaw.error().at(format_args!("{}: line {number}", input.name)));
            }
            InputEvent::EndOfFile => rotations.push(head.text.lines().count()),
            InputEvent::Idle if head.rows > rows_at_last_pause.max(1) => {
                rows_at_last_pause = head.rows;
                on_pause(&head.text, input.offset())?;
            }
            InputEvent::Idle => {}
        }
    }
}

/// Also fails if the snapshot width does not suit the times, since every row would then be rejected.
fn read_head(
    name: &str,
    head: &str,
    options: &ReadOptions,
    binner: &StreamBinner,
) -> Result<(StreamRowReader, StreamBinner)> {
    let reader = StreamRowReader::detect(name, head, options, binner.binning.directed)?;
    let binner = binner.for_clock(reader.layout.clock)?;
    binner.width.bin(reader.layout.usual_time, binner.clock).map_err(|error| error.at(name))?;
    Ok((reader, binner))
}

fn fills_a_window(reader: &mut StreamRowReader, head: &str, binner: StreamBinner, window: usize) -> bool {
    let (mut tracker, mut balance) = (StreamTracker::starting_at(0, binner, Vec::new()), 0);
    for (number, line) in (1..).zip(head.lines()) {
        reader.push_line(number, line);
        while let Some((number, row)) = reader.next_row(false) {
            balance += match row {
                Ok(StreamRow::Nothing) => 0,
                Ok(StreamRow::Contacts(pairs, times)) => match tracker.add_row(number, pairs, times) {
                    Ok(ContactOutcome::Rejected(_)) | Err(_) => -1,
                    Ok(_) => 1,
                },
                _ => -1,
            };
        }
    }
    // A reading that rejects most rows is not yet the right one.
    balance > 0 && std::iter::from_fn(|| tracker.binner.take_closed()).nth(window - 1).is_some()
}
