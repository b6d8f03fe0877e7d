//! What a solver must provide, so that it can be run a step at a time.

use super::scoring::{ScoredSet, SolverContext};
use crate::error::Result;

/// What a solver ends with.
pub(super) struct SolverResult {
    pub(super) best: ScoredSet,
    pub(super) lower_bound: Option<f64>,
    pub(super) optimal: bool,
}

/// A solver's run, split into steps that are short enough to cancel between.
pub(super) trait SolverSteps: Send {
    /// Does one step. Returning `Some` ends the run.
    fn step(&mut self, context: &mut SolverContext) -> Result<Option<SolverResult>>;
}
