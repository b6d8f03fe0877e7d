//! The pass over a whole table of edges, which accounts for every row.

use super::column_roles::ColumnRoles;
use super::contact_reader::{ContactReader, RowContent};
use super::header_detection::TableLayout;
use super::record::{CommentMark, Record};
use super::row_source::FastPathLayout;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::input_part::InputPart;
use crate::io::import::read_options::RowMeaning;
use crate::io::import::report::NotedLines;
use crate::io::import::store::{ContactEnds, ImportStore};
use crate::io::import::times::TimeReadError;
use crate::network::TimeKind;
use crate::text::{counted, quoted};

/// How many bytes of rows may be held back until a day above 12 shows the order of the dates.
const MOST_UNDECIDED_BYTES: usize = 400_000_000;

pub(super) struct EdgeRowLoop<'a> {
    part: &'a InputPart<'a>,
    table_layout: &'a TableLayout<'a>,
    roles: &'a ColumnRoles,
    pub(super) rows: ContactReader,
    /// The sources, and the targets or members, of the row that was read last.
    vertices: [Vec<u32>; 2],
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
        rows: ContactReader,
    ) -> Self {
        Self {
            part,
            table_layout,
            roles,
            rows,
            vertices: Default::default(),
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
        (!self.part.options.bipartite && self.rows.is_plain())
            .then_some(FastPathLayout { columns: self.table_layout.shape.columns, places })
    }

    /// What the row is read as, for the preview.
    pub(super) fn reading(&mut self, record: &Record) -> std::result::Result<String, String> {
        match self.rows.contact(record) {
            Ok(RowContent::Pair([source, target])) if source == target && !self.part.options.bipartite => {
                Err("a self-loop".to_owned())
            }
            Ok(RowContent::Filtered) => Err("filtered out".to_owned()),
            Ok(_) => {
                let (names, is_timeless) = (&self.rows.names, self.roles.time.is_empty());
                let time = if is_timeless { "no time".to_owned() } else { self.rows.times.spelled(&self.rows.spans) };
                match (self.roles.meaning, names.len() - names.sources) {
                    (RowMeaning::Pair | RowMeaning::Member, _) => Ok(time),
                    (RowMeaning::OneToMany, 0) | (RowMeaning::Group, 0 | 1) => Ok(format!("nobody to meet, {time}")),
                    (RowMeaning::OneToMany, targets) => Ok(format!("to {targets}, {time}")),
                    (_, members) if members > self.part.options.largest_group() => {
                        Err(format!("{members} are too many"))
                    }
                    (_, members) => Ok(format!("{members} meet, {time}")),
                }
            }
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
        if (matches!(contact, Err(_) | Ok(RowContent::Filtered)) || self.roles.time.is_empty())
            && self.rows.is_header(record)
        {
            self.headers.count(record.line);
            return Ok(());
        }
        match contact {
            Ok(RowContent::Filtered) => store.filter_out(),
            Ok(content) => self.keep(record, content, store),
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
    fn keep(&mut self, record: &Record, content: RowContent, store: &mut ImportStore) -> Result<()> {
        // With no time column to fail on, `#a comment` would pass for a row.
        if record.mark == CommentMark::Perhaps && self.roles.time.is_empty() && !self.has_hashtags() {
            self.comments.count(record.line);
            return Ok(());
        }

        if record.mark == CommentMark::Perhaps {
            self.marked_rows.count(record.line);
        }
        if record.spans_lines {
            self.long_rows.count(record.line);
        }
        if !self.roles.end.is_empty() && self.rows.spans.iter().any(|span| span.closed_ends().count() < 2) {
            self.open_rows.count(record.line);
        }
        match content {
            RowContent::Pair(names) if self.part.options.bipartite => {
                let ends = [self.vertex(names[0], 0, store)?, self.vertex(names[1], 1, store)?];
                self.keep_pair(record, ends, store)
            }
            RowContent::Pair(names) => self.keep_pair(record, store.intern_ends(names)?, store),
            _ => self.keep_names(record, store),
        }
    }

    fn keep_names(&mut self, record: &Record, store: &mut ImportStore) -> Result<()> {
        let [mut sources, mut targets] = std::mem::take(&mut self.vertices);
        sources.clear();
        targets.clear();
        let ContactReader { names, spans, .. } = &self.rows;
        for (place, id) in names.ids.iter().enumerate() {
            let is_source = place < names.sources;
            let vertex = self.vertex(id, usize::from(!is_source), store)?;
            // One person's name is written in several ways from paper to paper, so a second label is no conflict.
            store.labels.offer(vertex, names.labels.get(place))?;
            store.groups.offer(vertex, self.roles.member_group.map_or("", |index| record.cells.get(index)))?;
            (if is_source { &mut sources } else { &mut targets }).push(vertex);
        }
        match (self.roles.meaning, &sources[..], &targets[..]) {
            (RowMeaning::Group, ..) => store.add_group(&mut targets, spans, self.part.options.largest_group())?,
            (RowMeaning::Member, ..) => store.add_members_of_event(&names.event, &targets, spans)?,
            (_, &[source], &[target]) => self.keep_pair(record, [source, target], store)?,
            _ => store.add_one_to_many(&sources, &mut targets, spans)?,
        }
        self.vertices = [sources, targets];
        Ok(())
    }

    #[inline]
    fn keep_pair(&mut self, record: &Record, ends: [u32; 2], store: &mut ImportStore) -> Result<()> {
        for (places, annotation) in [(self.roles.groups, &mut store.groups), (self.roles.labels, &mut store.labels)] {
            let Some([of_source, of_target]) = places else { continue };
            if !(annotation.offer(ends[0], record.cells.get(of_source))?
                & annotation.offer(ends[1], record.cells.get(of_target))?)
            {
                self.conflicts.count(record.line);
            }
        }
        store.add_row(ContactEnds::new(ends, record.is_mutual), &self.rows.spans)
    }

    /// The vertex with this name. In a bipartite network, `end` is 0 for the side of the sources and 1 for the other.
    fn vertex(&self, name: &str, end: usize, store: &mut ImportStore) -> Result<u32> {
        if !self.part.options.bipartite || self.roles.ends.is_none() {
            return store.intern_name(name);
        }
        // The first table's header gives the prefixes of the two sides, so that all tables agree on them.
        if store.prefixes.is_empty() {
            let kinds = self.rows.ends.map(|index| self.table_layout.name(index));
            let kinds = if kinds.contains(&"") || kinds[0] == kinds[1] { ["source", "target"] } else { kinds };
            store.prefixes = kinds.map(|kind| format!("{kind}:")).into();
        }
        store.intern_name(&(store.prefixes[end].clone() + name))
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
