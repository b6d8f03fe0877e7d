//! Reading the rows under a later header, whose columns may be in another order than those of the first.

use crate::io::import::table::{Record, RowCells};
use crate::text::counted;

#[derive(Clone, Debug)]
pub(crate) struct ColumnOrder {
    /// For each column of the first header, its index in the later one.
    pub(crate) places: Vec<usize>,
    /// How many columns the later header has.
    pub(crate) columns: usize,
}

impl ColumnOrder {
    /// Returns `None` unless the row has every name of the first header.
    pub(super) fn of_header(first: &[String], row: &RowCells) -> Option<Self> {
        let place = |(index, name): (usize, &String)| {
            let has_name = |place: &usize| row.get(*place) == name;
            Some(index).filter(has_name).or_else(|| (0..row.len()).find(has_name))
        };
        let places = first.iter().enumerate().map(place).collect::<Option<_>>()?;
        Some(Self { places, columns: row.len() })
    }

    pub(super) fn changes_nothing(&self) -> bool {
        self.places.iter().copied().eq(0..self.columns)
    }

    /// Puts the record's cells in the order of the first header.
    pub(super) fn apply(&self, record: &mut Record) {
        let (own, ranges) = (record.cells.len(), &record.cells.ranges);
        if own != self.columns {
            record.flaw.get_or_insert_with(|| {
                format!("it has {} where its header has {}", counted(own, "cell"), self.columns)
            });
        }
        record.cells.ranges = self.places.iter().map(|&place| ranges.get(place).cloned().unwrap_or(0..0)).collect();
    }
}
