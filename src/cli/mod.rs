//! The `throughline` command: arguments and printing.

mod arguments;
mod batch;
mod commands;
mod input;
mod input_flags;
mod output;
mod parallel;
mod run;
mod study;

pub use run::run;
