//! The `throughline` command: arguments and printing.

mod answer_notes;
mod arguments;
mod command_error;
mod commands;
mod flags;
mod follow;
mod import_report;
mod input_loading;
mod json_lines;
mod parallel_solving;
mod queries_file;
mod query_groups;
mod question_columns;
mod row_printer;
mod run;
mod stderr_messages;

pub use run::run;
