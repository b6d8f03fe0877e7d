//! Gathering a stream's first lines, to settle how it is read. Waiting costs nothing until the first answer is due.

use super::tail::{LineTail, TailEvent};
use crate::cli::output::print_message;
use crate::error::Result;
use crate::io::import::{ReadOptions, StreamLine, StreamLineReader};
use crate::tracking::{ContactOutcome, Cutting, Standing, StreamBinner};

/// Rows after which the reading is settled in any case.
const MOST_ROWS: usize = 200;
/// Up to here, what cannot be read may be titles or a bad first row.
const MOST_DOUBTFUL_ROWS: usize = 20;
const MOST_BYTES: usize = 8_000_000;

pub(super) struct DetectedFormat {
    pub(super) feed: StreamLineReader,
    pub(super) head: String,
    pub(super) has_ended: bool,
}

pub(super) fn detect_format(
    tail: &mut LineTail,
    options: &ReadOptions,
    cutting: Cutting,
    standing: &[Standing],
) -> Result<DetectedFormat> {
    let window = standing.iter().map(|standing| standing.settings.window.get()).min().unwrap_or(1);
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
        match StreamLineReader::settle(&tail.name, &head, options) {
            Ok(mut feed) => {
                if is_last || fills_a_window(&mut feed, &head, cutting, window) {
                    return Ok(DetectedFormat { feed, head, has_ended });
                }
            }
            Err(error) if is_last || rows >= MOST_DOUBTFUL_ROWS => return Err(error),
            Err(error) if rows == 2 => print_message("note", &format!("waiting for more lines, since so far {error}")),
            Err(_) => {}
        }
    }
}

fn fills_a_window(feed: &mut StreamLineReader, head: &str, cutting: Cutting, window: usize) -> bool {
    let (mut cutter, mut balance) = (StreamBinner::new(cutting, feed.clock), 0);
    for (number, line) in (1..).zip(head.lines()) {
        balance += match feed.read(number, line) {
            Ok(StreamLine::Nothing) => 0,
            Ok(StreamLine::Contact([from, to], times))
                if matches!(
                    cutter.add([&from, &to], times),
                    Ok(ContactOutcome::Kept | ContactOutcome::Late | ContactOutcome::SelfLoop)
                ) =>
            {
                1
            }
            _ => -1,
        };
    }
    // A reading that rejects most rows is not yet the right one.
    balance > 0 && std::iter::from_fn(|| cutter.closed()).nth(window - 1).is_some()
}
