//! A window as one weighted, undirected graph, of which only the parts that are asked for are read.

use super::copy_finder::CopyFinder;
use crate::network::{Direction, VertexId, Window};
use crate::shared_sort::SharedSort;

/// A pair's weight is the number of snapshots in which it meets, and a vertex's volume is the sum of its weights.
/// Vertices are numbered in the order in which they are met.
pub(super) struct LocalGraph<'a> {
    window: &'a Window,
    copies: CopyFinder<'a>,
    pub(super) vertices: Vec<LocalVertex>,
    /// One more than each vertex's number, or zero if it has not been met.
    numbers: Vec<u32>,
    /// The edges of all vertices that have been read, each as a partner's number and a weight.
    edges: Vec<(u32, u32)>,
}

pub(super) struct LocalVertex {
    pub(super) id: VertexId,
    volume: Option<u64>,
    edges: Option<std::ops::Range<usize>>,
}

impl<'a> LocalGraph<'a> {
    /// The sorted query takes the first numbers.
    pub(super) fn new(window: &'a Window, query: &[VertexId]) -> Self {
        let ids = window.id_limit().max(query.last().map_or(0, |vertex| vertex.index() + 1));
        let mut graph = Self {
            window,
            copies: CopyFinder::new(window),
            vertices: Vec::new(),
            numbers: vec![0; ids],
            edges: Vec::new(),
        };
        for &vertex in query {
            graph.number(vertex);
        }
        graph
    }

    fn number(&mut self, id: VertexId) -> u32 {
        if self.numbers[id.index()] == 0 {
            self.vertices.push(LocalVertex { id, volume: None, edges: None });
            self.numbers[id.index()] = self.vertices.len() as u32;
        }
        self.numbers[id.index()] - 1
    }

    pub(super) fn volume(&mut self, vertex: usize) -> u64 {
        let LocalVertex { id, volume, .. } = &mut self.vertices[vertex];
        *volume.get_or_insert_with(|| {
            let mut volume = 0;
            self.copies.for_each(*id, |snapshot, index| {
                volume += snapshot.neighbours(index, Direction::Forward).len() + snapshot.unanswered(index).count();
            });
            volume as u64
        })
    }

    pub(super) fn snapshot_count(&self) -> usize {
        self.window.layers().len()
    }

    /// The volume of all vertices of the window.
    pub(super) fn total_volume(&self) -> u64 {
        self.window.layers().iter().map(|(_, snapshot)| 2 * snapshot.pair_count() as u64).sum()
    }

    pub(super) fn edges(&mut self, vertex: usize) -> &[(u32, u32)] {
        let range = self.vertices[vertex].edges.clone().unwrap_or_else(|| self.read_edges(vertex));
        &self.edges[range]
    }

    fn read_edges(&mut self, vertex: usize) -> std::ops::Range<usize> {
        let (id, start, mut partners) = (self.vertices[vertex].id, self.edges.len(), Vec::new());
        self.copies.for_each(id, |snapshot, index| {
            let outgoing = snapshot.neighbours(index, Direction::Forward).iter().copied();
            partners
                .extend(outgoing.chain(snapshot.unanswered(index)).map(|other| snapshot.vertices()[other as usize]));
        });
        partners.shared_sort_unstable_by(Ord::cmp);
        for meetings in partners.chunk_by(PartialEq::eq) {
            let partner = self.number(meetings[0]);
            self.edges.push((partner, meetings.len() as u32));
        }
        self.vertices[vertex].edges.insert(start..self.edges.len()).clone()
    }
}
