use std::sync::Arc;

use super::VertexId;

/// Whether a search follows contacts and time, or goes against both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    /// Visits items that are in time order, in this direction.
    pub(crate) fn visit<T>(self, items: impl DoubleEndedIterator<Item = T>, visit: impl FnMut(T)) {
        if self == Self::Forward { items.for_each(visit) } else { items.rev().for_each(visit) }
    }
}

/// The contacts of one moment. Clones share their data, so windows never copy the graph.
#[derive(Clone, Debug)]
pub struct Snapshot(Arc<Graph>);

#[derive(Debug)]
struct Graph {
    /// The vertices with a contact, sorted. Adjacency refers to places in this list.
    vertices: Vec<VertexId>,
    outgoing: Adjacency,
    /// Absent when undirected, where it would repeat `outgoing`.
    incoming: Option<Adjacency>,
}

#[derive(Debug)]
struct Adjacency {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Adjacency {
    fn new(vertex_count: usize, arcs: impl Iterator<Item = (u32, u32)>) -> Self {
        let mut arcs: Vec<_> = arcs.collect();
        // One number compares much faster than a pair.
        arcs.sort_unstable_by_key(|&(tail, head)| u64::from(tail) << 32 | u64::from(head));
        arcs.dedup();
        let mut starts = vec![0; vertex_count + 1];
        for &(tail, _) in &arcs {
            starts[tail as usize + 1] += 1;
        }
        for place in 0..vertex_count {
            starts[place + 1] += starts[place];
        }
        Self { starts, neighbours: arcs.iter().map(|&(_, head)| head).collect() }
    }
}

impl Snapshot {
    /// Repeated pairs are merged. No pair may be a self-loop.
    pub(crate) fn new(pairs: &[(VertexId, VertexId)], directed: bool) -> Self {
        let mut vertices: Vec<_> = pairs.iter().flat_map(|&(from, to)| [from, to]).collect();
        vertices.sort_unstable();
        vertices.dedup();
        vertices.shrink_to_fit();
        let place = |vertex| vertices.partition_point(|&other| other < vertex) as u32;
        let arcs: Vec<_> = pairs.iter().map(|&(from, to)| (place(from), place(to))).collect();
        let forward = arcs.iter().copied();
        let reversed = arcs.iter().map(|&(from, to)| (to, from));
        let count = vertices.len();
        let (outgoing, incoming) = if directed {
            (Adjacency::new(count, forward), Some(Adjacency::new(count, reversed)))
        } else {
            (Adjacency::new(count, forward.chain(reversed)), None)
        };
        Self(Arc::new(Graph { vertices, outgoing, incoming }))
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

    /// The places of the neighbours of the vertex at `place`, in the fixed order.
    pub(crate) fn neighbours(&self, place: usize, direction: Direction) -> &[u32] {
        let adjacency = match (direction, &self.0.incoming) {
            (Direction::Backward, Some(incoming)) => incoming,
            _ => &self.0.outgoing,
        };
        &adjacency.neighbours[adjacency.starts[place] as usize..adjacency.starts[place + 1] as usize]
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
