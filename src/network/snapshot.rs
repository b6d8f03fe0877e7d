//! One snapshot of a temporal network, stored as a static graph with compressed adjacency lists.

use std::sync::{Arc, OnceLock};

use super::vertex::{VertexId, sorted_set};

/// Whether a search follows contacts and time, or goes against both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }

    /// Visits items that are in time order, in this direction.
    pub(crate) fn visit<T>(self, items: impl DoubleEndedIterator<Item = T>, visit: impl FnMut(T)) {
        if self == Self::Forward { items.for_each(visit) } else { items.rev().for_each(visit) }
    }
}

/// The contacts of one moment. Clones share their data, so windows never copy the graph.
#[derive(Clone, Debug)]
pub struct Snapshot(Arc<SnapshotGraph>);

#[derive(Debug)]
struct SnapshotGraph {
    /// The vertices with a contact, in id order. The adjacency lists hold indices into this list.
    vertices: Vec<VertexId>,
    outgoing: Adjacency,
    /// This is `None` in an undirected snapshot, where it would repeat `outgoing`.
    incoming: Option<Adjacency>,
    pair_count: OnceLock<usize>,
}

/// Compressed sparse rows: the neighbours of vertex `i` are `neighbours[starts[i]..starts[i + 1]]`.
#[derive(Debug)]
struct Adjacency {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Adjacency {
    fn new(vertex_count: usize, arcs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; vertex_count + 1];
        arcs.clone().for_each(|(tail, _)| starts[tail as usize] += 1);
        for place in 0..vertex_count {
            starts[place + 1] += starts[place];
        }
        // Each list is filled from its end, so its entry in `starts` finishes at its start.
        let mut neighbours = vec![0; starts[vertex_count] as usize];
        arcs.for_each(|(tail, head)| {
            starts[tail as usize] -= 1;
            neighbours[starts[tail as usize] as usize] = head;
        });
        starts.windows(2).for_each(|list| neighbours[list[0] as usize..list[1] as usize].sort_unstable());
        Self { starts, neighbours }
    }
}

/// Returns the distinct vertices of `pairs` in id order, and the pairs as indices into that list.
fn to_local_indices(pairs: &[(VertexId, VertexId)]) -> (Vec<VertexId>, Vec<(u32, u32)>) {
    let ends = || pairs.iter().flat_map(|&(from, to)| [from, to]);
    let ids = ends().max().map_or(0, |last| last.index() + 1);
    if ids > 16 * pairs.len() {
        let vertices = sorted_set(&ends().collect::<Vec<_>>());
        let place = |vertex| vertices.partition_point(|&other| other < vertex) as u32;
        let arcs = pairs.iter().map(|&(from, to)| (place(from), place(to))).collect();
        return (vertices, arcs);
    }
    // When there are few ids per pair, a table of all ids is quicker than sorting.
    let mut places = vec![0; ids];
    ends().for_each(|vertex| places[vertex.index()] = 1);
    let vertices: Vec<_> = (0..ids as u32).map(VertexId).filter(|vertex| places[vertex.index()] == 1).collect();
    vertices.iter().zip(0..).for_each(|(vertex, place)| places[vertex.index()] = place);
    (vertices, pairs.iter().map(|&(from, to)| (places[from.index()], places[to.index()])).collect())
}

impl Snapshot {
    /// No pair may be a self-loop, or repeat another.
    pub(crate) fn new(pairs: &[(VertexId, VertexId)], directed: bool) -> Self {
        let (mut vertices, arcs) = to_local_indices(pairs);
        vertices.shrink_to_fit();
        let forward = arcs.iter().copied();
        let reversed = arcs.iter().map(|&(from, to)| (to, from));
        let count = vertices.len();
        let (outgoing, incoming) = if directed {
            (Adjacency::new(count, forward), Some(Adjacency::new(count, reversed)))
        } else {
            (Adjacency::new(count, forward.chain(reversed)), None)
        };
        Self(Arc::new(SnapshotGraph { vertices, outgoing, incoming, pair_count: OnceLock::new() }))
    }

    pub(crate) fn is_directed(&self) -> bool {
        self.0.incoming.is_some()
    }

    pub(crate) fn vertices(&self) -> &[VertexId] {
        &self.0.vertices
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.0.outgoing.neighbours.len() / if self.is_directed() { 1 } else { 2 }
    }

    /// The neighbours of the vertex at index `place` of `vertices`, as indices into that list, in id order.
    pub(crate) fn neighbours(&self, place: usize, direction: Direction) -> &[u32] {
        let adjacency = match (direction, &self.0.incoming) {
            (Direction::Backward, Some(incoming)) => incoming,
            _ => &self.0.outgoing,
        };
        &adjacency.neighbours[adjacency.starts[place] as usize..adjacency.starts[place + 1] as usize]
    }

    /// The neighbours that have a contact to the vertex at this index, but none from it.
    pub(crate) fn unanswered(&self, index: usize) -> impl Iterator<Item = u32> {
        let incoming = if self.is_directed() { self.neighbours(index, Direction::Backward) } else { &[] };
        let outgoing = self.neighbours(index, Direction::Forward);
        incoming.iter().copied().filter(|other| outgoing.binary_search(other).is_err())
    }

    /// The number of pairs that meet, whichever way their contacts point.
    pub(crate) fn pair_count(&self) -> usize {
        if !self.is_directed() {
            return self.edge_count();
        }
        let one_way = || (0..self.vertices().len()).map(|index| self.unanswered(index).count()).sum::<usize>();
        *self.0.pair_count.get_or_init(|| (self.edge_count() + one_way()) / 2)
    }

    /// The vertices that have a contact with `vertex`, in either direction.
    pub(crate) fn partners(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> {
        let place = self.vertices().binary_search(&vertex).ok();
        let lists = [(Direction::Forward, true), (Direction::Backward, self.is_directed())];
        let lists = lists
            .into_iter()
            .filter_map(move |(direction, differs)| Some(self.neighbours(place.filter(|_| differs)?, direction)));
        lists.flatten().map(|&partner| self.vertices()[partner as usize])
    }

    /// Each edge once; an undirected one has its smaller end first.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (VertexId, VertexId)> {
        (0..self.vertices().len()).flat_map(|place| self.edges_from(place))
    }

    fn edges_from(&self, place: usize) -> impl Iterator<Item = (VertexId, VertexId)> {
        let from = self.vertices()[place];
        (self.neighbours(place, Direction::Forward).iter())
            .map(move |&to| (from, self.vertices()[to as usize]))
            .filter(|(from, to)| self.is_directed() || from < to)
    }

    /// The contacts among `members`, which must be sorted.
    pub(crate) fn induced(&self, members: &[VertexId]) -> Self {
        let pairs: Vec<_> = (members.iter())
            .filter_map(|member| self.vertices().binary_search(member).ok())
            .flat_map(|place| self.edges_from(place))
            .filter(|(_, to)| members.binary_search(to).is_ok())
            .collect();
        Self::new(&pairs, self.is_directed())
    }
}
