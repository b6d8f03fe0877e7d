//! Turns lines that arrive one at a time into the records that `record_reader` makes of a file.

use std::collections::VecDeque;

use super::delimiter_detection::detect_delimiter;
use super::known_delimiters::TsvDialect;
use super::quote_search::{QuoteSearch, QuoteState};
use super::record_reader::split_line;
use crate::io::import::read_options::Delimiter;
use crate::io::import::table::Record;

/// A quote is a stray once this many of the lines after it look like rows, since a stream cannot wait for its end.
const MOST_ROWS_IN_A_QUOTE: usize = 200;

pub(crate) struct StreamedRecords {
    delimiter: Delimiter,
    dialect: TsvDialect,
    waiting: VecDeque<(usize, String)>,
    /// The line that left a quote open, as the flawed record that it is if the quote never closes.
    open_quote: Option<(Record, QuoteSearch)>,
    /// The buffer of an earlier line, which saves an allocation for each line.
    spare: String,
}

impl StreamedRecords {
    /// `head` has the stream's first lines. The delimiter is detected from them unless it is given.
    pub(crate) fn new(head: &str, delimiter: Option<Delimiter>) -> Self {
        let dialect = TsvDialect::of(head.trim_start_matches('\u{feff}').lines().next().unwrap_or_default());
        let delimiter = delimiter.unwrap_or_else(|| detect_delimiter(head, 0));
        Self { delimiter, dialect, waiting: VecDeque::new(), open_quote: None, spare: String::new() }
    }

    pub(crate) fn push_line(&mut self, number: usize, text: &str) {
        let mut line = std::mem::take(&mut self.spare);
        text.clone_into(&mut line);
        self.waiting.push_back((number, line));
    }

    /// Returns false if no row is complete yet. With `is_final`, a quote that is still open never closes.
    pub(crate) fn next_into(&mut self, record: &mut Record, is_final: bool) -> bool {
        let (first, mut search) = match self.open_quote.take() {
            Some(open) => open,
            None => {
                let Some((number, line)) = self.waiting.pop_front() else { return false };
                let length = line.len();
                (record.line, self.spare) = (number, std::mem::replace(&mut record.cells.text, line));
                if !split_line(record, self.delimiter, self.dialect) {
                    // In a file a bare CR ends a row, unless it is in a quoted cell.
                    if record.cells.text.contains('\r') && !record.cells.text.contains('"') {
                        record.flaw = Some("it has a bare CR, where a stream's lines end in LF or CRLF".to_owned());
                    }
                    return true;
                }
                (record.clone(), QuoteSearch::new(&record.cells.text[..length], self.delimiter))
            }
        };
        loop {
            let state = match self.waiting.get(search.lines) {
                _ if search.row_like_lines >= MOST_ROWS_IN_A_QUOTE => QuoteState::Stray,
                Some((_, line)) => search.take_line(line),
                None if is_final => QuoteState::Stray,
                None => break,
            };
            *record = match state {
                QuoteState::Open => continue,
                QuoteState::Stray => first,
                QuoteState::Closed(cells) => {
                    self.waiting.drain(..search.lines);
                    Record { cells, flaw: None, ..first }
                }
            };
            return true;
        }
        self.open_quote = Some((first, search));
        false
    }

    /// The line whose quote is still open, and how many lines that look like rows wait behind it.
    pub(crate) fn open_quote(&self) -> Option<(usize, usize)> {
        self.open_quote.as_ref().map(|(first, search)| (first.line, search.row_like_lines))
    }
}
