//! The solver for the best k connectors: a greedy start, local search, then branch and bound. It is not in the paper.
//! "The best connectors" in `docs/method.md` defines its terms, and shows why the bounds hold.

mod chain_candidates;
mod connector_tree;
mod credit_bounds;
mod dominance;
mod path_gains;
mod solver_stages;
#[cfg(test)]
mod tests;

pub(crate) use path_gains::separation_with_additions;
pub(crate) use solver_stages::ConnectorSearch;
