//! The `best` solver, which finds the optimum and proves it: local search, then branch and bound. It is not in the
//! paper. `docs/method.md` defines its terms (newcomer, price, credit, claim) and shows why the bounds hold.

mod bound_evaluator;
mod branch_and_bound;
mod candidate_pruning;
mod credit_shares;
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
