//! Delimited text: lines, then records, then cells.

mod dialect;
mod known_delimiters;
mod plain;
mod records;
mod splitting;

pub(crate) use dialect::read_delimited;
pub(crate) use records::cut_line;
