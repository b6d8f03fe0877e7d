//! A reader for each file format. `format_detection` chooses among them by the content, never by the file's name.

mod delimited;
mod format_detection;
mod gexf;
mod graphml;
mod json;
mod line_reader;
mod parquet;
mod tagged_bibliography;
mod tar_archive;
mod xlsx;
mod xml_tags;
mod zip_archive;
mod zip_failure;
mod zip_repeated_names;

pub(crate) use delimited::StreamedRecords;
pub(crate) use format_detection::read_any_format;
pub(crate) use json::{JsonLineParser, is_edge_list, is_json};
