//! Reads delimited text such as CSV, by splitting it into lines, then records, then cells.

mod cell_splitting;
mod delimited_reader;
mod delimiter_detection;
mod fast_path;
mod known_delimiters;
mod record_reader;

pub(crate) use delimited_reader::read_delimited;
pub(crate) use record_reader::split_line;
