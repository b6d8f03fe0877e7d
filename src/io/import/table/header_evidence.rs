//! Telling a header and titles from the rows below them.

use foldhash::HashSet;

use super::column_name_hints::{ColumnNameHint, are_paired, is_missing_mark, is_plain_end, name_hint};
use super::record::Record;
use super::row_shape::RowShape;
use crate::io::import::read_options::ReadOptions;
use crate::io::import::times::{guess_time_cell, unix_unit};
use crate::network::TimeKind;

/// How far down a header is looked for.
const MOST_LEADING_ROWS: usize = 60;
/// How many rows show what each column holds.
const TELLING_ROWS: usize = 200;

/// What the rows mostly look like, to tell a header from them.
pub(super) struct HeaderEvidence<'a, 'b> {
    all: &'b [&'a Record],
    shape: RowShape,
    /// The columns that mostly hold numbers or times.
    numeric: Vec<usize>,
    /// The median number of cells in a row that are not empty.
    values: usize,
}

impl<'a, 'b> HeaderEvidence<'a, 'b> {
    pub(super) fn new(all: &'b [&'a Record], shape: RowShape) -> Self {
        let last: Vec<_> = all.iter().rev().filter(|row| shape.holds(row)).take(TELLING_ROWS).collect();
        let is_numeric = |&column: &usize| {
            let mut numeric = last.iter().map(|row| guess_time_cell(row.cells.get(column)).is_some());
            // In a short table, titles and the header can outnumber the rows.
            numeric.clone().next() == Some(true) && last.len() < 8
                || 2 * numeric.by_ref().filter(|&is| is).count() >= last.len()
        };
        let mut counts: Vec<_> = last.iter().map(|row| row.cells.values().count()).collect();
        counts.sort_unstable();
        let values = counts.get(counts.len() / 2).copied().unwrap_or(0);
        Self { all, shape, numeric: (0..shape.columns.min(100)).filter(is_numeric).collect(), values }
    }

    /// The rows down to the first that is surely one of the table's.
    pub(super) fn lead(&self) -> &'b [&'a Record] {
        let is_sure = |row: &&Record| {
            self.shape.holds(row)
                && row.cells.values().count() >= self.values.min(3)
                && self.numeric.iter().map(|&column| row.cells.get(column)).all(|cell| guess_time_cell(cell).is_some())
        };
        let first = self.all.iter().take(MOST_LEADING_ROWS).position(is_sure);
        &self.all[..self.all.len().min(first.map_or(MOST_LEADING_ROWS, |first| first + 1))]
    }

    /// Whether any of the row's cells turns up in a later row that is not a copy of it.
    fn recurs(&self, row: &Record) -> bool {
        let values: HashSet<_> = row.cells.values().collect();
        let is_other = |other: &&&Record| other.line > row.line && !other.cells.values().eq(row.cells.values());
        self.all
            .iter()
            .filter(is_other)
            .any(|other| self.shape.holds(other) && other.cells.values().any(|cell| values.contains(cell)))
    }

    /// A first row that is merely bad must pass for neither a title nor a header, or it would go unreported.
    pub(super) fn is_title(&self, row: &Record) -> bool {
        let is_lone = row.cells.values().count() == 1 && self.values > 1;
        let is_last = self.all.last().is_some_and(|last| last.line == row.line);

        let is_wordy =
            row.cells.values().filter(|cell| cell.contains(char::is_alphabetic)).count() > self.values.max(2);
        !is_last && row.flaw.is_none() && (is_lone || !self.shape.holds(row) && (is_wordy || !self.recurs(row)))
    }

    pub(super) fn best_header(&self, lead: &[&Record], options: &ReadOptions) -> Option<usize> {
        if options.header == Some(false) {
            return None;
        }
        let wanted: Vec<_> = (options.columns.iter().flat_map(|columns| &columns.0))
            .chain(&options.members)
            .chain(&options.event)
            .filter(|column| column.parse::<usize>().is_err())
            .collect();
        let is_wanted = |row: &Record| {
            row.cells.values().any(|cell| wanted.iter().any(|name| name.to_lowercase() == cell.to_lowercase()))
        };
        let rank = |(index, row): (usize, &&Record)| {
            let hints = row.cells.values().take(100).filter_map(name_hint).count();
            (is_wanted(row) || self.is_header(row)).then(|| (is_wanted(row), hints, row.cells.values().count(), index))
        };
        // Below a bad row of the table, no row is its header.
        let is_bad_row =
            |row: &Record| self.shape.holds(row) && row.cells.values().count() >= self.values && self.recurs(row);
        let end = lead.iter().position(|row| is_bad_row(row)).map_or(lead.len(), |index| index + 1);
        lead[..end].iter().enumerate().filter_map(rank).max().map(|(.., index)| index)
    }

    fn is_header(&self, row: &Record) -> bool {
        let hints: Vec<_> = row.cells.values().take(100).filter_map(name_hint).collect();
        let names_both_ends = hints.contains(&ColumnNameHint::Source) && hints.contains(&ColumnNameHint::Target);
        let is_plain = row.cells.values().filter(|cell| is_plain_end(cell)).count() >= 2;
        let is_value = |cell: &str| guess_time_cell(cell).is_some() || is_missing_mark(cell) || is_broken_time(cell);
        if row.flaw.is_some() || row.cells.values().count() < 2 {
            return false;
        }
        if row.cells.values().any(is_value) {
            let names_a_time = hints.iter().any(|hint| matches!(hint, ColumnNameHint::Time | ColumnNameHint::Start));
            return is_plain && names_both_ends && names_a_time && !self.recurs(row) || self.is_numbered(row);
        }
        let names_numbers = self.numeric.iter().all(|&column| column == 0 || !row.cells.get(column).is_empty());
        if !self.shape.holds(row) {
            let is_short =
                (1..=2).contains(&self.shape.columns.saturating_sub(row.cells.filled())) && row.cells.filled() >= 3;
            return names_both_ends && is_plain
                || (names_both_ends || is_short)
                    && !self.numeric.is_empty()
                    && row.cells.filled() >= 3
                    && !self.recurs(row);
        }
        if is_plain && names_both_ends {
            return true;
        }
        if !self.numeric.is_empty() {
            return names_numbers && (hints.len() >= 3 || !self.recurs(row));
        }
        let is_paired = are_paired(row.cells.get(0), row.cells.get(1))
            && !self.all.last().is_some_and(|last| are_paired(row.cells.get(0), last.cells.get(0)));
        !self.recurs(row)
            && (hints.len() >= 2 && row.cells.values().any(|name| name.len() > 1) || is_paired || self.others_recur())
    }

    /// Whether the row is the header that pandas writes for columns that have no names: `,0,1,2`.
    fn is_numbered(&self, row: &Record) -> bool {
        let counts_up = row.cells.values().zip(0..).all(|(cell, number)| cell.parse() == Ok(number));
        let is_unix = |cell| {
            guess_time_cell(cell).is_some_and(|guess| guess.kind != TimeKind::Number || unix_unit(guess.time).is_some())
        };
        let has_real_times = self.all.last().is_some_and(|last| last.cells.values().any(is_unix));
        self.shape.holds(row)
            && counts_up
            && (row.cells.get(0).is_empty() || has_real_times || self.numeric.len() + 1 < self.values)
    }

    /// Whether just one row shares no value with the rest of the table, which makes such a row a likely header.
    fn others_recur(&self) -> bool {
        let mut uses = foldhash::HashMap::<&str, u32>::default();
        self.all.iter().flat_map(|row| row.cells.values()).for_each(|cell| *uses.entry(cell).or_default() += 1);
        self.all.len() > 4 && self.all.iter().filter(|row| row.cells.values().all(|cell| uses[cell] == 1)).count() == 1
    }
}

fn is_broken_time(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit()) && !cell.contains(char::is_alphabetic)
}
