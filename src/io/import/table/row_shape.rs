//! Finds how many cells a table's rows usually have, so that titles and bad rows can be told from them.

use std::collections::BTreeMap;

use super::cells::RowCells;
use super::record::{CommentMark, Record};

/// The size of a table's usual row.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RowShape {
    /// The number of cells, or `None` if rows may have any number.
    cells: Option<usize>,
    /// The number of columns, which is less than `cells` if rows end in a delimiter.
    pub(crate) columns: usize,
}

impl RowShape {
    pub(crate) fn usual(rows: &[&Record], is_ragged: bool) -> Self {
        let sound = || rows.iter().filter(|row| row.flaw.is_none());
        let mut counts: BTreeMap<usize, (usize, usize)> = BTreeMap::new();
        for row in sound() {
            let (count, last_line) = counts.entry(row.cells.len()).or_default();
            (*count, *last_line) = (*count + 1, row.line);
        }
        // Titles come first, so of two sizes that are equally common the later is the table's.
        let usual = counts.into_iter().max_by_key(|&(cells, (count, last_line))| (count, cells >= 3, last_line));
        let cells = usual.map(|(cells, _)| cells).filter(|_| !is_ragged);
        let sized = sound().filter(|row| cells.is_none_or(|cells| row.cells.len() == cells));
        Self { cells, columns: sized.map(|row| row.cells.filled()).max().unwrap_or(0) }
    }

    /// A row of another size may have its cells in the wrong columns.
    #[inline]
    pub(crate) fn fits(self, cells: &RowCells) -> bool {
        self.cells.is_none_or(|usual| cells.len() == usual) || (cells.filled()..=cells.len()).contains(&self.columns)
    }

    pub(crate) fn holds(self, row: &Record) -> bool {
        row.flaw.is_none() && self.fits(&row.cells)
    }

    /// The records that are not comments. Those marked `Perhaps` count as rows only if they are most of the last 20, as
    /// in a network of hashtags.
    pub(crate) fn uncommented(records: &[Record]) -> Vec<&Record> {
        let mut rows: Vec<_> = records.iter().filter(|row| row.mark != CommentMark::Comment).collect();
        if rows.iter().rev().take(20).filter(|row| row.mark == CommentMark::Perhaps).count() * 2 <= rows.len().min(20) {
            rows.retain(|row| row.mark == CommentMark::None);
        }
        rows
    }
}
