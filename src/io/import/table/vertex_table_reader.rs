//! Reads a table of vertices, which gives them labels and groups.

use super::header_detection::TableLayout;
use super::record::{CommentMark, Record};
use super::row_source::RowSource;
use super::table_sample::TableSample;
use super::vertex_table_detection::VertexColumnRoles;
use crate::error::Result;
use crate::io::import::input_part::InputPart;
use crate::io::import::limits;
use crate::io::import::read_options::TableContents;
use crate::io::import::report::NotedLines;
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::ColumnRole;
use crate::network::canonical_spelling;
use crate::text::{counted, with_commas};

impl TableSample<'_> {
    /// In a bipartite network, the prefix of the side that the table lists: the side that the id column is named after,
    /// or else the one that has most of its ids.
    fn prefix(&self, id: usize, store: &ImportStore) -> String {
        let rank = |prefix: &&String| {
            let is_known = |row: &&&Record| store.names.find(&format!("{prefix}{}", row.cells.get(id))).is_some();
            (
                prefix.strip_suffix(':') == Some(self.table_layout.name(id)),
                self.table_layout.rows.iter().filter(is_known).count(),
            )
        };
        store.prefixes.iter().max_by_key(rank).cloned().unwrap_or_default()
    }

    pub(super) fn read_vertices(&self, rest: &mut dyn RowSource, store: &mut ImportStore) -> Result<()> {
        let Self { part, table_layout, .. } = *self;
        let roles = VertexColumnRoles::new(table_layout, self.columns, part.options.vertex_columns.as_ref(), store);
        let role = |column| roles.as_ref().map_or(ColumnRole::Unused, |roles| roles.of(column));
        let reading = |row: &Record| {
            roles.as_ref().map_or(Ok(String::new()), |roles| roles.read(row, table_layout).map(|_| String::new()))
        };
        store.report.show(self.preview(TableContents::Vertices, role, reading));
        let roles = roles?;
        if store.failed_input.is_none() {
            let mut pass = VertexRowLoop { prefix: self.prefix(roles.id, store), ..VertexRowLoop::default() };
            self.sample.iter().try_for_each(|record| pass.take(record, (part, table_layout, &roles), store))?;
            let mut record = Record::default();
            while rest.next_into(&mut record)? {
                pass.take(&record, (part, table_layout, &roles), store)?;
            }
            store.report.note(
                &part.name,
                format_args!("a list of vertices, {}; columns: {}", self.describe(), roles.describe(table_layout)),
            );
            pass.add_to_report(part, &roles, store);
        }
        Ok(())
    }
}

/// The pass over a list of vertices. Its rows are not contacts, so the bad ones get a warning and not a rejection.
#[derive(Default)]
struct VertexRowLoop {
    prefix: String,
    seen: Vec<bool>,
    rows: usize,
    /// How many of the listed ids were not in the store before.
    unknown_ids: usize,
    repeats: NotedLines,
    bad_rows: NotedLines,
}

impl VertexRowLoop {
    fn take(
        &mut self,
        record: &Record,
        (part, table_layout, roles): (&InputPart, &TableLayout, &VertexColumnRoles),
        store: &mut ImportStore,
    ) -> Result<()> {
        if record.line < table_layout.first_line || record.mark == CommentMark::Comment {
            return Ok(());
        }
        self.rows += 1;
        limits::ROWS.check(self.rows)?;
        let [id, label, group] = match roles.read(record, table_layout) {
            Ok(cells) => cells,
            Err(reason) if part.options.strict => return store.reject(part, record.line, reason),
            Err(_) => {
                self.bad_rows.count(record.line);
                return Ok(());
            }
        };
        let known = store.names.len();
        let vertex = store.intern_name(&(self.prefix.clone() + id))?;
        self.unknown_ids += store.names.len() - known;
        self.seen.resize(store.names.len(), false);
        if std::mem::replace(&mut self.seen[vertex as usize], true) {
            self.repeats.count(record.line);
            return Ok(());
        }
        store.labels.set(vertex, &canonical_spelling(label))?;
        store.groups.set(vertex, &canonical_spelling(group))
    }

    fn add_to_report(&self, part: &InputPart, roles: &VertexColumnRoles, store: &mut ImportStore) {
        let (report, name) = (&mut store.report, &part.name);
        if self.unknown_ids == self.rows && report.rows > 0 {
            report.warn(name, "none of its ids is in the edges. Choose the column that holds them");
        } else if self.unknown_ids > 0 && report.rows > 0 {
            report.note(
                name,
                format_args!("{} of {} are in no edge", with_commas(self.unknown_ids), counted(self.rows, "vertex")),
            );
        }
        if roles.label.or(roles.group).is_none() {
            report.warn(name, "no column looks like labels or groups. Choose the columns");
        }
        let warnings = [
            self.repeats.sentence("row", "skipped for repeating an id"),
            self.bad_rows.sentence("row", "skipped for having no id or the wrong cells"),
        ];
        warnings.into_iter().flatten().for_each(|warning| report.warn(name, warning));
    }
}
