//! JSON Lines, JSON arrays, and objects that hold such arrays, as node-link files do.

mod document;
mod fields;
mod holder;
mod rows;
mod scanner;

pub(super) use document::{is_json, read};
