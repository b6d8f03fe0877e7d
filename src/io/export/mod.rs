//! Results as text for other programs. Whatever a vertex is called, its name stays text.

pub(crate) mod graph_files;
mod result_rows;
pub(crate) mod result_tables;
mod shell_command;
mod study_rows;
mod table_writer;
mod tikz;
mod xml_escaping;

pub(crate) use result_rows::Rows;
pub(crate) use shell_command::{Asked, Inputs, command};
pub(crate) use study_rows::{FINDING_COLUMNS, finding_rows, finding_table};
pub(crate) use table_writer::{Row, TableFormat, csv_block, csv_cell, merged, table};
pub(crate) use tikz::Diagram;
pub(crate) use xml_escaping::escaped;
