//! Temporal inefficiency, and the search for the set that makes it least.

mod connector;
mod inefficiency;
mod peeling;
mod solve;
mod steiner;
#[cfg(test)]
mod tests;

pub use inefficiency::inefficiency;
pub use solve::{Answer, Solver, solve};
