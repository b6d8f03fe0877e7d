//! Temporal inefficiency, and the search for the set that makes it least.

mod answer;
mod best;
mod inefficiency;
mod paper;
mod scoring;
mod search;
mod solve;
mod solver;
mod solver_steps;
#[cfg(test)]
mod tests;
mod trace;

pub use answer::Answer;
pub(crate) use best::additions;
pub use inefficiency::inefficiency;
pub(crate) use inefficiency::pair_loss;
pub(crate) use search::Search;
pub use solve::{solve, solve_while};
pub(crate) use solver::Method;
pub use solver::Solver;
pub(crate) use trace::{Act, Move, Outlook, TraceStep};
