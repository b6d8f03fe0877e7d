//! Sets up the reader of a table's rows from its sample.

use super::column_name_hints::words;
use super::column_roles::ColumnRoles;
use super::contact_reader::ContactReader;
use super::table_sample::TableSample;
use crate::error::Result;
use crate::io::import::read_options::Delimiter;
use crate::io::import::table_preview::InputFormat;
use crate::io::import::times::{TimeColumnContext, TimeReader, is_open_end};

impl TableSample<'_> {
    /// Returns the reader, and any question about the times that must be settled before it reads the whole table.
    pub(super) fn contact_reader(&self, roles: &ColumnRoles) -> Result<(ContactReader, Result<()>)> {
        let Self { part, table_layout, .. } = *self;
        let mut buffer = String::new();
        let cells: Vec<_> = (table_layout.rows.iter().filter(|_| !roles.time.is_empty()))
            .map(|row| row.cells.time(&roles.time, table_layout.counts_days(&roles.time), &mut buffer).to_owned())
            .collect();
        let ends = table_layout.rows.iter().flat_map(|row| roles.end.first().map(|&index| row.cells.get(index)));
        let numeric_ends = ends
            .filter(|end| end.bytes().all(|byte| byte.is_ascii_digit() || b",.".contains(&byte)) && !is_open_end(end));
        let cells: Vec<_> = cells.iter().map(String::as_str).chain(numeric_ends).collect();
        let is_date = |word: &String| ["date", "datetime", "datum", "fecha"].contains(&word.as_str());
        let context = TimeColumnContext {
            counts_from_1904: self.counts_days_from_1904,
            has_semicolons: matches!(self.format, InputFormat::Text { delimiter: Delimiter::Semicolon, .. }),
            is_named_date: roles.time.iter().any(|&index| words(table_layout.name(index)).iter().any(is_date)),
        };

        let times = TimeReader::detect(&cells, part.options, context);
        let question = times.check_short_years(&cells);
        Ok((ContactReader::new((table_layout, self.columns), roles, &self.format, part.options, times)?, question))
    }
}
