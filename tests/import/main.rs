//! The importer, through the library and the command line. `forms.rs` has the forms that simply open.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;

mod archives;
mod bibliographies;
mod columns;
mod containers;
mod delimited;
mod doubts;
mod filters;
mod graph_formats;
mod limits;
mod lists;
mod other_times;
mod parquet;
mod properties;
mod reading;
mod shapes;
mod times;
