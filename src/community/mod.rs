//! Temporal inefficiency, and the search for the set that makes it least.

mod answer;
mod best_solver;
mod community_search;
mod inefficiency;
mod paper_solver;
mod scoring;
mod solve;
mod solver;
mod solver_steps;
mod solver_trace;
#[cfg(test)]
mod tests;

pub use answer::Answer;
pub(crate) use best_solver::score_additions;
pub(crate) use community_search::{CommunitySearch, LARGEST_QUERY, check_query_size};
pub use inefficiency::inefficiency;
pub(crate) use inefficiency::{inefficiency_under, pair_loss};
pub use solve::{solve, solve_while};
pub use solver::Solver;
pub(crate) use solver::SolverMethod;
pub(crate) use solver_trace::{ImprovementSource, RingOutcome, TraceAction, TraceStep};
