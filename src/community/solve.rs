use serde::{Deserialize, Serialize};

use super::connector::connector;
use super::peeling::peel;
use crate::error::{Error, Result};
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::Alpha;

/// How to search for a community.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Solver(Method);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Method {
    Paper { depth: u8 },
}

impl Solver {
    /// The paper's heuristic: Steiner trees of this depth, then peeling. The paper uses depth 1.
    ///
    /// # Errors
    /// Unless the depth is 1, 2 or 3.
    pub fn paper(depth: u8) -> Result<Self> {
        if !(1..=3).contains(&depth) {
            return Err(Error::usage(format!("the depth of a Steiner tree must be 1, 2 or 3, not {depth}")));
        }
        Ok(Self(Method::Paper { depth }))
    }

    pub(crate) fn depth(self) -> u8 {
        let Method::Paper { depth } = self.0;
        depth
    }
}

impl Default for Solver {
    fn default() -> Self {
        Self(Method::Paper { depth: 1 })
    }
}

/// The community found around a query in one window. Its lists are in the fixed order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer {
    /// The position of the window's first snapshot.
    pub first: usize,
    /// The position of its last snapshot, inclusive.
    pub last: usize,
    /// The vertices asked about.
    pub query: Vec<VertexId>,
    /// The query and its connectors.
    pub members: Vec<VertexId>,
    /// The query vertices with no contact to another member.
    pub outliers: Vec<VertexId>,
    /// The number of contacts among the members.
    pub edges: usize,
    /// The members' temporal inefficiency.
    pub inefficiency: f64,
    /// A value that no set can go below, if the solver proves one.
    pub lower_bound: Option<f64>,
    /// Whether the solver proved that no set is better.
    pub optimal: bool,
}

impl Answer {
    /// The members outside the query.
    pub fn connectors(&self) -> impl Iterator<Item = VertexId> {
        self.members.iter().copied().filter(|member| self.query.binary_search(member).is_err())
    }
}

/// Searches for the superset of `query` with the least [`inefficiency`](crate::inefficiency).
///
/// The answer depends only on the window's contacts, the query as a set, α and the solver.
///
/// ```
/// # let network = throughline::Network::read("a,hub,1\nb,hub,1\nc,hub,1".as_bytes())?;
/// let query = [network.vertex("a")?, network.vertex("b")?, network.vertex("c")?];
/// let answer = throughline::solve(&network.window(0..=0)?, "0.5".parse()?, &query, Default::default())?;
/// assert_eq!(answer.connectors().collect::<Vec<_>>(), [network.vertex("hub")?]);
/// assert_eq!(answer.inefficiency, 1.5);
/// # Ok::<(), throughline::Error>(())
/// ```
///
/// # Errors
/// If the query is empty, or the search is too costly for this window.
pub fn solve(window: &Window, alpha: Alpha, query: &[VertexId], solver: Solver) -> Result<Answer> {
    if query.is_empty() {
        return Err(Error::usage("the query is empty. Name at least one vertex"));
    }
    let query = sorted_set(query);
    let best = peel(window, alpha, &query, connector(window, alpha, &query, solver.depth())?);
    let induced = window.induced(&best.members);
    Ok(Answer {
        first: window.first(),
        last: window.last(),
        outliers: query.iter().copied().filter(|&vertex| induced.copies_of(vertex).is_empty()).collect(),
        query,
        edges: induced.edge_count(),
        inefficiency: best.inefficiency(),
        members: best.members,
        lower_bound: None,
        optimal: false,
    })
}
