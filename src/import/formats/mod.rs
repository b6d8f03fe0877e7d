//! The file formats. Each is told from its content.

mod archive;
mod delimited;
mod dispatch;
mod gexf;
mod json;
mod lines;
mod workbook;

pub(super) use delimited::cut_line;
pub(super) use dispatch::read;
