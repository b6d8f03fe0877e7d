//! The paper's heuristic (Algorithm 1): it connects the query with Steiner trees, and then peels vertices off greedily.

mod greedy_peeling;
mod steiner_tree;
mod temporal_connector;

pub(crate) use greedy_peeling::PaperSolverSearch;
#[cfg(test)]
pub(crate) use temporal_connector::temporal_connector;
