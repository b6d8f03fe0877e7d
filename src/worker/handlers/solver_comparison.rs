//! Solves the shown window with the other solver, so that the page can say which did better.

use serde::{Deserialize, Serialize};

use crate::community::{CommunitySearch, Solver};
use crate::error::Result;
use crate::network::Network;
use crate::paths::PathModel;
use crate::tracking::WindowResult;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ComparisonRequest {
    pub(crate) result: WindowResult,
    pub(crate) model: PathModel,
    /// The solver that did not produce `result`.
    pub(crate) other_solver: Solver,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SolverComparison {
    pub(crate) comparison_request: ComparisonRequest,
    /// The other solver's inefficiency and connectors, or `None` if it refused the window.
    pub(crate) answer: Option<(f64, Vec<String>)>,
}

impl ComparisonRequest {
    pub(crate) fn search(&self, network: &Network) -> Result<CommunitySearch> {
        let query = self.result.query(network)?;
        CommunitySearch::new(
            network.window(self.result.first..=self.result.last)?,
            self.model,
            &query,
            self.other_solver,
        )
    }
}
