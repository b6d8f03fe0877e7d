//! One row of a table, as its format hands it over.

use super::cells::RowCells;

/// A row that is not blank.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    pub(crate) line: usize,
    pub(crate) cells: RowCells,
    /// Why its cells cannot be trusted.
    pub(crate) flaw: Option<String>,
    pub(crate) mark: CommentMark,
    pub(crate) spans_lines: bool,
    /// Whether its format says that the contact leads both ways.
    pub(crate) is_mutual: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CommentMark {
    #[default]
    None,
    /// The line starts as a comment does, but may be a row: `#rust,#wasm,3`.
    Perhaps,
    /// The line starts as only a comment does: with `#` or `%`, then a space or nothing.
    Comment,
}
