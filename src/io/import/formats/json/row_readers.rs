//! The two sources of JSON rows: one reads a value on each line, and the other reads consecutive values.

use super::field_flattening::JsonColumns;
use super::line_parser::JsonLineParser;
use super::value_scanner::JsonValueScanner;
use crate::error::Result;
use crate::io::import::decoding::TextDecoder;
use crate::io::import::formats::line_reader::LineReader;
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::store::ImportStore;
use crate::io::import::table::{Record, RowSource, TableInput, read_table};
use crate::io::import::table_preview::InputFormat;

/// Whether the array that starts here holds objects or arrays, or nothing.
pub(super) fn starts_rows(array: &str) -> bool {
    array[1..].trim_start().starts_with(['{', '[', ']'])
}

pub(super) fn read_json_table(
    part: &InputPart,
    rows: &mut dyn RowSource,
    store: &mut ImportStore,
) -> Result<ReadOutcome> {
    read_table(part, TableInput::new(InputFormat::Json, rows)?, store)
}

/// Rows that are one value to a line. A bad line spoils only its own row.
pub(super) struct JsonLineRows<'a, 'b> {
    lines: LineReader<'a, 'b>,
    line: String,
    parser: JsonLineParser,
}

impl<'a, 'b> JsonLineRows<'a, 'b> {
    pub(super) fn new(text: &'a mut TextDecoder<'b>, is_edge_list: bool) -> Self {
        Self { lines: LineReader::new(text), line: String::new(), parser: JsonLineParser::new(is_edge_list) }
    }
}

impl RowSource for JsonLineRows<'_, '_> {
    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        while let Some(number) = self.lines.next_into(&mut self.line)? {
            let is_row = self.parser.parse_into(record, number, &self.line);
            if is_row.map_err(|error| error.at(format_args!("line {number}")))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn names(&self) -> Option<Vec<String>> {
        self.parser.fields.header()
    }
}

/// The items of an array, or values that simply follow each other.
pub(super) struct JsonValueRows<'s, 'a, 'b> {
    scanner: &'s mut JsonValueScanner<'a, 'b>,
    is_array: bool,
    pub(super) is_over: bool,
    value: String,
    pub(super) fields: JsonColumns,
    /// The next row's number, in a list whose rows are known by their number if they have no id.
    pub(super) numbering: Option<usize>,
}

impl<'s, 'a, 'b> JsonValueRows<'s, 'a, 'b> {
    pub(super) fn new(scanner: &'s mut JsonValueScanner<'a, 'b>, is_array: bool) -> Result<Self> {
        let is_over = is_array && scanner.take_byte(b'[')? && scanner.take_byte(b']')?;
        Ok(Self { scanner, is_array, is_over, value: String::new(), fields: JsonColumns::default(), numbering: None })
    }
}

impl RowSource for JsonValueRows<'_, '_, '_> {
    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        if self.is_over || self.scanner.peek()?.is_none() && !self.is_array {
            return Ok(false);
        }
        let line = self.scanner.line;
        self.scanner.value(Some(&mut self.value))?;
        // D3's nodes have no id: its links count them from 0. An id of the row's own comes later, and wins.
        if let Some(number) =
            self.numbering.as_mut().filter(|_| self.value.starts_with('{') && self.value.contains(':'))
        {
            self.value.insert_str(1, &format!("\"id\":{number},"));
            *number += 1;
        }
        self.fields.fill(record, line, &self.value);
        let has_comma = self.scanner.take_byte(b',')?;
        self.is_over = self.is_array && self.scanner.take_byte(b']')?;
        if self.is_array && !has_comma && !self.is_over {
            return Err(self.scanner.syntax_error("a comma or a closing bracket"));
        }
        Ok(true)
    }

    fn names(&self) -> Option<Vec<String>> {
        self.fields.header()
    }
}
