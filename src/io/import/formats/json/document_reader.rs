//! Detects how a JSON file holds its rows, and hands it to the reader for that form.

use serde::de::IgnoredAny;

use super::nested_lists::read_nested_lists;
use super::row_readers::{JsonLineRows, JsonValueRows, read_json_table, starts_rows};
use super::value_scanner::{JsonScanState, JsonValueScanner};
use crate::error::{Error, Result};
use crate::io::import::decoding::TextDecoder;
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::store::ImportStore;

pub(crate) fn is_json(head: &str) -> bool {
    let second = head.get(1..).and_then(|rest| rest.trim_start().bytes().next());
    match head.bytes().next() {
        Some(b'{') => matches!(second, None | Some(b'"' | b'}' | b'\'')),
        Some(b'[') => matches!(second, None | Some(b'{' | b'[' | b']' | b'"')) || is_value(head.lines().next()),
        _ => false,
    }
}

fn is_value(line: Option<&str>) -> bool {
    line.is_some_and(|line| serde_json::from_str::<IgnoredAny>(line).is_ok())
}

pub(crate) fn read_json(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let head = text.peek(LONGEST_LINE + 1).0.trim_start();
    let mut lines = head.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let (first, second) = (lines.next(), lines.next());
    let is_list_of_rows = head.starts_with('[') && starts_rows(head);
    let after_first = JsonScanState::default().scan(head.as_bytes())?.map(|end| head[end..].trim());
    let is_lone_row = after_first == Some("") && !head.contains('[') && !head[1..].contains('{');

    let is_by_line = !is_list_of_rows
        && second.is_some()
        && (is_value(first) || first.is_some_and(|line| line.trim_end().ends_with('}')) && is_value(second));
    if is_by_line {
        return read_json_table(part, &mut JsonLineRows::new(text, false), store);
    }
    let is_sequence =
        !is_list_of_rows && (head.starts_with('[') || is_lone_row || after_first.is_some_and(|rest| !rest.is_empty()));
    let mut scanner = JsonValueScanner::new(text);
    let outcome = if is_sequence || is_list_of_rows {
        read_json_table(part, &mut JsonValueRows::new(&mut scanner, is_list_of_rows)?, store)?
    } else {
        read_nested_lists(part, &mut scanner, store)?
    };
    if outcome == ReadOutcome::Read && store.failed_input.is_none() && scanner.peek()?.is_some() {
        return Err(Error::data(format!(
            "line {}: there is more after the JSON's end. Open each document by itself",
            scanner.line
        )));
    }
    Ok(outcome)
}

pub(crate) fn read_edge_list(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let outcome = read_json_table(part, &mut JsonLineRows::new(text, true), store)?;
    if outcome == ReadOutcome::Read {
        store.report.note(&part.name, "this is NetworkX's edge list, whose attributes are read as JSON");
    }
    Ok(outcome)
}
