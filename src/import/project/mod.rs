//! The project file: contacts as they were understood, so that it opens the same whatever becomes of the guesses.
//!
//! A line of JSON is followed by a line for each vertex and one for each row. `docs/formats.md` has the details.

mod header;
mod reading;
#[cfg(test)]
mod tests;
mod writing;

pub(crate) use header::{Cover, is_project};
pub(crate) use reading::{read_project, read_project_alone};
pub(crate) use writing::{gzipped, sketch_project, write_project};
