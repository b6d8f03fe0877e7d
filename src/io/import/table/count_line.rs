//! Detects a first line that gives the numbers of vertices and rows. Only the whole file can show that it is one.

use super::header_detection::TableLayout;
use super::record::{CommentMark, Record};
use crate::io::import::read_options::ReadOptions;
use crate::io::import::store::ImportStore;

/// In a shorter file, a first row could give the right counts by chance.
const FEWEST_TELLING_ROWS: usize = 20;

pub(super) struct CountLine<'a> {
    pub(super) record: &'a Record,
    numbers: Vec<usize>,
    has_usual_shape: bool,
}

pub(super) enum CountLineVerdict {
    Counts,
    Unsure,
    Row,
}

impl<'a> CountLine<'a> {
    /// The first row, if it is nothing but whole numbers and no header is above it.
    pub(super) fn detect(sample: &'a [Record], table_layout: &TableLayout, options: &ReadOptions) -> Option<Self> {
        let record = sample.iter().find(|row| row.line >= table_layout.first_line && row.mark == CommentMark::None)?;
        let numbers: Vec<_> = record.cells.values().map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
        (table_layout.names.is_empty() && options.skip_lines.is_none() && numbers.len() >= 2).then(|| Self {
            record,
            numbers,
            has_usual_shape: table_layout.shape.holds(record),
        })
    }

    /// Decides whether the line holds counts. The table's other rows, `rows` in number, must be in the store by now.
    pub(super) fn verdict(&self, rows: usize, store: &ImportStore) -> CountLineVerdict {
        let Some(index) = self.numbers.iter().position(|&number| number == rows) else { return CountLineVerdict::Row };
        if !self.has_usual_shape {
            return CountLineVerdict::Counts;
        }
        let largest = store.names.iter().filter_map(|name| name.parse::<usize>().ok()).max();
        let counts_vertices = |number: usize| {
            number == store.names.len() || [number, number.saturating_sub(1)].map(Some).contains(&largest)
        };
        let has_vertices =
            self.numbers.iter().take(2).enumerate().any(|(other, &number)| other != index && counts_vertices(number));
        // Matrix Market gives the number of vertices twice, then that of the rows.
        let is_square = index == 2 && self.numbers[0] == self.numbers[1];
        let is_new = index < 2 && store.names.find(self.record.cells.get(index)).is_none();
        match has_vertices {
            true if is_square || is_new && rows >= FEWEST_TELLING_ROWS => CountLineVerdict::Counts,
            true if is_new => CountLineVerdict::Unsure,
            _ => CountLineVerdict::Row,
        }
    }
}
