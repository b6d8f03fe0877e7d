//! Reads delimited text such as CSV, by splitting it into lines, then records, then cells.

mod cell_splitting;
mod delimited_reader;
mod delimiter_detection;
mod fast_path;
mod known_delimiters;
mod quote_search;
mod record_reader;
mod streamed_records;

pub(crate) use delimited_reader::read_delimited;
pub(crate) use streamed_records::StreamedRecords;
