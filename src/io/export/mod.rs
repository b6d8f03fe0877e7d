//! Writes results for other programs: CSV and JSON tables, graph files, TikZ and shell commands. Vertex names are
//! escaped, so that none can be taken for markup, a formula or a command.

pub(crate) mod graph_files;
mod result_rows;
pub(crate) mod result_tables;
mod shell_command;
mod study_rows;
mod table_writer;
mod tikz;
mod xml_escaping;

pub(crate) use result_rows::{ResultRowBuilder, update_fields};
pub(crate) use shell_command::{CommandInputs, ShownResult, flags_for_change, shell_command};
pub(crate) use study_rows::{STUDY_COLUMNS, study_rows, study_table};
pub(crate) use table_writer::{TableFormat, csv_block, csv_cell, merged_row, write_table};
pub(crate) use tikz::TikzDiagram;
pub(crate) use xml_escaping::xml_escaped;
