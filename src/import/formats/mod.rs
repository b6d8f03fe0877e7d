//! The file formats. Each is told from its content.

mod archive;
mod delimited;
mod dispatch;
mod gexf;
mod json;
mod lines;
mod workbook;
mod zip_members;

pub(crate) use delimited::cut_line;
pub(crate) use dispatch::read_any_format;
