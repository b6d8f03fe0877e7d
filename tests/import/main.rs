//! The importer, through the library and the command line. `forms.rs` has the forms that simply open.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;

mod columns;
mod containers;
mod delimited;
mod limits;
mod properties;
mod reading;
mod times;
