//! Judges a table by its first rows: whether it is a table at all, whether it lists vertices, and whether it continues
//! an earlier one. It also builds the table's preview.

use std::ops::Range;

use super::column_name_hints::{ColumnNameHint, is_plain_end};
use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::header_detection::TableLayout;
use super::record::Record;
use super::row_shape::RowShape;
use super::schema::Schema;
use super::vertex_table_detection::{is_named_as_vertices, known_share};
use crate::error::{Error, Result, SettingHint};
use crate::io::import::input_part::InputPart;
use crate::io::import::read_options::{RowMeaning, TableContents};
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::{ColumnRole, InputFormat, PREVIEW_ROWS, PreviewRow, TablePreview, TimeStyle};
use crate::network::TimeKind;
use crate::text::{counted, shortened};

const MOST_COLUMNS_SHOWN: usize = 200;
const FURTHEST_ROW_SHOWN: usize = 500;

pub(super) struct TableSample<'a> {
    pub(super) part: &'a InputPart<'a>,
    pub(super) format: InputFormat,
    pub(super) sample: &'a [Record],
    pub(super) table_layout: &'a TableLayout<'a>,
    pub(super) columns: &'a [ColumnSample<'a>],
    /// The runs of columns that spell one date.
    pub(super) date_runs: Vec<Range<usize>>,
    pub(super) counts_days_from_1904: bool,
}

