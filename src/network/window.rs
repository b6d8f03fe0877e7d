use super::{Direction, Snapshot, VertexId, sorted_set};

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

/// A vertex at one snapshot: a node of the time-expanded graph. Ids rise with time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct CopyId(u32);

impl CopyId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A run of consecutive snapshots, in which paths and communities are searched.
///
/// It is the time-expanded graph held implicitly: contacts stay in the shared snapshots, and a
/// vertex has a copy only where it has a contact.
#[derive(Clone, Debug)]
pub struct Window {
    first: usize,
    last: usize,
    layers: Vec<Layer>,
    copies: Vec<VertexCopy>,
    /// Every copy, by vertex and then by time.
    in_fixed_order: Vec<CopyId>,
}

/// A snapshot that has contacts.
#[derive(Clone, Debug)]
struct Layer {
    snapshot: Snapshot,
    position: usize,
    first_copy: u32,
}

#[derive(Clone, Copy, Debug)]
struct VertexCopy {
    vertex: VertexId,
    layer: u32,
    earlier: Option<CopyId>,
    later: Option<CopyId>,
}

impl Window {
    /// `snapshots` must not be empty; the first of them has position `first`.
    pub(crate) fn new<'a>(first: usize, snapshots: impl ExactSizeIterator<Item = &'a Snapshot>) -> Self {
        let last = first + snapshots.len() - 1;
        Self::from_positions(first, last, (first..).zip(snapshots.cloned()))
    }

    fn from_positions(first: usize, last: usize, snapshots: impl Iterator<Item = (usize, Snapshot)>) -> Self {
        let mut layers = Vec::new();
        let mut copies = Vec::new();
        for (position, snapshot) in snapshots.filter(|(_, snapshot)| snapshot.edge_count() > 0) {
            let (layer, first_copy) = (layers.len() as u32, copies.len() as u32);
            let unlinked = |&vertex| VertexCopy { vertex, layer, earlier: None, later: None };
            copies.extend(snapshot.vertices().iter().map(unlinked));
            layers.push(Layer { snapshot, position, first_copy });
        }
        let mut in_fixed_order: Vec<_> = (0..copies.len() as u32).map(CopyId).collect();
        in_fixed_order.sort_by_key(|copy| copies[copy.index()].vertex);
        for (&earlier, &later) in in_fixed_order.iter().zip(in_fixed_order.iter().skip(1)) {
            if copies[earlier.index()].vertex == copies[later.index()].vertex {
                copies[earlier.index()].later = Some(later);
                copies[later.index()].earlier = Some(earlier);
            }
        }
        Self { first, last, layers, copies, in_fixed_order }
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
        self.layers
            .iter()
            .flat_map(|layer| layer.snapshot.edges().map(|(from, to)| Contact { from, to, snapshot: layer.position }))
    }

    /// The same window with only the contacts among `members`.
    pub fn induced(&self, members: &[VertexId]) -> Self {
        let members = sorted_set(members);
        let snapshots = self.layers.iter().map(|layer| (layer.position, layer.snapshot.induced(&members)));
        Self::from_positions(self.first, self.last, snapshots)
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.layers.iter().map(|layer| layer.snapshot.edge_count()).sum()
    }

    /// Every copy, by vertex and then by time.
    pub(crate) fn copies(&self) -> &[CopyId] {
        &self.in_fixed_order
    }

    /// Earliest first; none if the vertex has no contact here.
    pub(crate) fn copies_of(&self, vertex: VertexId) -> &[CopyId] {
        let start = self.in_fixed_order.partition_point(|&copy| self.vertex(copy) < vertex);
        let rest = &self.in_fixed_order[start..];
        &rest[..rest.partition_point(|&copy| self.vertex(copy) == vertex)]
    }

    pub(crate) fn vertex(&self, copy: CopyId) -> VertexId {
        self.copies[copy.index()].vertex
    }

    pub(crate) fn position(&self, copy: CopyId) -> usize {
        self.layer(copy).position
    }

    /// The copies one contact away, in the same snapshot.
    pub(crate) fn neighbours(&self, copy: CopyId, direction: Direction) -> impl Iterator<Item = CopyId> {
        let Layer { snapshot, first_copy, .. } = self.layer(copy);
        let places = snapshot.neighbours((copy.0 - first_copy) as usize, direction);
        places.iter().map(move |place| CopyId(first_copy + place))
    }

    /// The same vertex's next copy in time, or its previous one.
    pub(crate) fn next_copy(&self, copy: CopyId, direction: Direction) -> Option<CopyId> {
        match direction {
            Direction::Forward => self.copies[copy.index()].later,
            Direction::Backward => self.copies[copy.index()].earlier,
        }
    }

    fn layer(&self, copy: CopyId) -> &Layer {
        &self.layers[self.copies[copy.index()].layer as usize]
    }
}
