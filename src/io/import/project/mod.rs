//! Reads and writes project files. A project holds the contacts as they were understood, so it opens the same even if
//! the importer's guesses change.
//!
//! A line of JSON is followed by a line for each vertex and one for each row. `docs/formats.md` has the details.

mod project_axis;
mod reader;
#[cfg(test)]
mod tests;
mod writer;

pub(crate) use project_axis::project_axis;
pub(crate) use reader::{read_project, read_project_alone};
pub(crate) use writer::{drawing_as_project, gzipped, write_project};
