//! The choice of solver, with its budget or depth.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// The work of a budget of 1. A unit is about one arc of a search on eight lanes.
pub(super) const DEFAULT_WORK: u64 = 1_000_000_000;
const GREATEST_BUDGET: f64 = 1e6;

/// How to search for a community. The default is [`Solver::best`] with a budget of 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Solver(pub(crate) SolverMethod);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum SolverMethod {
    Best { work: u64 },
    Paper { depth: u8 },
}

impl Solver {
    /// Local search, then branch and bound until the optimum is proved or the budget is spent.
    ///
    /// The budget is a multiple of the default effort, and 0 skips the proof. It counts work, not time,
    /// so every machine gives the same answer. The answer is never worse than that of the paper's solver at depth 1.
    ///
    /// # Errors
    /// Unless the budget is from 0 to 1,000,000.
    pub fn best(budget: f64) -> Result<Self> {
        if !(0.0..=GREATEST_BUDGET).contains(&budget) {
            return Err(Error::usage(format!("the budget must be a number from 0 to 1,000,000, not {budget}")));
        }
        Ok(Self(SolverMethod::Best { work: (budget * DEFAULT_WORK as f64).ceil() as u64 }))
    }

    /// The paper's heuristic: Steiner trees of this depth, then peeling. The paper uses depth 1.
    ///
    /// # Errors
    /// Unless the depth is 1, 2 or 3.
    pub fn paper(depth: u8) -> Result<Self> {
        if !(1..=3).contains(&depth) {
            return Err(Error::usage(format!("the depth of a Steiner tree must be 1, 2 or 3, not {depth}")));
        }
        Ok(Self(SolverMethod::Paper { depth }))
    }

    /// The budget, or `None` for the paper's solver, which has none.
    pub(crate) fn budget(self) -> Option<f64> {
        match self.0 {
            SolverMethod::Best { work } => Some(work as f64 / DEFAULT_WORK as f64),
            SolverMethod::Paper { .. } => None,
        }
    }

    /// The work that a proof may take. The best connectors have no heuristic of the paper's, so they get the default then.
    pub(super) fn work(self) -> u64 {
        if let SolverMethod::Best { work } = self.0 { work } else { DEFAULT_WORK }
    }

    /// The solver that this one is worth comparing with.
    pub(crate) fn other_solver(self) -> Self {
        match self.0 {
            SolverMethod::Best { .. } => Self(SolverMethod::Paper { depth: 1 }),
            SolverMethod::Paper { .. } => Self::default(),
        }
    }
}

impl Default for Solver {
    fn default() -> Self {
        Self(SolverMethod::Best { work: DEFAULT_WORK })
    }
}
