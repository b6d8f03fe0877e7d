//! The `throughline` command: arguments and printing.

mod arguments;
mod batch;
mod commands;
mod follow;
mod input;
mod input_flags;
mod output;
mod parallel;
mod run;
mod spark_task;
mod standing;
mod study;
mod track;

pub use run::run;
