//! The time-expanded graph of a window, in which a shortest-fastest path is an ordinary shortest path (Section IV-A and
//! Lemma 1 of the paper).

use std::ops::Range;

use super::snapshot::{Direction, Snapshot};
use super::vertex::VertexId;
use crate::shared_sort::SharedSort;

/// A vertex at one snapshot: a node of the time-expanded graph. Ids rise with time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct VertexCopyId(pub(crate) u32);

impl VertexCopyId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A window's time-expanded graph, held implicitly: contacts stay in the shared snapshots, and a vertex has a copy only
/// where it has a contact.
///
/// Building it takes O(m log m) time and O(m) memory for m contacts.
#[derive(Clone, Debug)]
pub(crate) struct TimeExpandedGraph {
    layers: Vec<SnapshotLayer>,
    copies: Vec<VertexCopy>,
    /// Every copy, by vertex and then by time.
    in_id_order: Vec<VertexCopyId>,
}

#[derive(Clone, Debug)]
struct SnapshotLayer {
    snapshot: Snapshot,
    position: usize,
    first_copy: u32,
}

#[derive(Clone, Copy, Debug)]
struct VertexCopy {
    vertex: VertexId,
    layer: u32,
    earlier: Option<VertexCopyId>,
    later: Option<VertexCopyId>,
}

impl TimeExpandedGraph {
    pub(super) fn new(snapshots: &[(usize, Snapshot)]) -> Self {
        let mut layers = Vec::new();
        let mut copies = Vec::new();
        for (position, snapshot) in snapshots.iter().cloned() {
            let (layer, first_copy) = (layers.len() as u32, copies.len() as u32);
            let unlinked = |&vertex| VertexCopy { vertex, layer, earlier: None, later: None };
            copies.extend(snapshot.vertices().iter().map(unlinked));
            layers.push(SnapshotLayer { snapshot, position, first_copy });
        }
        let mut in_id_order: Vec<_> = (0..copies.len() as u32).map(VertexCopyId).collect();
        in_id_order.shared_sort_by_key(|copy| copies[copy.index()].vertex);
        for (&earlier, &later) in in_id_order.iter().zip(in_id_order.iter().skip(1)) {
            if copies[earlier.index()].vertex == copies[later.index()].vertex {
                copies[earlier.index()].later = Some(later);
                copies[later.index()].earlier = Some(earlier);
            }
        }
        Self { layers, copies, in_id_order }
    }

    /// Every copy, by vertex and then by time.
    pub(crate) fn copies(&self) -> &[VertexCopyId] {
        &self.in_id_order
    }

    /// The copies of `vertex`, earliest first. There are none if it has no contact in the window.
    pub(crate) fn copies_of(&self, vertex: VertexId) -> &[VertexCopyId] {
        let start = self.in_id_order.partition_point(|&copy| self.vertex(copy) < vertex);
        let rest = &self.in_id_order[start..];
        &rest[..rest.partition_point(|&copy| self.vertex(copy) == vertex)]
    }

    /// Each snapshot in time order, with the ids of its copies, which are in the order of its vertices.
    pub(crate) fn layers(&self) -> impl DoubleEndedIterator<Item = (&Snapshot, Range<usize>)> {
        self.layers.iter().map(|layer| {
            let first = layer.first_copy as usize;
            (&layer.snapshot, first..first + layer.snapshot.vertices().len())
        })
    }

    pub(crate) fn vertex(&self, copy: VertexCopyId) -> VertexId {
        self.copies[copy.index()].vertex
    }

    pub(crate) fn position(&self, copy: VertexCopyId) -> usize {
        self.layer(copy).position
    }

    /// The copies one contact away, in the same snapshot.
    pub(crate) fn neighbours(&self, copy: VertexCopyId, direction: Direction) -> impl Iterator<Item = VertexCopyId> {
        let SnapshotLayer { snapshot, first_copy, .. } = self.layer(copy);
        let places = snapshot.neighbours((copy.0 - first_copy) as usize, direction);
        places.iter().map(move |index| VertexCopyId(first_copy + index))
    }

    /// The same vertex's next copy in time, or its previous one, and how many snapshots away that is.
    pub(crate) fn next_copy(&self, copy: VertexCopyId, direction: Direction) -> Option<(VertexCopyId, u32)> {
        let next = match direction {
            Direction::Forward => self.copies[copy.index()].later,
            Direction::Backward => self.copies[copy.index()].earlier,
        }?;
        Some((next, self.position(next).abs_diff(self.position(copy)) as u32))
    }

    fn layer(&self, copy: VertexCopyId) -> &SnapshotLayer {
        &self.layers[self.copies[copy.index()].layer as usize]
    }
}
