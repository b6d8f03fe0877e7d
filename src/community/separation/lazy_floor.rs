//! An answer's floor, which is found only when it is first read.

use std::fmt;
use std::sync::OnceLock;

use super::query_costs::QueryCosts;
use crate::community::scoring::SolverContext;
use crate::network::{VertexId, Window};
use crate::paths::PathModel;

/// Where the query is far apart, the floor takes a search of the whole window, and the community does not.
#[derive(Clone)]
pub(crate) struct LazyFloor {
    window: Window,
    model: PathModel,
    value: OnceLock<f64>,
}

impl LazyFloor {
    pub(crate) fn new(window: &Window, model: PathModel) -> Self {
        Self { window: window.without_graph(), model, value: OnceLock::new() }
    }

    /// The paths through the `members` bound the search. Both lists must be sorted.
    pub(crate) fn get(&self, query: &[VertexId], members: &[VertexId]) -> f64 {
        *self.value.get_or_init(|| {
            let context = &mut SolverContext::new(self.window.clone(), self.model, query.to_vec());
            QueryCosts::through(context, members).floor(context).value()
        })
    }
}

/// Answers are compared by what was found, whether or not their floors have been read.
impl PartialEq for LazyFloor {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for LazyFloor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
