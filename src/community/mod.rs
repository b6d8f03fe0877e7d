//! The three questions about a query: the paper's community, the best connectors and the circle.

mod answer;
mod best_solver;
mod circle;
mod closeness;
mod community_search;
mod connector_solver;
mod inefficiency;
mod paper_solver;
mod question;
mod scoring;
mod separation;
mod solve;
mod solver;
mod solver_steps;
mod solver_trace;
#[cfg(test)]
mod tests;
mod tied_connectors;

pub use answer::Answer;
pub(crate) use closeness::{VertexReach, vertex_reach};
pub(crate) use community_search::{CommunitySearch, LARGEST_QUERY, check_query_size};
pub use inefficiency::inefficiency;
pub(crate) use inefficiency::{inefficiency_under, pair_loss};
pub use question::Question;
pub(crate) use question::{LARGEST_CIRCLE, MOST_CONNECTORS};
pub(crate) use separation::{QueryReach, query_reach};
pub use solve::{ask, solve, solve_while};
pub use solver::Solver;
pub(crate) use solver::SolverMethod;
pub(crate) use solver_trace::{ImprovementSource, RingOutcome, TraceAction, TraceStep};
pub(crate) use tied_connectors::{scores_with_additions, tied_connectors};
