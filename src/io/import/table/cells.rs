//! The cells of one row, trimmed of their padding.

use std::ops::Range;

use crate::io::import::times::CELL_SEPARATOR;

/// A row's cells, as ranges of one buffer that is reused from row to row.
#[derive(Clone, Debug, Default)]
pub(crate) struct RowCells {
    pub(crate) text: String,
    pub(crate) ranges: Vec<Range<usize>>,
}

/// A byte-order mark turns up inside a file that was joined from several, and old exports pad with NUL or Ctrl-Z.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\0' | '\x1a')
}

impl RowCells {
    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.ranges.clear();
    }

    /// Adds a range of the buffer as the next cell, without its padding.
    #[inline]
    pub(crate) fn mark(&mut self, range: Range<usize>) {
        let bytes = &self.text.as_bytes()[range.clone()];
        if bytes.first().is_none_or(u8::is_ascii_graphic) && bytes.last().is_none_or(u8::is_ascii_graphic) {
            return self.ranges.push(range);
        }
        let rest = self.text[range.clone()].trim_start_matches(is_padding);
        let start = range.end - rest.len();
        self.ranges.push(start..start + rest.trim_end_matches(is_padding).len());
    }

    pub(crate) fn push(&mut self, cell: &str) {
        self.set(self.len(), cell);
    }

    pub(crate) fn set(&mut self, index: usize, cell: &str) {
        self.ranges.resize(self.len().max(index + 1), 0..0);
        let start = self.text.len();
        self.text.push_str(cell.trim_matches(is_padding));
        self.ranges[index] = start..self.text.len();
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.ranges.len()
    }

    /// The number of cells up to the last that is not empty.
    #[inline]
    pub(crate) fn filled(&self) -> usize {
        self.ranges.iter().rposition(|range| !range.is_empty()).map_or(0, |index| index + 1)
    }

    /// A cell past the end of the row is empty.
    #[inline]
    pub(crate) fn get(&self, index: usize) -> &str {
        self.ranges.get(index).map_or("", |range| &self.text[range.clone()])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &str> + Clone {
        self.iter().filter(|cell| !cell.is_empty())
    }

    /// The cells of a time as one. If they are a day's number, an hour and so on, they are spelled as `2 days 9:30`.
    #[inline]
    pub(crate) fn time<'a>(&'a self, places: &[usize], counts_days: bool, buffer: &'a mut String) -> &'a str {
        let is_number = |&place: &usize| self.get(place).parse::<u16>().is_ok();
        match places {
            [day, hour, rest @ ..] if counts_days && places.iter().all(is_number) => {
                let [minute, second] = [0, 1].map(|part| rest.get(part).map_or("00", |&place| self.get(place)));
                *buffer = format!("{} days {}:{minute}:{second}", self.get(*day), self.get(*hour));
                buffer
            }
            _ => self.joined(places, buffer),
        }
    }

    /// Several cells as one, such as a date and a time of day. `buffer` is used only if there are several.
    #[inline]
    pub(crate) fn joined<'a>(&'a self, places: &[usize], buffer: &'a mut String) -> &'a str {
        if let &[only] = places {
            return self.get(only);
        }
        buffer.clear();
        let cells = places.iter().map(|&place| self.get(place)).filter(|cell| !cell.is_empty());
        buffer.extend(cells.flat_map(|cell| [CELL_SEPARATOR, cell]).skip(1));
        buffer
    }
}
