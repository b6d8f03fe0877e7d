//! The pass over a whole table of edges, which accounts for every row.

use super::column_roles::ColumnRoles;
use super::contact_reader::ContactReader;
use super::header_detection::TableLayout;
use super::record::{CommentMark, Record};
use super::row_source::FastPathLayout;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::input_part::InputPart;
use crate::io::import::report::NotedLines;
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::InputFormat;
use crate::io::import::times::{TimeReadError, TimeReader};
use crate::network::TimeKind;
use crate::text::{counted, quoted};

/// How many bytes of rows may be held back until a day above 12 shows the order of the dates.
const MOST_UNDECIDED_BYTES: usize = 400_000_000;

pub(super) struct EdgeRowLoop<'a> {
    part: &'a InputPart<'a>,
    table_layout: &'a TableLayout<'a>,
    roles: &'a ColumnRoles,
    pub(super) rows: ContactReader,
    undecided: Vec<Record>,
    undecided_bytes: usize,
    comments: NotedLines,
    marked_rows: NotedLines,
    long_rows: NotedLines,
    headers: NotedLines,
    open_rows: NotedLines,
    conflicts: NotedLines,
}

impl<'a> EdgeRowLoop<'a> {
    pub(super) fn new(
        part: &'a InputPart,
        table_layout: &'a TableLayout,
        roles: &'a ColumnRoles,
        format: &InputFormat,
        reader: TimeReader,
    ) -> Self {
        Self {
            part,
            table_layout,
            roles,
            rows: ContactReader::new(table_layout, roles, format, reader),
            undecided: Vec::new(),
            undecided_bytes: 0,
            comments: NotedLines::default(),
            marked_rows: NotedLines::default(),
            long_rows: NotedLines::default(),
            headers: NotedLines::default(),
            open_rows: NotedLines::default(),
            conflicts: NotedLines::default(),
        }
    }

    pub(super) fn fast_path_layout(&self) -> Option<FastPathLayout> {
        let ColumnRoles { time, end, groups: None, labels: None, .. } = self.roles else { return None };
        let (&[time], [], TimeKind::Number) = (&time[..], &end[..], self.rows.times.style.kind) else { return None };
        let places = [self.rows.ends[0], self.rows.ends[1], time];
        (!self.part.options.bipartite).then_some(FastPathLayout { columns: self.table_layout.shape.columns, places })
    }

    /// What the row is read as, for the preview.
    pub(super) fn reading(&mut self, record: &Record) -> std::result::Result<String, String> {
        match self.rows.contact(record) {
            Ok([source, target]) if source == target && !self.part.options.bipartite => Err("a self-loop".to_owned()),
            Ok(_) if self.roles.time.is_empty() => Ok("no time".to_owned()),
            Ok(_) => Ok(self.rows.times.spelled(&self.rows.spans)),
            Err(TimeReadError::Row(reason)) => Err(reason),
            Err(TimeReadError::Undecided | TimeReadError::File(_)) => Err("can be read in two ways".to_owned()),
        }
    }

    #[inline]
    pub(super) fn take(&mut self, record: &Record, store: &mut ImportStore) -> Result<()> {
        if record.mark == CommentMark::Comment || record.line < self.table_layout.first_line {
            if record.mark != CommentMark::None
                && self.table_layout.header.is_none_or(|header| header.line != record.line)
            {
                self.comments.count(record.line);
            }
            return Ok(());
        }
        let contact = self.rows.contact(record);
        if (contact.is_err() || self.roles.time.is_empty()) && self.rows.is_header(record) {
            self.headers.count(record.line);
            return Ok(());
        }
        match contact {
            Ok(names) => self.keep(record, names, store),
            Err(TimeReadError::Row(_)) if record.mark == CommentMark::Perhaps && !self.has_hashtags() => {
                self.comments.count(record.line);
                Ok(())
            }
            Err(TimeReadError::Row(reason)) => store.reject(self.part, record.line, reason),
            Err(TimeReadError::File(error)) => Err(error.at(format_args!("line {}", record.line))),
            Err(TimeReadError::Undecided) => {
                self.undecided_bytes += 128 + record.cells.text.len() + 16 * record.cells.len();
                self.undecided.push(record.clone());
                if self.undecided_bytes > MOST_UNDECIDED_BYTES { self.read_undecided_rows(store) } else { Ok(()) }
            }
        }
    }

