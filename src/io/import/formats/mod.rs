//! A reader for each file format. `format_detection` chooses among them by the content, never by the file's name.

mod delimited;
mod format_detection;
mod gexf;
mod json;
mod line_reader;
mod xlsx_workbook;
mod zip_archive;
mod zip_members;

pub(crate) use delimited::split_line;
pub(crate) use format_detection::read_any_format;
