//! The optimum with a proof: local search, then branch and bound. `docs/method.md` shows why the bounds hold.

mod additions;
mod bounds;
mod branching;
mod local_search;
mod nearby;
mod pruning;
mod reach;
mod stages;
#[cfg(test)]
mod tests;
mod thresholds;

pub(crate) use nearby::additions;
pub(crate) use stages::BestSearch;
