//! A window of consecutive snapshots, which is the input of every search.

use std::sync::OnceLock;

use super::snapshot::Snapshot;
use super::time_expanded_graph::TimeExpandedGraph;
use super::vertex::{VertexId, sorted_set};

/// One edge in one snapshot; in a [`Path`](crate::Path), one hop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Contact {
    /// Where it starts.
    pub from: VertexId,
    /// Where it ends.
    pub to: VertexId,
    /// The snapshot's position in the network, from 0.
    pub snapshot: usize,
}

/// A run of consecutive snapshots, in which paths and communities are searched. It shares them with the network.
#[derive(Clone, Debug)]
pub struct Window {
    first: usize,
    last: usize,
    /// The snapshots that have contacts, with their positions.
    layers: Vec<(usize, Snapshot)>,
    /// The graph is built on first use, because a search that stays near its query never needs it.
    time_expanded: OnceLock<TimeExpandedGraph>,
}

impl Window {
    /// `snapshots` must not be empty; the first of them has position `first`.
    pub(crate) fn new<'a>(first: usize, snapshots: impl ExactSizeIterator<Item = &'a Snapshot>) -> Self {
        let last = first + snapshots.len() - 1;
        Self::from_positions(first, last, (first..).zip(snapshots.cloned()))
    }

    fn from_positions(first: usize, last: usize, snapshots: impl Iterator<Item = (usize, Snapshot)>) -> Self {
        let layers = snapshots.filter(|(_, snapshot)| snapshot.edge_count() > 0).collect();
        Self { first, last, layers, time_expanded: OnceLock::new() }
    }

    /// The position of the first snapshot in the network, from 0.
    pub fn first(&self) -> usize {
        self.first
    }

    /// The position of the last snapshot, inclusive.
    pub fn last(&self) -> usize {
        self.last
    }

    /// Every contact, in time order. An undirected one comes once.
    pub fn contacts(&self) -> impl Iterator<Item = Contact> {
        (self.layers.iter())
            .flat_map(|&(snapshot, ref layer)| layer.edges().map(move |(from, to)| Contact { from, to, snapshot }))
    }

    /// The same window with only the contacts among `members`.
    pub fn induced(&self, members: &[VertexId]) -> Self {
        let members = sorted_set(members);
        let snapshots = self.layers.iter().map(|(position, snapshot)| (*position, snapshot.induced(&members)));
        Self::from_positions(self.first, self.last, snapshots)
    }

    /// The same window with only the contacts of these snapshots, which must be sorted.
    pub(crate) fn only_snapshots(&self, positions: &[usize]) -> Self {
        let kept = self.layers.iter().filter(|(position, _)| positions.binary_search(position).is_ok());
        Self::from_positions(self.first, self.last, kept.cloned())
    }

    /// A copy that is cheap to keep.
    pub(crate) fn without_graph(&self) -> Self {
        Self::from_positions(self.first, self.last, self.layers.iter().cloned())
    }

    pub(crate) fn layers(&self) -> &[(usize, Snapshot)] {
        &self.layers
    }

    pub(crate) fn time_expanded(&self) -> &TimeExpandedGraph {
        self.time_expanded.get_or_init(|| TimeExpandedGraph::new(&self.layers))
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.layers.iter().map(|(_, snapshot)| snapshot.edge_count()).sum()
    }

    /// The number of vertex copies in the time-expanded graph, counted without building it.
    pub(crate) fn copy_count(&self) -> usize {
        self.layers.iter().map(|(_, snapshot)| snapshot.vertices().len()).sum()
    }

    /// The vertices that have a contact here, sorted.
    pub(crate) fn vertices(&self) -> Vec<VertexId> {
        let mut is_present = vec![false; self.id_limit()];
        self.layers
            .iter()
            .flat_map(|(_, snapshot)| snapshot.vertices())
            .for_each(|vertex| is_present[vertex.index()] = true);
        (0..).map(VertexId).zip(is_present).filter_map(|(vertex, is_present)| is_present.then_some(vertex)).collect()
    }

    /// One more than the greatest id that has a contact here.
    pub(crate) fn id_limit(&self) -> usize {
        self.layers
            .iter()
            .filter_map(|(_, snapshot)| snapshot.vertices().last())
            .max()
            .map_or(0, |vertex| vertex.index() + 1)
    }
}
