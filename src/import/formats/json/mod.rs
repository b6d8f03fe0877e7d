//! JSON Lines, JSON arrays, and objects that hold such arrays, as node-link files do.

mod document;
mod edge_list;
mod fields;
mod holder;
mod rows;
mod scanner;

pub(crate) use document::{is_json, read_edge_list, read_json};
pub(crate) use edge_list::is_edge_list;
