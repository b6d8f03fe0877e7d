//! The result of a community search in one window.

use crate::network::VertexId;

/// The community found around a query in one window. Its lists are in id order.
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
    /// Whether the solver proved that no set is better, or wins a tie with this one.
    pub optimal: bool,
}

impl Answer {
    /// The members outside the query.
    pub fn connectors(&self) -> impl Iterator<Item = VertexId> {
        self.members.iter().copied().filter(|member| self.query.binary_search(member).is_err())
    }
}
