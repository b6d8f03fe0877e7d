use std::collections::VecDeque;
use std::io::BufRead;

use super::cells::{BadQuote, Cells};
use super::lines::{LONGEST_LINE, Lines};
use crate::error::Result;
use crate::import::Delimiter;

/// A quote still open after this many lines is taken to be a stray one.
const MOST_LINES_IN_A_CELL: usize = 200;

/// A row that is not blank. It spans several lines if a quoted cell does.
#[derive(Clone, Debug, Default)]
pub(super) struct Record {
    pub(super) line: usize,
    pub(super) text: String,
    pub(super) cells: Cells,
    pub(super) bad_quote: Option<BadQuote>,
}

impl Record {
    /// Starts as a comment does. It may still be a row: `#rust,#wasm,3`.
    pub(super) fn is_marked(&self) -> bool {
        self.text.trim_start().starts_with(['#', '%'])
    }

    /// Starts as only a comment does: with marks, then a space or nothing.
    pub(super) fn is_plain_comment(&self) -> bool {
        self.is_marked()
            && self.text.trim_start().trim_start_matches(['#', '%']).chars().next().is_none_or(char::is_whitespace)
    }

    pub(super) fn spans_lines(&self) -> bool {
        self.text.contains('\n')
    }
}

pub(super) struct Records<R> {
    lines: Lines<R>,
    delimiter: Delimiter,
    /// Lines read in search of a closing quote that never came. They are rows in their own right.
    read_ahead: VecDeque<(usize, String)>,
}

impl<R: BufRead> Records<R> {
    pub(super) fn new(input: R, delimiter: Delimiter) -> Self {
        Self { lines: Lines::new(input), delimiter, read_ahead: VecDeque::new() }
    }

    /// Returns false at the end of the text.
    pub(super) fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        loop {
            if let Some(line) = self.read_ahead.pop_front() {
                (record.line, record.text) = line;
            } else if let Some(number) = self.lines.next_into(&mut record.text)? {
                record.line = number;
            } else {
                return Ok(false);
            }
            record.bad_quote = record.cells.split(&record.text, self.delimiter).err();
            if record.bad_quote == Some(BadQuote::Unclosed) && !record.is_marked() {
                self.close_quote(record)?;
            }
            if record.bad_quote.is_some() || record.cells.filled() > 0 {
                return Ok(true);
            }
        }
    }

    fn close_quote(&mut self, record: &mut Record) -> Result<()> {
        let mut joined = record.text.clone();
        for index in 0..MOST_LINES_IN_A_CELL {
            if index == self.read_ahead.len() {
                let mut line = String::new();
                let Some(number) = self.lines.next_into(&mut line)? else { break };
                self.read_ahead.push_back((number, line));
            }
            joined.push('\n');
            joined.push_str(&self.read_ahead[index].1);
            match record.cells.split(&joined, self.delimiter) {
                Ok(()) => {
                    self.read_ahead.drain(..=index);
                    (record.text, record.bad_quote) = (joined, None);
                    break;
                }
                Err(BadQuote::Unclosed) if joined.len() <= LONGEST_LINE => {}
                Err(_) => break,
            }
        }
        Ok(())
    }
}
