//! The file formats. Each is told from its content.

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
