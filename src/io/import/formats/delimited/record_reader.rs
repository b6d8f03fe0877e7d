//! Turns the lines of delimited text into records. It marks comments, and joins the lines of a quoted cell.

use std::collections::VecDeque;

use super::cell_splitting::{BadQuote, split_cells, split_unquoted};
use super::fast_path::read_fast_path;
use super::known_delimiters::{Dialect, declared_delimiter};
use crate::error::Result;
use crate::io::import::decoding::TextDecoder;
use crate::io::import::formats::line_reader::LineReader;
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::read_options::Delimiter;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{CommentMark, FastPathLayout, Record, RowCells, RowSource};
use crate::io::import::times::guess_time_cell;

/// Once this many bytes have been searched in vain, quotes no longer join lines. The search is quadratic.
const MOST_WASTED_BYTES: usize = 200_000_000;

/// The rows of delimited text. A row spans several lines if a quoted cell does.
pub(super) struct RecordReader<'a, 'b> {
    lines: LineReader<'a, 'b>,
    delimiter: Delimiter,
    dialect: Dialect,
    /// Lines read in search of a closing quote that never came. They are rows in their own right.
    read_ahead: VecDeque<(usize, String)>,
    wasted_bytes: usize,
}

impl RowSource for RecordReader<'_, '_> {
    fn read_fast_path(&mut self, layout: &FastPathLayout, store: &mut ImportStore) -> Result<()> {
        if !self.read_ahead.is_empty() {
            return Ok(());
        }
        self.lines.offer(|text| read_fast_path(text, self.delimiter, layout, store))
    }

    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        loop {
            if let Some(line) = self.read_ahead.pop_front() {
                (record.line, record.cells.text) = line;
            } else if let Some(number) = self.lines.next_into(&mut record.cells.text)? {
                record.line = number;
            } else {
                return Ok(false);
            }
            let length = record.cells.text.len();
            let is_open = match self.dialect {
                Dialect::Usual => split_line(record, self.delimiter),
                dialect => {
                    record.mark = if dialect == Dialect::Zeek && record.cells.text.starts_with('#') {
                        CommentMark::Comment
                    } else {
                        CommentMark::None
                    };
                    split_unquoted(&mut record.cells, self.delimiter);
                    false
                }
            };
            record.spans_lines =
                is_open && record.mark == CommentMark::None && self.close_quote(&mut record.cells, length)?;
            record.flaw.take_if(|_| record.spans_lines);
            if record.flaw.is_some() || record.cells.filled() > 0 {
                return Ok(true);
            }
        }
    }
}

impl<'a, 'b> RecordReader<'a, 'b> {
    pub(super) fn new(text: &'a mut TextDecoder<'b>, delimiter: Delimiter, dialect: Dialect) -> Self {
        Self { lines: LineReader::new(text), delimiter, dialect, read_ahead: VecDeque::new(), wasted_bytes: 0 }
    }

    /// Joins the following lines to the row's first `length` bytes if they close its quote, and returns whether they
    /// do.
    fn close_quote(&mut self, cells: &mut RowCells, length: usize) -> Result<bool> {
        let mut joined = RowCells { text: cells.text[..length].to_owned(), ranges: Vec::new() };
        let delimiter = self.delimiter;
        // Which of a line's pieces are times, if its quotes are ignored.
        let pattern = |line: &str| {
            let pieces = line.split(delimiter.bytes().map(char::from));
            pieces.map(|piece| guess_time_cell(piece.trim_matches(['"', ' '])).is_some()).collect::<Vec<_>>()
        };
        let own_pattern = pattern(&joined.text);
        // If every line is laid out like the first, they are separate rows, and two stray quotes have met.
        let mut are_all_rows = own_pattern.len() > 2;
        let mut searched = 0;
        for index in 0.. {
            if joined.text.len() > LONGEST_LINE
                || self.wasted_bytes + searched > MOST_WASTED_BYTES
                || !self.reach(index)?
            {
                break;
            }
            let line = &self.read_ahead[index].1;
            are_all_rows = are_all_rows && {
                let pattern = pattern(line);
                pattern.len() == own_pattern.len()
                    && (!own_pattern.contains(&true)
                        || own_pattern.iter().zip(pattern).any(|(&own, other)| own && other))
            };
            joined.text.extend(["\n", line]);
            let length = joined.text.len();
            searched += line.len() + 1;
            // Quotes in pairs leave the cell open.
            if line.matches('"').count() % 2 == 1 {
                searched += length;
                match split_cells(&mut joined, delimiter) {
                    Ok(()) if !are_all_rows => {
                        self.read_ahead.drain(..=index);
                        *cells = joined;
                        return Ok(true);
                    }
                    Err(BadQuote::Unclosed) => joined.text.truncate(length),
                    _ => break,
                }
            }
        }
        self.wasted_bytes += searched;
        Ok(false)
    }

    /// Reads ahead as far as `read_ahead[index]`, and returns whether there is such a line.
    fn reach(&mut self, index: usize) -> Result<bool> {
        if index == self.read_ahead.len() {
            let mut line = String::new();
            self.read_ahead.extend(self.lines.next_into(&mut line)?.map(|number| (number, line)));
        }
        Ok(index < self.read_ahead.len())
    }
}

/// Sets the comment mark of the one line in the record, and splits it. Returns whether it leaves a quote open.
#[inline]
pub(crate) fn split_line(record: &mut Record, delimiter: Delimiter) -> bool {
    record.mark = mark(&record.cells.text, record.line);
    let outcome = split_cells(&mut record.cells, delimiter);
    record.flaw = outcome.err().map(|bad| match bad {
        BadQuote::Unclosed => "a quote is never closed".to_owned(),
        BadQuote::TextAfterClosing => "there is text after a closing quote".to_owned(),
    });
    outcome == Err(BadQuote::Unclosed)
}

#[inline]
fn mark(line: &str, number: usize) -> CommentMark {
    if number == 1 && declared_delimiter(line).is_some() {
        return CommentMark::Comment;
    }
    let line = line.trim_ascii_start();
    if !line.starts_with(['#', '%']) {
        return CommentMark::None;
    }
    if line.trim_start_matches(['#', '%']).chars().next().is_none_or(char::is_whitespace) {
        CommentMark::Comment
    } else {
        CommentMark::Perhaps
    }
}
