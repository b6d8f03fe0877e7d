//! Turns the lines of delimited text into records. It marks comments, and joins the lines of a quoted cell.

use std::collections::VecDeque;

use super::cell_splitting::{BadQuote, split_cells, split_unquoted};
use super::fast_path::read_fast_path;
use super::known_delimiters::{TsvDialect, declared_delimiter};
use super::quote_search::{QuoteSearch, QuoteState};
use crate::error::Result;
use crate::io::import::decoding::TextDecoder;
use crate::io::import::formats::line_reader::LineReader;

use crate::io::import::read_options::Delimiter;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{CommentMark, FastPathLayout, Record, RowCells, RowSource};

/// Once this many bytes have been searched in vain, quotes no longer join lines. The search is quadratic.
const MOST_WASTED_BYTES: usize = 200_000_000;

/// The rows of delimited text. A row spans several lines if a quoted cell does.
pub(super) struct RecordReader<'a, 'b> {
    lines: LineReader<'a, 'b>,
    delimiter: Delimiter,
    dialect: TsvDialect,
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
            record.spans_lines =
                split_line(record, self.delimiter, self.dialect) && self.close_quote(&mut record.cells, length)?;
            record.flaw.take_if(|_| record.spans_lines);
            if record.flaw.is_some() || record.cells.filled() > 0 {
                return Ok(true);
            }
        }
    }
}

impl<'a, 'b> RecordReader<'a, 'b> {
    pub(super) fn new(text: &'a mut TextDecoder<'b>, delimiter: Delimiter, dialect: TsvDialect) -> Self {
        Self { lines: LineReader::new(text), delimiter, dialect, read_ahead: VecDeque::new(), wasted_bytes: 0 }
    }

    /// Joins the following lines to the row's first `length` bytes if they close its quote, and returns whether they
    /// do.
    fn close_quote(&mut self, cells: &mut RowCells, length: usize) -> Result<bool> {
        let mut search = QuoteSearch::new(&cells.text[..length], self.delimiter);
        while self.wasted_bytes + search.searched_bytes <= MOST_WASTED_BYTES && self.reach(search.lines)? {
            match search.take_line(&self.read_ahead[search.lines].1) {
                QuoteState::Open => {}
                QuoteState::Closed(joined) => {
                    self.read_ahead.drain(..search.lines);
                    *cells = joined;
                    return Ok(true);
                }
                QuoteState::Stray => break,
            }
        }
        self.wasted_bytes += search.searched_bytes;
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

/// Sets the comment mark of the one line in the record, and splits it. Returns whether it leaves a quote open, which a
/// later line may close.
#[inline]
pub(super) fn split_line(record: &mut Record, delimiter: Delimiter, dialect: TsvDialect) -> bool {
    if dialect != TsvDialect::Usual {
        let is_comment = dialect == TsvDialect::Zeek && record.cells.text.starts_with('#');
        record.mark = if is_comment { CommentMark::Comment } else { CommentMark::None };
        split_unquoted(&mut record.cells, delimiter);
        return false;
    }
    record.mark = mark(&record.cells.text, record.line);
    let outcome = split_cells(&mut record.cells, delimiter);
    record.flaw = outcome.err().map(|bad| match bad {
        BadQuote::Unclosed => "a quote is never closed".to_owned(),
        BadQuote::TextAfterClosing => "there is text after a closing quote".to_owned(),
    });
    outcome == Err(BadQuote::Unclosed) && record.mark == CommentMark::None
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