impl TableSample<'_> {
    pub(super) fn check_is_table(&self) -> Result<()> {
        let TableLayout { shape, rows, seen, .. } = self.table_layout;
        let way_out = match self.part.options.contents {
            Some(TableContents::Vertices) => "Each vertex needs a row with its id, and a label or a group",
            _ => "Each contact needs a row with a source, a target and a time",
        };
        let flaw = self.sample.iter().find_map(|row| Some((row.line, row.flaw.as_ref()?)));
        let error = match flaw {
            _ if *seen == 0 => return Err(Error::not_edges(format!("it has no data rows. {way_out}"))),
            Some((line, flaw)) if rows.is_empty() => {
                Error::not_edges(format!("no row can be read; on line {line}, {flaw}. {way_out}"))
            }
            _ if shape.columns < 2 && self.part.options.members.is_none() => {
                Error::not_edges(format!("its rows have {}. {way_out}", counted(shape.columns, "column")))
            }
            _ if self.is_matrix() => return Err(Error::not_edges(format!("it looks like a matrix. {way_out}"))),
            _ if self.has_tuples() => return Err(Error::not_edges("its rows are in parentheses. Remove those")),
            _ if self.is_prose() && self.format == InputFormat::Json => {
                let message = "its rows have all sorts of lengths. If each lists a group that meets, say so";
                return Err(Error::not_edges(message).with_hint(SettingHint::RowMeaning));
            }
            _ if self.is_prose() => {
                Error::not_edges(format!("its lines have all sorts of lengths, as prose has. {way_out}"))
            }
            _ => return Ok(()),
        };
        Err(if matches!(self.format, InputFormat::Text { .. }) {
            error.with_hint(SettingHint::Delimiter)
        } else {
            error
        })
    }

    fn is_prose(&self) -> bool {
        let TableLayout { rows, seen, titles, .. } = self.table_layout;
        let is_telling = |column: &ColumnSample| column.times.kind.is_some() || is_plain_end(column.name);
        let options = self.part.options;
        let is_uneven =
            3 * rows.len() <= *seen || 2 * rows.len() <= seen + titles.len() && !self.columns.iter().any(is_telling);
        is_uneven
            && *seen > 0
            && !options.chooses_vertices()
            && options.skip_lines.is_none()
            && !self.columns.iter().any(|column| column.hint == Some(ColumnNameHint::Time))
    }

    /// A matrix has the same names along the top and down the side, or is a square with zeros on its diagonal.
    fn is_matrix(&self) -> bool {
        let TableLayout { rows, names, shape, .. } = self.table_layout;
        let (top, below): (Vec<_>, _) = match rows.split_first() {
            Some((first, below)) if names.is_empty() => (first.cells.iter().collect(), below),
            _ => (names.iter().map(String::as_str).collect(), &rows[..]),
        };
        let is_framed =
            top.len() == below.len() + 1 && below.iter().zip(&top[1..]).all(|(row, name)| row.cells.get(0) == *name);
        let is_square =
            rows.len() == shape.columns && rows.iter().enumerate().all(|(index, row)| row.cells.get(index) == "0");
        let is_sideways = rows.len() == 2 && shape.columns > 4 && names.is_empty() && self.format == InputFormat::Json;
        (shape.columns > 3 && (is_framed || is_square) || is_sideways) && !self.part.options.chooses_vertices()
    }

    fn has_tuples(&self) -> bool {
        let is_tuple = |row: &&Record| {
            row.cells.get(0).starts_with('(')
                && !row.cells.get(0).contains(')')
                && row.cells.values().last().is_some_and(|last| last.ends_with(')'))
        };
        !self.table_layout.rows.is_empty() && self.table_layout.rows.iter().all(is_tuple)
    }

    fn is_unlike_first(&self, store: &ImportStore) -> bool {
        store.schema.as_ref().is_some_and(|first| !first.is_continued_by(self))
    }

    pub(super) fn names_ends(&self) -> bool {
        self.columns.iter().filter(|column| is_plain_end(column.name)).count() >= 2
    }

    /// Whether the table has neither the columns nor the ids of the edges so far, like a note or summary beside them.
    pub(super) fn is_unrelated(&self, store: &ImportStore) -> bool {
        // Under another header, small numbers are known ids only by chance.
        let has_other_header =
            !self.table_layout.names.is_empty() && store.schema.as_ref().is_some_and(Schema::has_header);
        let has_ids =
            |column: &&ColumnSample| known_share(column, store) >= 0.5 && !(has_other_header && column.is_numeric());
        let has_same_header =
            store.schema.as_ref().is_some_and(|first| first.has_header() && first.names == self.table_layout.names);
        self.is_unlike_first(store)
            && !has_same_header
            && !self.names_ends()
            && self.columns.iter().filter(has_ids).count() < 2
    }

    pub(super) fn lists_vertices(&self, roles: &ColumnRoles, store: &ImportStore) -> bool {
        let is_known = |index: usize| self.columns.get(index).is_some_and(|column| known_share(column, store) >= 0.5);
        let lacks_time = roles.time.is_empty() && store.timing.kind().is_some_and(|kind| kind != TimeKind::Absent);
        // A group may be a number, and so by chance an id.
        let has_target = is_known(1) && !(lacks_time && self.columns[1].is_numeric());
        // If a column could be a time, the table must also cover most of the vertices, which a few extra edges do not.
        let covers = 2 * self.table_layout.rows.len() > store.names.len();
        let is_odd = roles.time.is_empty() || covers && self.is_unlike_first(store);
        let describes_known = is_known(0) && self.columns[0].is_nearly_key() && !has_target && is_odd;
        let file_name = self.part.name.rsplit(['/', ' ']).next().unwrap_or_default();
        let is_so_called =
            ["nodes.", "vertices."].iter().any(|start| file_name.starts_with(start)) && is_known(0) && lacks_time;
        self.part.has_other_inputs && (is_named_as_vertices(self.columns) || is_so_called) || describes_known
    }

    pub(super) fn describe(&self) -> String {
        let format = match &self.format {
            InputFormat::Text { delimiter, encoding } if encoding != "UTF-8" => {
                format!("{encoding}, separated by {}", delimiter.plural())
            }
            InputFormat::Text { delimiter, .. } => format!("separated by {}", delimiter.plural()),
            InputFormat::Sheet => "a sheet".to_owned(),
            InputFormat::Json => "JSON".to_owned(),
            InputFormat::Gexf => "GEXF".to_owned(),
            InputFormat::GraphMl => "GraphML".to_owned(),
            InputFormat::Parquet => "Parquet".to_owned(),
            InputFormat::Tagged => "a tagged bibliography".to_owned(),
        };
        match self.table_layout.header {
            Some(header) => format!("{format}, with a header on line {}", header.line),
            None if self.table_layout.names.is_empty() => format!("{format}, with no header"),
            None => format,
        }
    }

    /// The preview of a table that was not read, with the roles that had been decided by then.
    pub(super) fn refused_preview(&self, roles: &ColumnRoles) -> TablePreview {
        TablePreview {
            meaning: roles.meaning,
            ..self.preview(TableContents::Edges, |column| roles.of(column), |_| Ok(String::new()))
        }
    }

    pub(super) fn preview(
        &self,
        contents: TableContents,
        role: impl Fn(usize) -> ColumnRole,
        mut reading: impl FnMut(&Record) -> std::result::Result<String, String>,
    ) -> TablePreview {
        let shown = 0..self.table_layout.shape.columns.min(MOST_COLUMNS_SHOWN);
        let rows =
            RowShape::uncommented(self.sample).into_iter().filter(|row| row.line >= self.table_layout.first_line);
        let row = |record: &Record| PreviewRow {
            line: record.line,
            cells: shown.clone().map(|column| shortened(record.cells.get(column), 60)).collect(),
            reading: reading(record),
        };
        let mut all = rows.take(FURTHEST_ROW_SHOWN).map(row);
        let mut rows: Vec<_> = all.by_ref().take(PREVIEW_ROWS).collect();
        // Bad rows alone would not show how the good ones are read.
        if rows.iter().all(|row| row.reading.is_err()) {
            let good: Vec<_> = all.filter(|row| row.reading.is_ok()).take(PREVIEW_ROWS / 2).collect();
            rows.truncate(PREVIEW_ROWS - good.len());
            rows.extend(good);
        }
        TablePreview {
            input: self.part.input,
            name: self.part.name.clone(),
            format: self.format.clone(),
            contents,
            meaning: RowMeaning::Pair,
            skipped_lines: self.table_layout.titles.last().map_or(0, |title| title.line),
            header: self.table_layout.names.iter().take(shown.len()).map(|name| shortened(name, 60)).collect(),
            rows,
            roles: shown.map(role).collect(),
            times: TimeStyle { kind: TimeKind::Absent, ..TimeStyle::default() },
        }
    }
}

impl Schema {
    pub(super) fn new(table_sample: &TableSample, roles: &ColumnRoles) -> Self {
        let format = match table_sample.format {
            InputFormat::Text { delimiter, .. } => InputFormat::Text { delimiter, encoding: String::new() },
            ref other => other.clone(),
        };
        Self {
            format,
            names: table_sample.table_layout.names.clone(),
            kinds: table_sample.columns.iter().map(|column| (column.times.kind, column.times.is_unix())).collect(),
            roles: ColumnRoles { doubts: Vec::new(), ..roles.clone() },
        }
    }

    /// Whether the table has the same columns, under the same header or none.
    pub(super) fn is_continued_by(&self, table_sample: &TableSample) -> bool {
        let other = Self::new(table_sample, &ColumnRoles::default());
        (&self.format, &self.kinds) == (&other.format, &other.kinds)
            && (other.names.is_empty() || other.names == self.names)
    }
}
