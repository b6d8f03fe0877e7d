//! Reads a table as edges, and reports how it was read.

use super::column_name_hints::{says_directed, time_word};
use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::count_line::{CountLine, CountLineVerdict};
use super::edge_row_loop::EdgeRowLoop;
use super::record::{CommentMark, Record};
use super::row_source::RowSource;
use super::schema::Schema;
use super::table_sample::TableSample;
use crate::error::Result;
use crate::io::import::read_options::{RowMeaning, TableContents, TimeSource};
use crate::io::import::store::{ImportStore, read_timeless};
use crate::io::import::table_preview::TablePreview;
use crate::text::{counted, quoted};

impl TableSample<'_> {
    pub(super) fn read_edges(
        &self,
        roles: &ColumnRoles,
        rest: &mut dyn RowSource,
        store: &mut ImportStore,
    ) -> Result<()> {
        let Self { part, table_layout, .. } = *self;
        let (reader, question) =
            self.contact_reader(roles).inspect_err(|_| store.report.show(self.refused_preview(roles)))?;
        // A file that is one snapshot gets its time later, and is checked then.
        let is_snapshot = part.options.time_from == Some(TimeSource::File);
        let is_ready = question
            .and_then(|()| if is_snapshot { Ok(()) } else { store.timing.check_compatible(&part.name, &reader.times) });
        let mut pass = EdgeRowLoop::new(part, table_layout, roles, reader);
        let outcome = match is_ready {
            Ok(()) if store.failed_input.is_some() => Ok(()),
            Ok(()) if roles.time.is_empty() => {
                read_timeless(part, store, |store| self.read_all_rows(&mut pass, rest, store))
            }
            Ok(()) => self.read_all_rows(&mut pass, rest, store),
            refusal => refusal,
        };
        let preview = self.preview(TableContents::Edges, |column| roles.of(column), |row| pass.reading(row));
        store.report.show(TablePreview { times: pass.rows.times.style, meaning: roles.meaning, ..preview });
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
        let how = if self.part.options.chooses_vertices() { "chosen" } else { "guessed" };
        report.note(name, format_args!("{}; columns {how}: {}", self.describe(), roles.describe(self.table_layout)));
        let meaning = match roles.meaning {
            RowMeaning::Pair => None,
            RowMeaning::OneToMany => Some("the source of a row meets each of its targets"),
            RowMeaning::Group => Some("all the members of a row meet"),
            RowMeaning::Member => Some("the members with the same event and time meet"),
        };
        if let Some(meaning) = meaning {
            let cells =
                pass.rows.name_reader.as_ref().and_then(|reader| reader.describe()).map(|how| format!("; {how}"));
            report.note(name, format_args!("{meaning}{}", cells.unwrap_or_default()));
        }
        if !roles.time.is_empty() {
            let bounds = if roles.end.is_empty() && roles.duration.is_none() {
                ""
            } else {
                "; an interval includes its start but not its end"
            };
            let unit = pass.rows.duration.map(|(_, unit)| {
                format!("; durations are in {}", unit.map_or(pass.rows.times.own_unit(), |unit| unit.name))
            });
            report.note(
                name,
                format_args!("times are {}{}{bounds}", pass.rows.times.describe(), unit.unwrap_or_default()),
            );
        }
        for (warning, change) in self.offers(roles) {
            report.offer((self.part.input, name), warning, change);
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
