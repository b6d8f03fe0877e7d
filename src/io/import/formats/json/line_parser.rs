//! Turns one line of JSON Lines, or of NetworkX's edge list, into a record.

use super::field_flattening::JsonColumns;
use super::networkx_edge_list::as_json;
use super::value_scanner::JsonScanState;
use crate::error::Result;
use crate::io::import::table::Record;

pub(crate) struct JsonLineParser {
    is_edge_list: bool,
    pub(super) fields: JsonColumns,
}

impl JsonLineParser {
    pub(crate) fn new(is_edge_list: bool) -> Self {
        Self { is_edge_list, fields: JsonColumns::default() }
    }

    pub(crate) fn keys(&self) -> &[String] {
        &self.fields.names
    }

    /// Returns false for a blank line or a comment. Invalid JSON is a flaw of the record, unless it is nested too deeply.
    pub(crate) fn parse_into(&mut self, record: &mut Record, number: usize, line: &str) -> Result<bool> {
        let rewritten = Some(line).filter(|_| self.is_edge_list).and_then(as_json);
        let value = rewritten.as_deref().unwrap_or(line.trim().trim_end_matches(','));
        if value.is_empty() || self.is_edge_list && value.starts_with('#') {
            return Ok(false);
        }
        JsonScanState::default().scan(value.as_bytes())?;
        self.fields.fill(record, number, value);
        Ok(true)
    }
}
