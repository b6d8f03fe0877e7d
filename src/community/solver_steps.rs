//! What a solver must provide, so that it can be run a step at a time.

use super::scoring::{Problem, Scored};
use crate::error::Result;

/// What a solver ends with.
pub(super) struct Found {
    pub(super) best: Scored,
    pub(super) lower_bound: Option<f64>,
    pub(super) optimal: bool,
}

/// A solver's run, cut into steps short enough to cancel between.
pub(super) trait Steps: Send {
    /// `Some` ends the run.
    fn step(&mut self, problem: &mut Problem) -> Result<Option<Found>>;
}
