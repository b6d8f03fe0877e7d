//! Turns one row into a contact, once the table's layout and column roles are known.

use super::column_name_hints::{ColumnNameHint, are_paired, name_hint};
use super::column_roles::ColumnRoles;
use super::header_detection::TableLayout;
use super::record::Record;
use super::row_shape::RowShape;
use crate::io::import::table_preview::{ColumnRole, InputFormat};
use crate::io::import::times::{TimeCells, TimeReadError, TimeReader, TimeSpan};
use crate::text::counted;

#[derive(Clone, Debug)]
pub(crate) struct ContactReader {
    shape: RowShape,
    header: Option<Vec<String>>,
    pub(super) ends: [usize; 2],
    /// The columns of the time, and of an interval's end.
    time_columns: [Vec<usize>; 2],
    is_json: bool,
    /// If rows end in free text that is not used, they need only this many cells.
    fewest_cells: Option<usize>,
    /// Whether the header names the source, target and time, so that nothing was guessed from the values.
    pub(crate) is_named: bool,
    pub(crate) times: TimeReader,
    /// The times of the row that was read last.
    pub(crate) spans: Vec<TimeSpan>,
    buffers: [String; 2],
}

impl ContactReader {
    pub(super) fn new(
        table_layout: &TableLayout,
        roles: &ColumnRoles,
        format: &InputFormat,
        times: TimeReader,
    ) -> Self {
        let used = (0..table_layout.shape.columns)
            .rfind(|&column| roles.of(column) != ColumnRole::Unused)
            .map_or(0, |last| last + 1);
        let is_text = |row: &&&Record| row.cells.get(used).contains(char::is_alphabetic);
        let ends_in_text =
            !roles.time.is_empty() && 2 * table_layout.rows.iter().filter(is_text).count() > table_layout.rows.len();
        let ends = roles.ends.unwrap_or_default();
        let [source, target] = ends.map(|index| table_layout.name(index));
        let names_ends = [source, target].map(name_hint)
            == [Some(ColumnNameHint::Source), Some(ColumnNameHint::Target)]
            || are_paired(source, target);
        let names_time = |&index: &usize| {
            matches!(
                name_hint(table_layout.name(index)),
                Some(ColumnNameHint::Time | ColumnNameHint::Period | ColumnNameHint::Start | ColumnNameHint::End)
            )
        };
        let has_rival =
            (0..table_layout.shape.columns).filter(names_time).any(|index| roles.of(index) == ColumnRole::Unused);
        Self {
            shape: table_layout.shape,
            header: table_layout.header.map(|header| header.cells.values().map(str::to_owned).collect()),
            ends,
            time_columns: [roles.time.clone(), roles.end.clone()],
            is_json: *format == InputFormat::Json,
            fewest_cells: ends_in_text.then_some(used),
            is_named: names_ends && roles.time.iter().any(names_time) && !has_rival,
            times,
            spans: Vec::new(),
            buffers: Default::default(),
        }
    }

    /// The row's source and target. Its times go to `spans`.
    #[inline]
    pub(crate) fn contact<'r>(&mut self, record: &'r Record) -> Result<[&'r str; 2], TimeReadError> {
        let cells = &record.cells;
        if let Some(flaw) = &record.flaw {
            return Err(TimeReadError::Row(flaw.clone()));
        }
        if !self.shape.fits(cells) && self.fewest_cells.is_none_or(|fewest| cells.len() < fewest) {
            let (own, usual) = (counted(cells.len(), "cell"), self.shape.columns);
            return Err(TimeReadError::Row(format!("it has {own} where most rows have {usual}")));
        }
        let names = self.ends.map(|index| cells.get(index));
        for (role, name) in ["source", "target"].into_iter().zip(names) {
            if name.is_empty() {
                return Err(TimeReadError::Row(format!("the {role} is empty")));
            }
            if self.is_json && name.starts_with("<[") {
                return Err(TimeReadError::Row(format!("the {role} is a list, where a row joins two vertices")));
            }
        }
        let [for_time, for_end] = &mut self.buffers;
        let time = cells.joined(&self.time_columns[0], for_time);
        let when = match &self.time_columns[1][..] {
            [] => TimeCells::At(time),
            places => TimeCells::Between([time, cells.joined(places, for_end)], [true, false]),
        };
        self.spans.clear();
        self.times.read(when, &mut self.spans).map(|()| names)
    }

    pub(crate) fn is_header(&self, record: &Record) -> bool {
        self.header.as_ref().is_some_and(|header| header.iter().eq(record.cells.values()))
    }
}
