//! Temporal inefficiency, and the search for the set that makes it least.

mod answer;
mod best;
mod inefficiency;
mod paper;
mod scoring;
mod search;
mod solve;
mod solver;
#[cfg(test)]
mod tests;

pub use answer::Answer;
pub use inefficiency::inefficiency;
pub(crate) use search::Search;
pub use solve::{solve, solve_while};
pub(crate) use solver::Method;
pub use solver::Solver;
