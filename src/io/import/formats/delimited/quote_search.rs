//! Searching the lines after an open quote for the one that closes it.

use super::cell_splitting::{BadQuote, split_cells};
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::read_options::Delimiter;
use crate::io::import::table::RowCells;
use crate::io::import::times::guess_time_cell;

pub(super) enum QuoteState {
    Open,
    /// The lines so far are one row, with these cells.
    Closed(RowCells),
    /// The quote was a stray, so each line is a row of its own.
    Stray,
}

pub(super) struct QuoteSearch {
    joined: RowCells,
    delimiter: Delimiter,
    first_pattern: Vec<bool>,
    /// How many lines after the first have been taken.
    pub(super) lines: usize,
    /// How many of those are laid out like the first.
    pub(super) row_like_lines: usize,
    pub(super) searched_bytes: usize,
}

impl QuoteSearch {
    pub(super) fn new(first_line: &str, delimiter: Delimiter) -> Self {
        let joined = RowCells { text: first_line.to_owned(), ranges: Vec::new() };
        let first_pattern = time_pattern(first_line, delimiter);
        Self { joined, delimiter, first_pattern, lines: 0, row_like_lines: 0, searched_bytes: 0 }
    }

    pub(super) fn take_line(&mut self, line: &str) -> QuoteState {
        if self.joined.text.len() > LONGEST_LINE {
            return QuoteState::Stray;
        }
        self.lines += 1;
        self.row_like_lines += usize::from(self.is_row_like(line));
        self.joined.text.extend(["\n", line]);
        self.searched_bytes += line.len() + 1;
        // Quotes in pairs leave the cell open.
        if line.matches('"').count().is_multiple_of(2) {
            return QuoteState::Open;
        }
        let length = self.joined.text.len();
        self.searched_bytes += length;
        match split_cells(&mut self.joined, self.delimiter) {
            // If every line is laid out like the first, they are separate rows, and two stray quotes have met.
            Ok(()) if self.row_like_lines < self.lines => QuoteState::Closed(std::mem::take(&mut self.joined)),
            Err(BadQuote::Unclosed) => {
                self.joined.text.truncate(length);
                QuoteState::Open
            }
            _ => QuoteState::Stray,
        }
    }

    fn is_row_like(&self, line: &str) -> bool {
        let first = &self.first_pattern;
        first.len() > 2
            && line.split(self.delimiter.bytes().map(char::from)).count() == first.len()
            && (!first.contains(&true)
                || first.iter().zip(time_pattern(line, self.delimiter)).any(|(&own, other)| own && other))
    }
}

/// Which of a line's pieces are times, if its quotes are ignored.
fn time_pattern(line: &str, delimiter: Delimiter) -> Vec<bool> {
    let pieces = line.split(delimiter.bytes().map(char::from));
    pieces.map(|piece| guess_time_cell(piece.trim_matches(['"', ' '])).is_some()).collect()
}
