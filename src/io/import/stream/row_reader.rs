//! Turning a stream's lines into contacts.

use std::borrow::Cow;
use std::iter::Chain;
use std::{option, vec};

use super::column_order::ColumnOrder;
use super::head_import::{StreamLayout, import_head};
use super::late_features::LateFeatures;
use super::record_splitter::RecordSplitter;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::{ReadOptions, RowMeaning};
use crate::io::import::table::{CommentMark, ContactReader, Record, RowContent};
use crate::io::import::times::TimeReadError;
use crate::network::Time;
use crate::text::quoted;

/// What a row holds.
pub(crate) enum StreamRow<'a> {
    /// The source and target of each contact, and the first and last instant of each of their times.
    Contacts(StreamPairs<'a>, &'a [[Time; 2]]),
    /// A blank, a comment, a title, a header, or a row that the filters leave out.
    Nothing,
    Rejected(String),
}

/// Most rows have just the first pair, and so need no list.
type StreamPairs<'a> = Chain<option::IntoIter<[Cow<'a, str>; 2]>, vec::IntoIter<[Cow<'a, str>; 2]>>;

pub(crate) struct StreamRowReader {
    pub(crate) layout: StreamLayout,
    /// Whether the lines are those of a file that has replaced the first, and so may lack its titles.
    pub(crate) is_rotated: bool,
    /// Whether such a file has had no row yet.
    pub(crate) is_before_first_row: bool,
    pub(crate) column_order: Option<ColumnOrder>,
    head_lines: usize,
    late_features: LateFeatures,
    largest_group: usize,
    is_directed: bool,
    splitter: RecordSplitter,
    reader: ContactReader,
    record: Record,
    times: Vec<[Time; 2]>,
}

impl StreamRowReader {
    /// A reader for the stream that starts with the lines of `head`. It has read none of them.
    pub(crate) fn detect(name: &str, head: &str, options: &ReadOptions, is_directed: bool) -> Result<Self> {
        let (layout, splitter, reader) = import_head(name, head, options)?;
        Ok(Self {
            layout,
            is_rotated: false,
            is_before_first_row: false,
            column_order: None,
            head_lines: head.lines().count(),
            late_features: LateFeatures::new(splitter.keys().len(), options),
            largest_group: options.largest_group(),
            is_directed,
            splitter,
            reader,
            record: Record::default(),
            times: Vec::new(),
        })
    }

    /// The lines that follow are those of a new file, from its start.
    pub(crate) fn start_next_file(&mut self) {
        (self.is_rotated, self.is_before_first_row) = (true, true);
    }

    /// Takes line `number`, whose `text` must be without its line end. Call `next_row` until it gives `None`.
    pub(crate) fn push_line(&mut self, number: usize, text: &str) {
        self.splitter.push_line(number, text);
        self.late_features.check_keys(self.splitter.keys());
    }

    /// What the rows since the last call have that the first rows gave no way to read.
    pub(crate) fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.late_features.warnings)
    }

    /// The line whose quote is still open, and how many lines that look like rows wait behind it.
    pub(crate) fn open_quote(&self) -> Option<(usize, usize)> {
        self.splitter.open_quote()
    }

    /// The next complete row, with the number of its first line. With `is_final`, no more of its file will follow.
    pub(crate) fn next_row(&mut self, is_final: bool) -> Option<(usize, Result<StreamRow<'_>>)> {
        self.splitter.next_into(&mut self.record, is_final).then(|| (self.record.line, self.read_record()))
    }

    /// Returns whether the record is a header, which then says where the columns are.
    fn take_header(&mut self) -> Result<bool> {
        let (cells, header) = (&self.record.cells, &self.layout.header);
        if let Some(order) = ColumnOrder::of_header(header, cells).filter(|_| !header.is_empty()) {
            self.column_order = Some(order).filter(|order| !order.changes_nothing());
            return Ok(true);
        }
        let has_name = |name: &&String| cells.values().any(|cell| cell.eq_ignore_ascii_case(name));
        if self.is_before_first_row && header.iter().filter(has_name).count() > 1 {
            let missing = header.iter().find(|name| !cells.iter().any(|cell| cell == *name));
            return Err(Error::data(format!(
                "the new file has no column {}. Give it the first file's header, or follow it with another checkpoint",
                quoted(missing.map_or("", String::as_str))
            )));
        }
        Ok(false)
    }

    fn read_record(&mut self) -> Result<StreamRow<'_>> {
        let may_be_title = self.record.line <= self.layout.last_title;
        if may_be_title && !self.is_rotated
            || self.record.mark == CommentMark::Comment
            || self.record.flaw.is_none() && self.record.cells.filled() == 0
            || self.take_header()?
        {
            return Ok(StreamRow::Nothing);
        }
        if let Some(order) = &self.column_order {
            order.apply(&mut self.record);
        }
        let content = match self.reader.contact(&self.record) {
            Err(_)
                if may_be_title || self.record.mark == CommentMark::Perhaps || self.reader.is_header(&self.record) =>
            {
                return Ok(StreamRow::Nothing);
            }
            content => content,
        };
        self.is_before_first_row = false;
        let content = match content {
            Ok(RowContent::Filtered) => return Ok(StreamRow::Nothing),
            Ok(content) => content,
            Err(TimeReadError::Row(reason)) => return Ok(StreamRow::Rejected(reason)),
            Err(TimeReadError::File(error)) => return Err(error),
            Err(TimeReadError::Undecided) => {
                return Err(Error::data("its date could be day first or month first. Choose their order")
                    .with_hint(SettingHint::DateOrder));
            }
        };
        if self.reader.spans.iter().any(|span| span.closed_ends().count() < 2) {
            let reason = "its interval has an open end, and a stream has no edge to stop it at";
            return Ok(StreamRow::Rejected(reason.to_owned()));
        }
        self.times.clear();
        self.times.extend(self.reader.spans.iter().map(|span| [span.first, span.last]));
        let (names, is_group) = (&self.reader.names, self.reader.meaning == RowMeaning::Group);
        let is_in_head = !self.is_rotated && self.record.line <= self.head_lines;
        match &content {
            RowContent::Pair([_, target]) => self.late_features.check_target(target, is_in_head),
            _ => names.pairs().for_each(|[_, target]| self.late_features.check_target(target, is_in_head)),
        }
        let prefixed = |names| with_prefixes(names, &self.layout.prefixes);
        let (first, rest) = match content {
            RowContent::Pair(names) => (Some(prefixed(names)), Vec::new()),
            _ if is_group && names.len() > self.largest_group => {
                return Ok(StreamRow::Rejected(format!("its group has more than {} members", self.largest_group)));
            }
            _ if names.pairs().next().is_none() => return Ok(StreamRow::Nothing),
            _ => {
                let back =
                    names.pairs().filter(|_| is_group && self.is_directed).map(|[first, second]| [second, first]);
                (None, names.pairs().chain(back).map(prefixed).collect())
            }
        };
        Ok(StreamRow::Contacts(first.into_iter().chain(rest), &self.times))
    }
}

fn with_prefixes<'a>(names: [&'a str; 2], prefixes: &[String]) -> [Cow<'a, str>; 2] {
    [0, 1].map(|end| prefixes.get(end).map_or(names[end].into(), |prefix| (prefix.clone() + names[end]).into()))
}
