//! Splitting a stream's lines into records, in either of the formats that a stream may have.

use serde::de::IgnoredAny;

use crate::io::import::formats::{JsonLineParser, StreamedRecords, is_edge_list, is_json};
use crate::io::import::table::Record;
use crate::io::import::table_preview::InputFormat;

pub(super) enum RecordSplitter {
    Delimited(Box<StreamedRecords>),
    /// The record is that of the last line, until it is taken.
    Json(JsonLineParser, Option<Record>),
}

impl RecordSplitter {
    /// Returns `None` for a format that cannot be read a line at a time.
    pub(super) fn new(format: &InputFormat, head: &str) -> Option<Self> {
        match format {
            InputFormat::Text { delimiter, .. } => {
                Some(Self::Delimited(Box::new(StreamedRecords::new(head, Some(*delimiter)))))
            }
            InputFormat::Json => Some(Self::Json(JsonLineParser::new(is_edge_list(without_mark(head))), None)),
            _ => None,
        }
    }

    pub(super) fn push_line(&mut self, number: usize, text: &str) {
        match self {
            Self::Delimited(records) => records.push_line(number, text),
            Self::Json(_, _) if text.starts_with("# ") || text.starts_with("//") => {}
            Self::Json(parser, ready) => {
                let mut record = Record { line: number, ..Record::default() };
                *ready = match parser.parse_into(&mut record, number, without_mark(text)) {
                    Ok(is_row) => is_row.then_some(record),
                    Err(error) => Some(Record { flaw: Some(error.to_string()), ..record }),
                };
            }
        }
    }

    /// Returns false if no row is complete yet. With `is_final`, no line will follow.
    pub(super) fn next_into(&mut self, record: &mut Record, is_final: bool) -> bool {
        match self {
            Self::Delimited(records) => records.next_into(record, is_final),
            Self::Json(_, ready) => ready.take().map(|ready| *record = ready).is_some(),
        }
    }

    /// The records of a whole text. This also gives the keys of JSON the columns that they have in a file of that text.
    pub(super) fn split_all(&mut self, text: &str) -> Vec<Record> {
        let (mut records, mut record) = (Vec::new(), Record::default());
        for (number, line) in (1..).zip(text.lines().map(Some).chain([None])) {
            self.push_line(number, line.unwrap_or_default());
            while self.next_into(&mut record, line.is_none()) {
                records.push(record.clone());
            }
        }
        records
    }

    pub(super) fn is_json(&self) -> bool {
        matches!(self, Self::Json(..))
    }

    /// The keys of JSON that have been seen, in the order of their columns.
    pub(super) fn keys(&self) -> &[String] {
        match self {
            Self::Delimited(_) => &[],
            Self::Json(parser, _) => parser.keys(),
        }
    }

    /// The line whose quote is still open, and how many lines that look like rows wait behind it.
    pub(super) fn open_quote(&self) -> Option<(usize, usize)> {
        match self {
            Self::Delimited(records) => records.open_quote(),
            Self::Json(..) => None,
        }
    }
}

/// Whether the text is XML, or JSON whose rows are not a line each. Either is complete only once it ends.
pub(super) fn is_document(head: &str) -> bool {
    let head = without_mark(head).trim_start();
    let is_row = |line: &str| {
        !line.trim_start().starts_with("[{") && serde_json::from_str::<IgnoredAny>(line.trim_end_matches(',')).is_ok()
    };
    // One bad first line does not make a document.
    let is_by_line = || {
        head.lines()
            .next()
            .is_some_and(|first| is_row(first) || first.starts_with("{\"") && head.lines().nth(1).is_some_and(is_row))
    };
    head.starts_with("<?xml") || is_json(head) && !is_by_line()
}

fn without_mark(text: &str) -> &str {
    text.trim_start_matches('\u{feff}')
}
