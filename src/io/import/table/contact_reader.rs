//! Turns one row into names and times, once the table's layout and column roles are known.

use super::column_lookup::find_column;
use super::column_name_hints::{ColumnNameHint, are_paired, name_hint, words};
use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::header_detection::TableLayout;
use super::lists::named_recipients;
use super::record::Record;
use super::row_conditions::CellCondition;
use super::row_names::{RowNameReader, RowNames};
use super::row_shape::RowShape;
use crate::error::Error;
use crate::io::import::read_options::{ReadOptions, RowMeaning};
use crate::io::import::row_filter::RowFilter;
use crate::io::import::table_preview::{ColumnRole, InputFormat};
use crate::io::import::times::{DurationUnit, TimeCells, TimeReadError, TimeReader, TimeSpan};
use crate::text::counted;

/// Whom a row names.
pub(crate) enum RowContent<'r> {
    Pair([&'r str; 2]),
    /// They are in the reader's `names`.
    Names,
    /// The user's filters leave the row out.
    Filtered,
}

#[derive(Clone, Debug)]
pub(crate) struct ContactReader {
    shape: RowShape,
    header: Option<Vec<String>>,
    pub(crate) meaning: RowMeaning,
    pub(super) ends: [usize; 2],
    pub(super) name_reader: Option<RowNameReader>,
    /// The columns of the time, and of an interval's end, each with whether it counts days and hours.
    time_columns: [(Vec<usize>, bool); 2],
    early_date: Option<usize>,
    pub(super) duration: Option<(usize, Option<DurationUnit>)>,
    conditions: Vec<(usize, CellCondition)>,
    ignored: Vec<String>,
    is_json: bool,
    /// If rows end in free text that is not used, they need only this many cells.
    fewest_cells: Option<usize>,
    /// Whether the header names the vertices and the time, so that nothing was guessed from the values.
    pub(crate) is_named: bool,
    pub(crate) times: TimeReader,
    /// The times and the names of the row that was read last.
    pub(crate) spans: Vec<TimeSpan>,
    pub(crate) names: RowNames,
    buffers: [String; 2],
}

impl ContactReader {
    pub(super) fn new(
        (table_layout, columns): (&TableLayout, &[ColumnSample]),
        roles: &ColumnRoles,
        format: &InputFormat,
        options: &ReadOptions,
        times: TimeReader,
    ) -> Result<Self, Error> {
        let condition = |filter: &RowFilter| {
            let index = find_column(&filter.column, table_layout)
                .map_err(|error| error.at(format_args!("in the filter {filter}")))?;
            let cells: Vec<_> = table_layout.rows.iter().map(|row| row.cells.get(index)).collect();
            Ok((index, CellCondition::new(filter, &cells, options)))
        };
        let conditions: Vec<_> = options.filters.iter().map(condition).collect::<Result<_, Error>>()?;
        let is_used = |&column: &usize| {
            roles.of(column) != ColumnRole::Unused || conditions.iter().any(|&(index, _)| index == column)
        };
        let used = (0..table_layout.shape.columns).rfind(is_used).map_or(0, |last| last + 1);
        let is_text = |row: &&&Record| row.cells.get(used).contains(char::is_alphabetic);
        let ends_in_text =
            !roles.time.is_empty() && 2 * table_layout.rows.iter().filter(is_text).count() > table_layout.rows.len();
        let ends = roles.ends.unwrap_or_default();
        let [source, target] = ends.map(|index| table_layout.name(index));
        let names_ends = [source, target].map(name_hint)
            == [Some(ColumnNameHint::Source), Some(ColumnNameHint::Target)]
            || are_paired(source, target)
            || name_hint(source) == Some(ColumnNameHint::Source)
                && named_recipients(columns).iter().any(|column| column.index == ends[1]);
        let names_time = |&index: &usize| {
            matches!(
                name_hint(table_layout.name(index)),
                Some(ColumnNameHint::Time | ColumnNameHint::Period | ColumnNameHint::Start | ColumnNameHint::End)
            )
        };
        let has_rival =
            (0..table_layout.shape.columns).filter(names_time).any(|index| roles.of(index) == ColumnRole::Unused);

        // Plain numbers may count anything, so a duration beside them is in their own unit.
        let unit = |index| DurationUnit::named_by(&words(table_layout.name(index))).filter(|_| times.is_real());
        Ok(Self {
            shape: table_layout.shape,
            header: table_layout.header.map(|header| header.cells.values().map(str::to_owned).collect()),
            meaning: roles.meaning,
            ends,
            name_reader: RowNameReader::new(roles, table_layout, columns, options),
            time_columns: [&roles.time, &roles.end].map(|places| (places.clone(), table_layout.counts_days(places))),
            early_date: roles.early_date,
            duration: roles.duration.map(|index| (index, unit(index))),
            conditions,
            ignored: options.ignore.clone(),
            is_json: matches!(format, InputFormat::Json | InputFormat::Parquet),
            fewest_cells: ends_in_text.then_some(used),
            is_named: (names_ends || roles.ends.is_none()) && roles.time.iter().any(names_time) && !has_rival,
            times,
            spans: Vec::new(),
            names: RowNames::default(),
            buffers: Default::default(),
        })
    }

    /// Whether a row is just two ids and its time.
    pub(super) fn is_plain(&self) -> bool {
        self.name_reader.is_none() && self.duration.is_none() && self.conditions.is_empty() && self.ignored.is_empty()
    }

    /// Whom the row names. Its times go to `spans`.
    #[inline]
    pub(crate) fn contact<'r>(&mut self, record: &'r Record) -> Result<RowContent<'r>, TimeReadError> {
        match self.content(record)? {
            RowContent::Filtered => Ok(RowContent::Filtered),
            content => self.read_times(record).map(|()| content),
        }
    }

    #[inline]
    pub(super) fn content<'r>(&mut self, record: &'r Record) -> Result<RowContent<'r>, TimeReadError> {
        let cells = &record.cells;
        if let Some(flaw) = &record.flaw {
            return Err(TimeReadError::Row(flaw.clone()));
        }
        if !self.shape.fits(cells) && self.fewest_cells.is_none_or(|fewest| cells.len() < fewest) {
            let (own, usual) = (counted(cells.len(), "cell"), self.shape.columns);
            return Err(TimeReadError::Row(format!("it has {own} where most rows have {usual}")));
        }
        for (index, condition) in &mut self.conditions {
            if !condition.passes(cells.get(*index))? {
                return Ok(RowContent::Filtered);
            }
        }
        if let Some(reader) = &self.name_reader {
            let is_whole = reader.read(cells, &self.ignored, &mut self.names).map_err(TimeReadError::Row)?;
            return Ok(if is_whole { RowContent::Names } else { RowContent::Filtered });
        }
        let names = self.ends.map(|index| cells.get(index));
        for (role, name) in ["source", "target"].into_iter().zip(names) {
            if self.ignored.iter().any(|id| id == name) {
                return Ok(RowContent::Filtered);
            }
            if name.is_empty() {
                return Err(TimeReadError::Row(format!("the {role} is empty")));
            }
            if self.is_json && name.starts_with("<[") {
                return Err(TimeReadError::Row(format!("the {role} is a list, where a row joins two vertices")));
            }
        }
        Ok(RowContent::Pair(names))
    }

    #[inline]
    pub(super) fn read_times(&mut self, Record { cells, .. }: &Record) -> Result<(), TimeReadError> {
        let ([for_time, for_end], [start, end]) = (&mut self.buffers, &self.time_columns);
        let time = match (cells.time(&start.0, start.1, for_time), self.early_date) {
            ("", Some(index)) => cells.get(index).rsplit(' ').next().unwrap_or_default(),
            (time, _) => time,
        };
        let when = match &end.0[..] {
            [] => TimeCells::At(time),
            places => TimeCells::Between([time, cells.time(places, end.1, for_end)], [true, false]),
        };
        self.spans.clear();
        self.times.read(when, &mut self.spans)?;
        self.duration.map_or(Ok(()), |(index, unit)| self.times.extend(&mut self.spans, cells.get(index), unit))
    }

    pub(crate) fn is_header(&self, record: &Record) -> bool {
        self.header.as_ref().is_some_and(|header| header.iter().eq(record.cells.values()))
    }
}
