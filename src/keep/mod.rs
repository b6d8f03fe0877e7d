//! What a link, a project file and the browser's storage say of a piece of work. `docs/formats.md` has the formats.

mod address;
mod design;
mod parameters;
mod question;
#[cfg(test)]
mod tests;

pub(crate) use address::{Address, Data};
pub(crate) use question::{Question, View};
