//! A first line that gives the numbers of vertices and rows. Only the whole file can show that it is one.

use super::header_detection::Heading;
use super::record::{Mark, Record};
use crate::io::import::read_options::ReadOptions;
use crate::io::import::store::Store;

/// In a shorter file, a first row could give the right counts by chance.
const FEWEST_TELLING_ROWS: usize = 20;

pub(super) struct CountLine<'a> {
    pub(super) record: &'a Record,
    numbers: Vec<usize>,
    has_usual_shape: bool,
}

pub(super) enum Verdict {
    Counts,
    Unsure,
    Row,
}

impl<'a> CountLine<'a> {
    /// The first row, if it is nothing but whole numbers and no header is above it.
    pub(super) fn suspect(sample: &'a [Record], heading: &Heading, options: &ReadOptions) -> Option<Self> {
        let record = sample.iter().find(|row| row.line >= heading.first_line && row.mark == Mark::None)?;
        let numbers: Vec<_> = record.cells.values().map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
        (heading.names.is_empty() && options.skip_lines.is_none() && numbers.len() >= 2).then(|| Self {
            record,
            numbers,
            has_usual_shape: heading.shape.holds(record),
        })
    }

    /// Once the other `rows` are in the store.
    pub(super) fn judge(&self, rows: usize, store: &Store) -> Verdict {
        let Some(place) = self.numbers.iter().position(|&number| number == rows) else { return Verdict::Row };
        if !self.has_usual_shape {
            return Verdict::Counts;
        }
        let largest = store.names.iter().filter_map(|name| name.parse::<usize>().ok()).max();
        let counts_vertices = |number: usize| {
            number == store.names.len() || [number, number.saturating_sub(1)].map(Some).contains(&largest)
        };
        let has_vertices =
            self.numbers.iter().take(2).enumerate().any(|(other, &number)| other != place && counts_vertices(number));
        // Matrix Market gives the number of vertices twice, then that of the rows.
        let is_square = place == 2 && self.numbers[0] == self.numbers[1];
        let is_new = place < 2 && store.names.find(self.record.cells.get(place)).is_none();
        match has_vertices {
            true if is_square || is_new && rows >= FEWEST_TELLING_ROWS => Verdict::Counts,
            true if is_new => Verdict::Unsure,
            _ => Verdict::Row,
        }
    }
}
