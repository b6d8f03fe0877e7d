//! The optimum with a proof: local search, then branch and bound. `docs/method.md` shows why the bounds hold.

mod bound_evaluator;
mod branch_and_bound;
mod candidate_pruning;
mod lagrangian_thresholds;
mod local_search;
mod member_distances;
mod neighbourhood;
mod single_additions;
mod solver_stages;
#[cfg(test)]
mod tests;

pub(crate) use neighbourhood::score_additions;
pub(crate) use solver_stages::BestSolverSearch;
