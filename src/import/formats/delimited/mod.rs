//! Delimited text: lines, then records, then cells.

mod dialect;
mod plain;
mod records;
mod splitting;

pub(super) use dialect::read;
pub(in crate::import) use records::cut_line;
