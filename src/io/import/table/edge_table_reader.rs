//! Reads a table as edges, and reports how it was read.

use super::column_name_hints::{says_directed, time_word, words};
use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::count_line::{CountLine, CountLineVerdict};
use super::edge_row_loop::EdgeRowLoop;
use super::record::{CommentMark, Record};
use super::row_source::RowSource;
use super::schema::Schema;
use super::table_sample::TableSample;
use crate::error::Result;
use crate::io::import::read_options::{Delimiter, TableContents};
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::{InputFormat, TablePreview};
use crate::io::import::times::{TimeColumnContext, TimeReader, is_open_end};
use crate::text::{counted, quoted};

impl TableSample<'_> {
    pub(super) fn read_edges(
        &self,
        roles: &ColumnRoles,
        rest: &mut dyn RowSource,
        store: &mut ImportStore,
    ) -> Result<()> {
        let Self { part, table_layout, .. } = *self;
        let mut buffer = String::new();
        let cells: Vec<_> = (table_layout.rows.iter().filter(|_| !roles.time.is_empty()))
            .map(|row| row.cells.joined(&roles.time, &mut buffer).to_owned())
            .collect();
        let ends = table_layout.rows.iter().flat_map(|row| roles.end.first().map(|&index| row.cells.get(index)));
        let numeric_ends = ends
            .filter(|end| end.bytes().all(|byte| byte.is_ascii_digit() || b",.".contains(&byte)) && !is_open_end(end));
        let cells: Vec<_> = cells.iter().map(String::as_str).chain(numeric_ends).collect();
        let is_date = |word: &String| ["date", "datetime", "datum", "fecha"].contains(&word.as_str());
        let context = TimeColumnContext {
            has_semicolons: matches!(self.format, InputFormat::Text { delimiter: Delimiter::Semicolon, .. }),
            is_named_date: roles.time.iter().any(|&index| words(table_layout.name(index)).iter().any(is_date)),
        };
        let reader = TimeReader::detect(&cells, part.options, context);
        let is_ready = reader.check_short_years(&cells).and_then(|()| store.timing.check_compatible(part, &reader));
        let mut pass = EdgeRowLoop::new(part, table_layout, roles, &self.format, reader);

        let outcome = match is_ready {
            Ok(()) if store.failed_input.is_none() => self.read_all_rows(&mut pass, rest, store),
            is_ready => is_ready,
        };
        let preview = self.preview(TableContents::Edges, |column| roles.of(column), |row| pass.reading(row));
        store.report.show(TablePreview { times: pass.rows.times.style, ..preview });
        outcome?;
        store.schema.get_or_insert_with(|| Schema::new(self, roles));
        if let [column] = roles.time[..] {
            store.timing.word = store.timing.word.or_else(|| time_word(table_layout.name(column)));
        }
        store.last_reader = Some(pass.rows.clone());
        self.add_to_report(roles, &pass, store);
        Ok(())
    }

    fn read_all_rows(&self, pass: &mut EdgeRowLoop, rest: &mut dyn RowSource, store: &mut ImportStore) -> Result<()> {
        let (rows_before, rejections_before) = (store.report.rows, store.report.rejections.len());
        let count_line = CountLine::detect(self.sample, self.table_layout, self.part.options);
        let held_line = count_line.as_ref().map(|count_line| count_line.record.line);
        self.sample
            .iter()
            .filter(|record| Some(record.line) != held_line)
            .try_for_each(|record| pass.take(record, store))?;
        let (plain, mut record) = (pass.fast_path_layout(), Record::default());
        while rest.next_into(&mut record)? {
            pass.take(&record, store)?;
            plain.iter().try_for_each(|layout| rest.read_fast_path(layout, store))?;
        }
        pass.finish(store)?;
        if let Some(count_line) = count_line {
            let (name, line) = (&self.part.name, count_line.record.line);
            let verdict = count_line.verdict(store.report.rows - rows_before, store);
            if matches!(verdict, CountLineVerdict::Counts) {
                store.report.note(name, format_args!("line {line} is skipped, since it counts the rows"));
            } else {
                pass.take(count_line.record, store)?;
            }
            if matches!(verdict, CountLineVerdict::Unsure) {
                store.report.warn(
                    name,
                    format_args!("line {line} is read as a contact. If it counts the vertices and rows, skip it"),
                );
            }
        }
        store.report.rejections[rejections_before..].sort_by_key(|rejection| rejection.line);
        Ok(())
    }

    fn add_to_report(&self, roles: &ColumnRoles, pass: &EdgeRowLoop, store: &mut ImportStore) {
        let (name, report) = (&self.part.name, &mut store.report);
        let how = if self.part.options.columns.is_some() { "chosen" } else { "guessed" };
        report.note(name, format_args!("{}; columns {how}: {}", self.describe(), roles.describe(self.table_layout)));
        if roles.time.is_empty() {
            report.warn(
                name,
                "no column is read as a time, so the network is one snapshot. If one is, choose the columns",
            );
        } else {
            let bounds = if roles.end.is_empty() { "" } else { "; an interval includes its start but not its end" };
            report.note(name, format_args!("times are {}{bounds}", pass.rows.times.describe()));
        }
        if let Some(first) = self.table_layout.titles.first() {
            let (lines, text) =
                (counted(self.table_layout.titles.len(), "line"), first.cells.values().collect::<Vec<_>>().join(" "));
            report.note(
                name,
                format_args!("{lines} skipped above the table, from line {}: {}", first.line, quoted(&text)),
            );
        }
        roles.doubts.iter().chain(&pass.rows.times.doubt()).for_each(|doubt| report.warn(name, doubt));
        pass.add_to_report(store);
        if !self.part.options.bipartite
            && self.comment_words().any(|word| word == "bip" || word.eq_ignore_ascii_case("bipartite"))
        {
            store.report.warn(
                name,
                "it calls itself bipartite. An id at both ends is taken as one vertex unless you say that it is",
            );
        }
        if self.says_directed() {
            store.calls_itself_directed(self.part);
        }
    }

    /// Whether a column of nothing but directions, or a comment above the rows, says that the edges are directed.
    /// `asym` is KONECT's word for that.
    fn says_directed(&self) -> bool {
        let in_column = |column: &ColumnSample| {
            column.distinct.iter().all(|cell| says_directed(cell).is_some())
                && column.distinct.iter().any(|cell| says_directed(cell) == Some(true))
        };
        self.columns.iter().any(in_column)
            || self.comment_words().any(|word| says_directed(word) == Some(true) || word == "asym")
    }

    fn comment_words(&self) -> impl Iterator<Item = &str> {
        let above = self
            .sample
            .iter()
            .take_while(|row| row.mark != CommentMark::None || row.line < self.table_layout.first_line);
        above
            .filter(|row| row.mark != CommentMark::None)
            .flat_map(|row| row.cells.text.split(|character: char| !character.is_alphabetic()))
    }
}
