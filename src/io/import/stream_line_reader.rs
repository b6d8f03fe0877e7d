//! Reading a stream a line at a time. Its first lines are imported as a file, and the rest are read in the same way.

use std::borrow::Cow;

use super::formats::split_line;
use super::importer::Importer;
use super::read_options::{Delimiter, ReadOptions};
use super::report::Report;
use super::table::{CommentMark, ContactReader, Record};
use super::table_preview::InputFormat;
use super::times::{TimeReadError, from_digits};
use crate::error::{Error, Result, SettingHint};
use crate::network::{Binning, Clock, Time, TimeKind};

/// What a line holds.
pub(crate) enum StreamLine<'a> {
    /// The contact's source and target, and the first and last instant of each of its times.
    Contact([Cow<'a, str>; 2], &'a [[Time; 2]]),
    /// A blank, a comment, a title or the header.
    Nothing,
    Rejected(String),
}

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
    reader: ContactReader,
    record: Record,
    times: Vec<[Time; 2]>,
}

impl StreamLineReader {
    /// A few rows are no basis for a guess, so whatever the header leaves open must be in the options.
    pub(crate) fn detect(name: &str, head: &str, options: &ReadOptions) -> Result<Self> {
        let (mut importer, lenient) = (Importer::default(), ReadOptions { strict: false, ..options.clone() });
        let not_text =
            || Error::data("a stream must be delimited text, such as CSV. Convert it on its way in").at(name);
        if head.trim_start().starts_with(['{', '[']) || head.starts_with("<?xml") {
            return Err(not_text());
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
                clock.kind == TimeKind::Absent || options.columns.is_none() && !reader.is_named,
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
        Ok(Self { clock, is_real, report: store.report, delimiter, last_title, prefixes, reader, record, times })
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
        let names = match self.reader.contact(record) {
            Ok(names) => names,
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
        let end = |end: usize| {
            self.prefixes.get(end).map_or(names[end].into(), |prefix| (prefix.clone() + names[end]).into())
        };
        Ok(StreamLine::Contact([0, 1].map(end), &self.times))
    }
}