    fn has_hashtags(&self) -> bool {
        self.table_layout.rows.last().is_some_and(|row| row.mark == CommentMark::Perhaps)
    }

    #[inline]
    fn keep(&mut self, record: &Record, names: [&str; 2], store: &mut ImportStore) -> Result<()> {
        // With no time column to fail on, `#a comment` would pass for a row.
        if record.mark == CommentMark::Perhaps && self.roles.time.is_empty() && !self.has_hashtags() {
            self.comments.count(record.line);
            return Ok(());
        }
        let ends = if self.part.options.bipartite {
            self.ends_of_two_kinds(names, store)?
        } else {
            store.intern_ends(names)?
        };
        if record.mark == CommentMark::Perhaps {
            self.marked_rows.count(record.line);
        }
        if record.spans_lines {
            self.long_rows.count(record.line);
        }
        if !self.roles.end.is_empty() && self.rows.spans.iter().any(|span| span.closed_ends().count() < 2) {
            self.open_rows.count(record.line);
        }
        for (places, annotation) in [(self.roles.groups, &mut store.groups), (self.roles.labels, &mut store.labels)] {
            let Some([of_source, of_target]) = places else { continue };
            if !(annotation.offer(ends[0], record.cells.get(of_source))?
                & annotation.offer(ends[1], record.cells.get(of_target))?)
            {
                self.conflicts.count(record.line);
            }
        }
        store.add_row(ends, &self.rows.spans)
    }

    fn ends_of_two_kinds(&self, names: [&str; 2], store: &mut ImportStore) -> Result<[u32; 2]> {
        // The first table's header gives the prefixes of the two sides, so that all tables agree on them.
        if store.prefixes.is_empty() {
            let kinds = self.rows.ends.map(|index| self.table_layout.name(index));
            let kinds = if kinds.contains(&"") || kinds[0] == kinds[1] { ["source", "target"] } else { kinds };
            store.prefixes = kinds.map(|kind| format!("{kind}:")).into();
        }
        let [source, target] = [0, 1].map(|end| store.prefixes[end].clone() + names[end]);
        store.intern_ends([&source, &target])
    }

    /// Reads the rows that were held back, with the date order that this file or an earlier one has shown.
    fn read_undecided_rows(&mut self, store: &mut ImportStore) -> Result<()> {
        let waiting = std::mem::take(&mut self.undecided);
        let Some(first) = waiting.first() else { return Ok(()) };
        self.undecided_bytes = 0;
        let order = self.rows.times.style.order.or(store.timing.order);
        if order.is_none() {
            let example = quoted(first.cells.joined(&self.roles.time, &mut String::new()));
            return Err(Error::data(format!(
                "no day is above 12 in {}, so dates like {example} could be day first or month first. Choose their order",
                counted(waiting.len(), "row")
            ))
            .with_hint(SettingHint::DateOrder));
        }
        self.rows.times.style.order = order;
        waiting.iter().try_for_each(|record| self.take(record, store))
    }

    pub(super) fn finish(&mut self, store: &mut ImportStore) -> Result<()> {
        self.read_undecided_rows(store)?;
        store.timing.order = self.rows.times.style.order.or(store.timing.order);
        Ok(())
    }

    pub(super) fn add_to_report(&self, store: &mut ImportStore) {
        let notes = [
            self.comments.sentence("line", "skipped as comments"),
            self.headers.sentence("line", "skipped for repeating the header"),
            self.marked_rows.sentence("line", "read as contacts, though starting with # or %"),
            self.long_rows.sentence("line", "joined to the lines below by a quoted cell"),
            self.open_rows.sentence("row", "with an open end, which stops at the data's edge"),
        ];
        notes.into_iter().flatten().for_each(|note| store.report.note(&self.part.name, note));
        if let Some(conflicts) = self.conflicts.sentence("row", "gave a vertex another group or label than before") {
            store.report.warn(&self.part.name, format_args!("{conflicts}. The first is kept"));
        }
    }
}
