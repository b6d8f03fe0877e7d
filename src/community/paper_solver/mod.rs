//! The paper's heuristic: a connector made of Steiner trees, then peeling.

mod greedy_peeling;
mod steiner_tree;
mod temporal_connector;

pub(crate) use greedy_peeling::PaperSolverSearch;
#[cfg(test)]
pub(crate) use temporal_connector::temporal_connector;
