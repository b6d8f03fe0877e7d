//! The result of a community search in one window.

use super::question::Question;
use super::separation::LazyFloor;
use crate::network::VertexId;

/// What was found around a query in one window. Its lists of vertices are in id order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer {
    /// The position of the window's first snapshot.
    pub first: usize,
    /// The position of its last snapshot, inclusive.
    pub last: usize,
    /// The vertices asked about.
    pub query: Vec<VertexId>,
    /// The query, and its connectors or its circle.
    pub members: Vec<VertexId>,
    /// The query vertices with no contact to another member.
    pub outliers: Vec<VertexId>,
    /// The number of contacts among the members.
    pub edges: usize,
    /// The members' temporal inefficiency.
    pub inefficiency: f64,
    /// A value that no set can go below, if the solver proves one. It bounds the inefficiency for the paper's community,
    /// and the separation for the best connectors.
    pub lower_bound: Option<f64>,
    /// Whether the solver proved that no set is better, or wins a tie with this one.
    pub optimal: bool,
    /// The question that this answers.
    pub question: Question,
    /// The part of the inefficiency that the query's own pairs give. A circle has none.
    pub separation: Option<f64>,
    pub(crate) floor: Option<LazyFloor>,
    /// The others in a circle, closest first, each with its share of the random walk. Other answers have none.
    pub scores: Vec<(VertexId, f64)>,
}

impl Answer {
    /// The separation if paths could pass through the whole window. No set gets below it. A circle has none.
    ///
    /// The first call searches for it, which can take longer than finding the answer did. For that, an answer shares its
    /// window's snapshots, and so keeps them in memory.
    pub fn separation_floor(&self) -> Option<f64> {
        self.floor.as_ref().map(|floor| floor.get(&self.query, &self.members))
    }

    /// Finds the floor now, so that this thread does the work and not the one that prints.
    pub(crate) fn with_floor(self) -> Self {
        self.separation_floor();
        self
    }

    /// The members outside the query.
    pub fn connectors(&self) -> impl Iterator<Item = VertexId> {
        self.members.iter().copied().filter(|member| self.query.binary_search(member).is_err())
    }
}
