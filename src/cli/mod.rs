//! The `throughline` command: arguments and printing.

mod arguments;
mod batch;
mod commands;
mod input;
mod output;
mod parallel;
mod rows;
mod run;

pub use run::run;
