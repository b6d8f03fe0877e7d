//! Reads JSON Lines, JSON arrays, and objects that hold such arrays, as node-link files do.

mod document_reader;
mod field_flattening;
mod line_parser;
mod nested_lists;
mod networkx_edge_list;
mod row_readers;
mod value_scanner;

pub(crate) use document_reader::{is_json, read_edge_list, read_json};
pub(crate) use line_parser::JsonLineParser;
pub(crate) use networkx_edge_list::is_edge_list;
