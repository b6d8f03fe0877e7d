//! Results as text for other programs. Whatever a vertex is called, its name stays text.

mod command;
mod findings;
mod rows;
mod tables;
mod tikz;
mod xml;

pub(crate) use command::{Asked, Inputs, command};
pub(crate) use findings::{FINDING_COLUMNS, finding_rows, finding_table};
pub(crate) use rows::Rows;
pub(crate) use tables::{Row, TableFormat, csv_block, csv_cell, merged, table};
pub(crate) use tikz::Diagram;
pub(crate) use xml::escaped;
