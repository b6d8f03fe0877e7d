//! Reading a stream a line at a time. Its first lines are imported as a file, and the rest are read in the same way.

use std::borrow::Cow;
use std::iter::Chain;
use std::{option, vec};

use super::formats::split_line;
use super::importer::Importer;
use super::read_options::{Delimiter, ReadOptions, RowMeaning, TimeSource};
use super::report::Report;
use super::table::{CommentMark, ContactReader, Record, RowContent};
use super::table_preview::InputFormat;
use super::times::{TimeReadError, from_digits};
use crate::error::{Error, Result, SettingHint};
use crate::network::{Binning, Clock, Time, TimeKind};

/// What a line holds.
pub(crate) enum StreamLine<'a> {
    /// The source and target of each contact, and the first and last instant of each of their times.
    Contacts(StreamPairs<'a>, &'a [[Time; 2]]),
    /// A blank, a comment, a title, the header, or a row that the filters leave out.
    Nothing,
    Rejected(String),
}

/// Most lines have just the first pair, and so need no list.
pub(crate) type StreamPairs<'a> = Chain<option::IntoIter<[Cow<'a, str>; 2]>, vec::IntoIter<[Cow<'a, str>; 2]>>;

pub(crate) struct StreamLineReader {
    pub(crate) clock: Clock,
    /// Whether the times are known to be dates, times of day or Unix times.
    pub(crate) is_real: bool,
    /// How the first lines were read.
    pub(crate) report: Report,
    delimiter: Delimiter,
    last_title: usize,
    /// In a bipartite network, what the names of each end start with.
    prefixes: Vec<String>,
    largest_group: usize,
    is_directed: bool,
    reader: ContactReader,
    record: Record,
    times: Vec<[Time; 2]>,
}

impl StreamLineReader {
    /// A few rows are no basis for a guess, so whatever the header leaves open must be in the options.
    pub(crate) fn detect(name: &str, head: &str, options: &ReadOptions, is_directed: bool) -> Result<Self> {
        let (mut importer, lenient) = (Importer::default(), ReadOptions { strict: false, ..options.clone() });
        let not_text =
            || Error::data("a stream must be delimited text, such as CSV. Convert it on its way in").at(name);
        if head.trim_start().starts_with(['{', '[']) || head.starts_with("<?xml") {
            return Err(not_text());
        }
        if options.event.is_some()
            || options.row_meaning == Some(RowMeaning::Member)
            || options.time_from == Some(TimeSource::File)
            || options.merge_similar
        {
            return Err(Error::usage(
                "events, times from files and merged names need the whole file. Leave them out, or do not follow it",
            ));
        }
        importer.read(name, head.as_bytes(), &lenient)?;
        if importer.store.contacts.is_empty() {
            importer.bin(Binning::default())?;
        }
        let store = importer.store;
        let (Some(reader), [preview]) = (store.last_reader, &store.report.previews[..]) else { return Err(not_text()) };
        let InputFormat::Text { delimiter, .. } = preview.format else { return Err(not_text()) };
        let extent = store.contacts.extent();
        let (clock, is_real) = store.timing.clock(extent)?;
        let digits = extent[0].to_string();
        let could_be_date = clock.kind == TimeKind::Number
            && matches!(digits.get(..2), Some("19" | "20"))
            && from_digits(&digits).is_some();
        let doubts = [
            (
                clock.kind == TimeKind::Absent || !options.chooses_vertices() && !reader.is_named,
                "which columns to read",
                SettingHint::Columns,
            ),
            (
                options.date_order.is_none() && reader.times.style.order.is_some(),
                "the order of a date's numbers",
                SettingHint::DateOrderWithYear,
            ),
            (
                options.time_unit.is_none() && could_be_date,
                "whether its times are numbers or the digits of dates",
                SettingHint::TimeUnit,
            ),
        ];
        if let Some((_, what, setting)) = doubts.into_iter().find(|(is_open, ..)| *is_open) {
            return Err(Error::usage(format!("a stream's first rows cannot show {what}. Say which"))
                .with_hint(setting)
                .at(name));
        }
        let (last_title, prefixes, (record, times)) = (preview.skipped_lines, store.prefixes, Default::default());
        Ok(Self {
            clock,
            is_real,
            report: store.report,
            delimiter,
            last_title,
            prefixes,
            largest_group: options.largest_group(),
            is_directed,
            reader,
            record,
            times,
        })
    }

    /// Reads line `number`, whose `text` must be without its line end.
    pub(crate) fn read(&mut self, number: usize, text: &str) -> Result<StreamLine<'_>> {
        let record = &mut self.record;
        record.line = number;
        record.cells.text.clear();
        record.cells.text.push_str(text);
        split_line(record, self.delimiter);
        if number <= self.last_title
            || record.mark == CommentMark::Comment
            || record.flaw.is_none() && record.cells.filled() == 0
        {
            return Ok(StreamLine::Nothing);
        }
        let content = match self.reader.contact(record) {
            Ok(RowContent::Filtered) => return Ok(StreamLine::Nothing),
            Ok(content) => content,
            Err(_) if record.mark == CommentMark::Perhaps || self.reader.is_header(record) => {
                return Ok(StreamLine::Nothing);
            }
            Err(TimeReadError::Row(reason)) => return Ok(StreamLine::Rejected(reason)),
            Err(TimeReadError::File(error)) => return Err(error),
            Err(TimeReadError::Undecided) => {
                return Err(Error::data("its date could be day first or month first. Choose their order")
                    .with_hint(SettingHint::DateOrder));
            }
        };
        if self.reader.spans.iter().any(|span| span.closed_ends().count() < 2) {
            return Ok(StreamLine::Rejected(
                "its interval has an open end, and a stream has no edge to stop it at".to_owned(),
            ));
        }
        self.times.clear();
        self.times.extend(self.reader.spans.iter().map(|span| [span.first, span.last]));
        let is_group = self.reader.meaning == RowMeaning::Group;
        let prefixed = |names| with_prefixes(names, &self.prefixes);
        let (first, rest) = match content {
            RowContent::Pair(names) => (Some(prefixed(names)), Vec::new()),
            _ if is_group && self.reader.names.len() > self.largest_group => {
                return Ok(StreamLine::Rejected(format!("its group has more than {} members", self.largest_group)));
            }
            _ => {
                let back = self
                    .reader
                    .names
                    .pairs()
                    .filter(|_| is_group && self.is_directed)
                    .map(|[first, second]| [second, first]);
                (None, self.reader.names.pairs().chain(back).map(prefixed).collect())
            }
        };
        Ok(StreamLine::Contacts(first.into_iter().chain(rest), &self.times))
    }
}

fn with_prefixes<'a>(names: [&'a str; 2], prefixes: &[String]) -> [Cow<'a, str>; 2] {
    [0, 1].map(|end| prefixes.get(end).map_or(names[end].into(), |prefix| (prefix.clone() + names[end]).into()))
}
