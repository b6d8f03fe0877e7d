//! Splitting a row into cells.
//!
//! The `csv` crate is not used here: it has no runs of spaces and no padding before a quote, and it lets
//! a stray quote swallow the rows below without a word.

use crate::import::Delimiter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BadQuote {
    Unclosed,
    TextAfterClosing,
}

/// A row's cells, unquoted and trimmed, in one buffer that is reused from row to row.
#[derive(Clone, Debug, Default)]
pub(super) struct Cells {
    text: String,
    ends: Vec<usize>,
}

impl Delimiter {
    fn separates(self, character: char) -> bool {
        match self {
            Self::Tab => character == '\t',
            Self::Semicolon => character == ';',
            Self::Bar => character == '|',
            Self::Comma => character == ',',
            Self::Spaces => character == ' ' || character == '\t',
        }
    }

    fn pads(self, character: char) -> bool {
        // A byte-order mark turns up inside a file that was joined from several.
        (character.is_whitespace() || character == '\u{feff}') && !self.separates(character)
    }
}

impl Cells {
    pub(super) fn split(&mut self, row: &str, delimiter: Delimiter) -> Result<(), BadQuote> {
        self.text.clear();
        self.ends.clear();
        let pads = |character| delimiter.pads(character);
        let mut rest = Some(row);
        while let Some(mut tail) = rest {
            tail = tail.trim_start_matches(pads);
            if delimiter == Delimiter::Spaces {
                tail = tail.trim_start();
                if tail.is_empty() {
                    break;
                }
            }
            let is_quoted = tail.starts_with('"');
            if is_quoted {
                tail = self.unquote(&tail[1..])?;
            }
            let (bare, after) = match tail.split_once(|character| delimiter.separates(character)) {
                Some((bare, after)) => (bare, Some(after)),
                None => (tail, None),
            };
            let bare = bare.trim_end_matches(pads);
            if is_quoted && !bare.is_empty() {
                return Err(BadQuote::TextAfterClosing);
            }
            self.text.push_str(bare);
            self.ends.push(self.text.len());
            rest = after;
        }
        Ok(())
    }

    /// Appends the text up to the closing quote, and returns what follows it.
    fn unquote<'a>(&mut self, mut text: &'a str) -> Result<&'a str, BadQuote> {
        loop {
            let (inside, after) = text.split_once('"').ok_or(BadQuote::Unclosed)?;
            self.text.push_str(inside);
            let Some(more) = after.strip_prefix('"') else { return Ok(after) };
            self.text.push('"');
            text = more;
        }
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn filled(&self) -> usize {
        (0..self.len()).rfind(|&index| !self.get(index).is_empty()).map_or(0, |index| index + 1)
    }

    /// Empty past the end.
    pub(super) fn get(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..end].trim()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }
}
