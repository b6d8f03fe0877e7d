//! JSON Lines, JSON arrays, and objects that hold such arrays, as node-link files do.

mod document;
mod edge_list;
mod fields;
mod holder;
mod rows;
mod scanner;

pub(super) use document::{is_json, read, read_edge_list};
pub(super) use edge_list::is_edge_list;
