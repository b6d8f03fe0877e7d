//! What a table's first rows show it to be.

use super::column::Column;
use super::heading::Heading;
use super::hints::{Hint, is_plain_end};
use super::roles::Roles;
use super::vertex_list::{is_named_as_vertices, known_share};
use super::{Record, Shape};
use crate::error::{Error, Result, Setting};
use crate::import::part::Part;
use crate::import::preview::{PREVIEW_ROWS, PreviewRow, TimeStyle};
use crate::import::store::Store;
use crate::import::{Contents, Format, Preview, Role};
use crate::network::TimeKind;
use crate::text::{counted, shortened};

const MOST_COLUMNS_SHOWN: usize = 200;
const FURTHEST_ROW_SHOWN: usize = 500;

pub(super) struct Survey<'a> {
    pub(super) part: &'a Part<'a>,
    pub(super) format: Format,
    pub(super) sample: &'a [Record],
    pub(super) heading: &'a Heading<'a>,
    pub(super) columns: &'a [Column<'a>],
}

impl Survey<'_> {
    pub(super) fn check_is_table(&self) -> Result<()> {
        let Heading { shape, rows, seen, .. } = self.heading;
        let way_out = "Each contact needs a row with a source, a target and a time";
        let flaw = self.sample.iter().find_map(|row| Some((row.line, row.flaw.as_ref()?)));
        let error = match flaw {
            _ if *seen == 0 => return Err(Error::not_edges(format!("it has no data rows. {way_out}"))),
            Some((line, flaw)) if rows.is_empty() => {
                Error::not_edges(format!("no row can be read; on line {line}, {flaw}. {way_out}"))
            }
            _ if shape.columns < 2 => {
                Error::not_edges(format!("its rows have {}. {way_out}", counted(shape.columns, "column")))
            }
            _ if self.is_prose() => {
                Error::not_edges(format!("its lines have all sorts of lengths, as prose has. {way_out}"))
            }
            _ => return Ok(()),
        };
        Err(if matches!(self.format, Format::Text { .. }) { error.mended_by(Setting::Delimiter) } else { error })
    }

    fn is_prose(&self) -> bool {
        let Heading { rows, seen, titles, .. } = self.heading;
        let is_telling = |column: &Column| column.times.kind.is_some() || is_plain_end(column.name);
        let options = self.part.options;
        let is_uneven =
            3 * rows.len() <= *seen || 2 * rows.len() <= seen + titles.len() && !self.columns.iter().any(is_telling);
        is_uneven
            && *seen > 0
            && options.columns.is_none()
            && options.skip_lines.is_none()
            && !self.columns.iter().any(|column| column.hint == Some(Hint::Time))
    }

    pub(super) fn layout(&self) -> (Format, usize) {
        let format = match self.format {
            Format::Text { delimiter, .. } => Format::Text { delimiter, encoding: String::new() },
            ref other => other.clone(),
        };
        (format, self.heading.shape.columns)
    }

    fn is_unlike_first(&self, store: &Store) -> bool {
        store.first_layout.as_ref().is_some_and(|first| *first != self.layout())
    }

    /// Like a note beside the data, it has neither the layout of the edges so far, nor their names or ids.
    pub(super) fn is_stranger(&self, store: &Store) -> bool {
        let is_related = |column: &Column| is_plain_end(column.name) || known_share(column, store) >= 0.5;
        self.is_unlike_first(store) && self.columns.iter().filter(|column| is_related(column)).count() < 2
    }

    pub(super) fn lists_vertices(&self, roles: &Roles, store: &Store) -> bool {
        let is_known = |place: usize| self.columns.get(place).is_some_and(|column| known_share(column, store) >= 0.5);
        let lacks_time = roles.time.is_empty() && store.timing.kind().is_some_and(|kind| kind != TimeKind::Absent);
        // A group may be a number, and so by chance an id.
        let has_target = is_known(1) && !(lacks_time && self.columns[1].is_numeric());
        let is_odd = roles.time.is_empty() || self.is_unlike_first(store);
        let describes_known = is_known(0) && self.columns[0].is_nearly_key() && !has_target && is_odd;
        self.part.has_company && is_named_as_vertices(self.columns) || describes_known
    }

    pub(super) fn describe(&self) -> String {
        let format = match &self.format {
            Format::Text { delimiter, encoding } if encoding != "UTF-8" => {
                format!("{encoding}, separated by {}", delimiter.plural())
            }
            Format::Text { delimiter, .. } => format!("separated by {}", delimiter.plural()),
            Format::Sheet => "a sheet".to_owned(),
            Format::Json | Format::Gexf => "JSON".to_owned(),
        };
        match self.heading.header {
            Some(header) => format!("{format}, with a header on line {}", header.line),
            None if self.heading.names.is_empty() => format!("{format}, with no header"),
            None => format,
        }
    }

    pub(super) fn preview(
        &self,
        contents: Contents,
        role: impl Fn(usize) -> Role,
        mut reading: impl FnMut(&Record) -> std::result::Result<String, String>,
    ) -> Preview {
        let shown = 0..self.heading.shape.columns.min(MOST_COLUMNS_SHOWN);
        let rows = Shape::uncommented(self.sample).into_iter().filter(|row| row.line >= self.heading.first_line);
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
        Preview {
            input: self.part.input,
            name: self.part.name.clone(),
            format: self.format.clone(),
            contents,
            skipped_lines: self.heading.titles.last().map_or(0, |title| title.line),
            header: self.heading.names.iter().take(shown.len()).map(|name| shortened(name, 60)).collect(),
            rows,
            roles: shown.map(role).collect(),
            times: TimeStyle { kind: TimeKind::Absent, ..TimeStyle::default() },
        }
    }
}
