//! The web worker: the engine, wired to messages and files.

mod file_reader;
mod host;

pub use host::{run, run_without_importer};
