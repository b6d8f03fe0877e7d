//! Detecting a stream's format from its first lines. Waiting for more costs nothing until the first answer is due.

use super::line_tail::{LineTail, TailEvent};
use crate::cli::stderr_messages::print_message;
use crate::error::Result;
use crate::io::import::{ReadOptions, StreamLine, StreamLineReader, StreamPairs};
use crate::network::Time;
use crate::tracking::{ContactOutcome, Query, StreamBinner};

/// After this many rows the format is taken as detected, even if no window is full.
const MOST_ROWS: usize = 200;
/// Detection may fail until this many rows have come, because the first may be titles or a bad row.
const MOST_DOUBTFUL_ROWS: usize = 20;
const MOST_BYTES: usize = 8_000_000;

pub(super) struct DetectedFormat {
    pub(super) reader: StreamLineReader,
    pub(super) head: String,
    pub(super) has_ended: bool,
}

pub(super) fn detect_format(
    tail: &mut LineTail,
    options: &ReadOptions,
    binner: &StreamBinner,
    queries: &[Query],
) -> Result<DetectedFormat> {
    let window = queries.iter().map(|query| query.settings.window.get()).min().unwrap_or(1);
    let (mut head, mut rows) = (String::new(), 0);
    loop {
        let (line, has_ended) = match tail.next()? {
            TailEvent::Line(_, line) => (line, false),
            TailEvent::End(rest) => (rest, true),
            TailEvent::Idle => continue,
        };
        let is_row = !line.trim().is_empty() && !line.starts_with("# ") && !line.starts_with("% ");
        head.extend([line, "\n"]);
        rows += usize::from(is_row);
        let is_last = has_ended || rows >= MOST_ROWS || head.len() > MOST_BYTES;
        if !is_row && !is_last {
            continue;
        }
        let detected = StreamLineReader::detect(&tail.name, &head, options, binner.binning.directed);
        match detected.and_then(|reader| Ok((binner.for_clock(reader.clock)?, reader))) {
            Ok((binner, mut reader)) => {
                if is_last || fills_a_window(&mut reader, &head, binner, window) {
                    return Ok(DetectedFormat { reader, head, has_ended });
                }
            }
            Err(error) if is_last || rows >= MOST_DOUBTFUL_ROWS => return Err(error),
            Err(error) if rows == 2 => print_message("note", &format!("waiting for more lines, since so far {error}")),
            Err(_) => {}
        }
    }
}

/// Adds the contacts of one line. They share their times, so they share their fate too, unless one is a self-loop.
pub(super) fn add_contacts(
    binner: &mut StreamBinner,
    pairs: StreamPairs,
    times: &[[Time; 2]],
) -> Result<ContactOutcome> {
    let mut outcome = None;
    for [from, to] in pairs {
        let own = binner.add([&from, &to], times)?;
        outcome = outcome.filter(|earlier| *earlier != ContactOutcome::SelfLoop).or(Some(own));
    }
    Ok(outcome.unwrap_or(ContactOutcome::Kept))
}

fn fills_a_window(reader: &mut StreamLineReader, head: &str, mut binner: StreamBinner, window: usize) -> bool {
    let mut balance = 0;
    for (number, line) in (1..).zip(head.lines()) {
        balance += match reader.read(number, line) {
            Ok(StreamLine::Nothing) => 0,
            Ok(StreamLine::Contacts(pairs, times)) => match add_contacts(&mut binner, pairs, times) {
                Ok(ContactOutcome::Kept | ContactOutcome::Late | ContactOutcome::SelfLoop) => 1,
                _ => -1,
            },
            _ => -1,
        };
    }
    // A reading that rejects most rows is not yet the right one.
    balance > 0 && std::iter::from_fn(|| binner.take_closed()).nth(window - 1).is_some()
}
