//! Splitting a row into cells.
//!
//! The `csv` crate is not used here: it has no runs of spaces and no padding before a quote, and it lets
//! a stray quote swallow the rows below without a word.

use crate::io::import::read_options::Delimiter;
use crate::io::import::table::RowCells;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BadQuote {
    Unclosed,
    TextAfterClosing,
}

impl Delimiter {
    pub(crate) fn plural(self) -> &'static str {
        match self {
            Self::Tab => "tabs",
            Self::Semicolon => "semicolons",
            Self::Bar => "bars",
            Self::Comma => "commas",
            Self::Spaces => "spaces",
        }
    }

    /// The two bytes that count as this delimiter. They differ only for `Spaces`.
    pub(super) fn bytes(self) -> [u8; 2] {
        match self {
            Self::Tab => *b"\t\t",
            Self::Semicolon => *b";;",
            Self::Bar => *b"||",
            Self::Comma => *b",,",
            Self::Spaces => *b" \t",
        }
    }
}

/// Records the range of each cell of the row in the buffer. A cell with `""` in it is unescaped into a copy, which is
/// appended to the buffer.
#[inline]
pub(super) fn split_cells(cells: &mut RowCells, delimiter: Delimiter) -> Result<(), BadQuote> {
    cells.ranges.clear();
    let (length, [one, other]) = (cells.text.len(), delimiter.bytes());
    let separates = |byte: u8| byte == one || byte == other;
    let in_runs = delimiter == Delimiter::Spaces;
    let is_blank = |byte: u8| byte == b' ' || byte == b'\t' || byte == 0;
    let mut at = if cells.text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
    loop {
        let bytes = &cells.text.as_bytes()[..length];
        while bytes.get(at).is_some_and(|&byte| is_blank(byte) && (in_runs || !separates(byte))) {
            at += 1;
        }
        if in_runs && at == length {
            return Ok(());
        }
        if bytes.get(at) == Some(&b'"') {
            at = unquote(cells, at + 1, length)?;
            at += cells.text[at..length].bytes().take_while(|&byte| is_blank(byte) && !separates(byte)).count();
            if at < length && !separates(cells.text.as_bytes()[at]) {
                return Err(BadQuote::TextAfterClosing);
            }
        } else {
            let start = at;
            while bytes.get(at).is_some_and(|&byte| !separates(byte)) {
                at += 1;
            }
            cells.mark(start..at);
        }
        if at == length {
            return Ok(());
        }
        at += 1;
    }
}

/// Records the cell that runs up to the closing quote, and returns the offset after that quote.
fn unquote(cells: &mut RowCells, start: usize, length: usize) -> Result<usize, BadQuote> {
    let (mut from, copy) = (start, cells.text.len());
    loop {
        let quote = from + memchr::memchr(b'"', &cells.text.as_bytes()[from..length]).ok_or(BadQuote::Unclosed)?;
        let is_doubled = cells.text.as_bytes()[..length].get(quote + 1) == Some(&b'"');
        if from == start && !is_doubled {
            cells.mark(start..quote);
            return Ok(quote + 1);
        }
        cells.text.extend_from_within(from..quote + usize::from(is_doubled));
        if !is_doubled {
            cells.mark(copy..cells.text.len());
            return Ok(quote + 1);
        }
        from = quote + 2;
    }
}

/// Like `split_cells`, for a file in which a quotation mark is just text.
pub(super) fn split_unquoted(cells: &mut RowCells, delimiter: Delimiter) {
    cells.ranges.clear();
    let (length, mut start) = (cells.text.len(), 0);
    while start <= length {
        let end =
            memchr::memchr(delimiter.bytes()[0], &cells.text.as_bytes()[start..]).map_or(length, |place| start + place);
        cells.mark(start..end);
        start = end + 1;
    }
}
