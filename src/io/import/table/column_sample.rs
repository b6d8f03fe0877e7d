//! One column of a table's first rows, with the measures from which its role is guessed.

use foldhash::HashSet;

use super::column_name_hints::{ColumnNameHint, name_hint, words};
use super::column_time_sample::ColumnTimeSample;
use super::header_detection::TableLayout;

/// Comparing every pair of columns is quadratic, so a wide table is judged by this many first columns, and by later
/// ones whose names hint at a role.
const MOST_COLUMNS: usize = 48;
/// In fewer rows, small numbers coincide too often for shared values to mean much.
pub(super) const FEWEST_TELLING_ROWS: usize = 30;

pub(crate) struct ColumnSample<'a> {
    pub(super) index: usize,
    pub(super) name: &'a str,
    pub(super) hint: Option<ColumnNameHint>,
    pub(super) cells: Vec<&'a str>,
    pub(super) distinct: HashSet<&'a str>,
    pub(super) times: ColumnTimeSample,
}

impl<'a> ColumnSample<'a> {
    pub(super) fn all(table_layout: &'a TableLayout) -> Vec<Self> {
        let is_telling = |&index: &usize| {
            index < MOST_COLUMNS
                || ["authors", "authorshipsauthorid"].contains(&&*words(table_layout.name(index)).concat())
                || name_hint(table_layout.name(index))
                    .is_some_and(|hint| !matches!(hint, ColumnNameHint::Amount | ColumnNameHint::Id))
        };
        (0..table_layout.shape.columns)
            .filter(is_telling)
            .take(2 * MOST_COLUMNS)
            .map(|index| Self::new(index, table_layout))
            .collect()
    }

    fn new(index: usize, table_layout: &'a TableLayout) -> Self {
        let cells: Vec<_> = table_layout.rows.iter().map(|row| row.cells.get(index)).collect();
        let name = table_layout.name(index);
        let has = |letter: &str| table_layout.names.iter().any(|name| name.eq_ignore_ascii_case(letter));
        // Beside `s`, `t` is the target and not the time.
        let hint = match name {
            "s" | "S" if has("t") && !has("d") => Some(ColumnNameHint::Source),
            "t" | "T"
                if has("s") && !has("d") && table_layout.name(index.wrapping_sub(1)).eq_ignore_ascii_case("s") =>
            {
                Some(ColumnNameHint::Target)
            }
            _ => name_hint(name),
        };
        Self {
            index,
            name,
            hint,
            distinct: cells.iter().copied().filter(|cell| !cell.is_empty()).collect(),
            times: ColumnTimeSample::new(cells.iter().copied()),
            cells,
        }
    }

    /// The sample of the column with this index, which a wide table may not have.
    pub(super) fn at(columns: &[Self], index: usize) -> Option<&Self> {
        columns.iter().find(|column| column.index == index)
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.times.is_number()
    }

    /// Whether no value comes twice.
    pub(super) fn is_key(&self) -> bool {
        self.distinct.len() == self.cells.len()
    }

    pub(super) fn is_nearly_key(&self) -> bool {
        4 * self.distinct.len() >= 3 * self.cells.len()
    }

    /// Whether the values rise by one from row to row, as an index does.
    pub(super) fn is_row_number(&self) -> bool {
        self.times.counts_rows()
    }

    pub(super) fn shared(&self, other: &Self) -> usize {
        self.distinct.intersection(&other.distinct).count()
    }

    /// High when the two draw on one large pool of values, yet differ within a row. Two group columns
    /// share their values too, but those are few and often equal.
    pub(super) fn overlap_score(&self, other: &Self) -> f64 {
        let shared = self.shared(other) as f64;
        if shared == 0.0 {
            return 0.0;
        }
        let pooled = (self.distinct.len() + other.distinct.len()) as f64 - shared;
        let differing = self.cells.iter().zip(&other.cells).filter(|(a, b)| a != b).count() as f64;
        shared * shared / pooled * differing / self.cells.len() as f64
    }
}
