//! The other solver's answer for the window on show, so that the page can say which did better.

use serde::{Deserialize, Serialize};

use crate::community::{Search, Solver};
use crate::error::Result;
use crate::network::Network;
use crate::paths::Alpha;
use crate::tracking::Frame;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Contest {
    pub(crate) frame: Frame,
    pub(crate) alpha: Alpha,
    /// The solver that did not make the frame.
    pub(crate) rival: Solver,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Comparison {
    pub(crate) contest: Contest,
    /// The rival's inefficiency and connectors; `None` if it was refused.
    pub(crate) answer: Option<(f64, Vec<String>)>,
}

impl Contest {
    pub(crate) fn search(&self, network: &Network) -> Result<Search> {
        let query = self.frame.query(network)?;
        Search::new(network.window(self.frame.first..=self.frame.last)?, self.alpha, &query, self.rival)
    }
}
