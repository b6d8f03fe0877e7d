//! Extracting the part of the time-expanded graph among or around some *core* vertices, for the solvers to search.

use std::ops::Range;

use super::solver_context::SolverContext;
use crate::error::{Error, Result};
use crate::network::{Direction, Snapshot, VertexId};
use crate::paths::PathRules;
use crate::text::counted;

const NONE: u32 = u32::MAX;
/// The most distances that a search may store, one for each member and each copy or vertex. At 16 bytes each, they take
/// 800 MB.
pub(crate) const MOST_STORED_DISTANCES: usize = 50_000_000;

/// Under a rule on paths, a search tells arriving at a copy from being free to leave it.
pub(crate) fn labels_per_copy(rules: PathRules) -> usize {
    if rules.are_default() { 1 } else { 2 }
}

/// Which contacts a subgraph takes, given its core vertices.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SubgraphExtent {
    /// The contacts with both ends in the core.
    Among,
    /// The contacts with an end in the core. Paths can end at the vertices that this brings in, but not pass through
    /// them.
    Around,
}

/// The part of the time-expanded graph that still matters, numbered densely so that searches stay in cache.
pub(crate) struct CompactSubgraph {
    /// The core in id order, then any vertices around it. A vertex's index here is its number in the subgraph.
    pub(crate) vertices: Vec<VertexId>,
    /// The copies of each snapshot.
    pub(super) layers: Vec<Range<usize>>,
    pub(super) copies: Vec<CompactVertexCopy>,
    last_copy: Vec<u32>,
    labels_per_copy: usize,
    outgoing: ArcLists,
    /// This is `None` if the network is undirected.
    incoming: Option<ArcLists>,
}

#[derive(Clone, Copy)]
pub(super) struct CompactVertexCopy {
    pub(super) vertex: u32,
    /// Snapshots since the window's first.
    pub(super) time: u32,
    earlier: u32,
    later: u32,
}

struct ArcLists {
    starts: Vec<u32>,
    heads: Vec<u32>,
}

impl CompactSubgraph {
    /// `core` must be sorted. Only the core's contacts are read, not all those of the window.
    pub(crate) fn new(context: &mut SolverContext, core: &[VertexId], extent: SubgraphExtent) -> Self {
        let SolverContext { window, numbering, rules, .. } = context;
        let arcs = || ArcLists { starts: vec![0], heads: Vec::new() };
        let is_directed = window.layers().first().is_some_and(|(_, snapshot)| snapshot.is_directed());
        let largest_layer = window.layers().iter().map(|(_, snapshot)| snapshot.vertices().len()).max().unwrap_or(0);
        let mut builder = SubgraphBuilder {
            subgraph: Self {
                vertices: Vec::new(),
                layers: Vec::new(),
                copies: Vec::new(),
                last_copy: Vec::new(),
                labels_per_copy: labels_per_copy(*rules),
                outgoing: arcs(),
                incoming: is_directed.then(arcs),
            },
            numbering,
            copy_at: vec![NONE; largest_layer],
            places: Vec::new(),
            work: 0,
        };
        for &vertex in core {
            builder.number(vertex);
        }
        for (position, snapshot) in window.layers() {
            builder.add_layer(snapshot, (position - window.first()) as u32, core, extent);
        }
        let SubgraphBuilder { subgraph, work, .. } = builder;
        for vertex in &subgraph.vertices {
            numbering[vertex.index()] = 0;
        }
        context.work += work as u64;
        subgraph
    }

    /// Whether there is memory to search from this many members.
    pub(crate) fn has_room_for(&self, members: usize) -> bool {
        (self.copies.len() * self.labels_per_copy + self.vertices.len())
            .checked_mul(members)
            .is_some_and(|labels| labels <= MOST_STORED_DISTANCES)
    }

    pub(crate) fn check_room_for(&self, members: usize) -> Result<()> {
        self.check_room_for_tables(members, members)
    }

    /// Fails unless there is memory for this many distances at each copy, which a set of `members` needs.
    pub(crate) fn check_room_for_tables(&self, members: usize, distances: usize) -> Result<()> {
        if self.has_room_for(distances) {
            return Ok(());
        }
        let size = counted(members, "vertex");
        Err(Error::too_costly(format!(
            "a set of {size} needs too much memory in this window. Use a shorter window or a smaller query"
        )))
    }

    pub(crate) fn copy_count(&self) -> usize {
        self.copies.len()
    }

    pub(super) fn is_directed(&self) -> bool {
        self.incoming.is_some()
    }

    /// The copies of `vertex`, latest first.
    pub(crate) fn copies_of(&self, vertex: usize) -> impl Iterator<Item = usize> {
        let some = |copy: u32| (copy != NONE).then_some(copy as usize);
        std::iter::successors(some(self.last_copy[vertex]), move |&copy| some(self.copies[copy].earlier))
    }

    /// The snapshots from the window's first to this copy's.
    pub(crate) fn time_of(&self, copy: usize) -> u32 {
        self.copies[copy].time
    }

    pub(crate) fn vertex_of(&self, copy: usize) -> usize {
        self.copies[copy].vertex as usize
    }

    /// The copies that `copy` has a contact to, or from if the direction is backward. They are sorted if the subgraph
    /// has only the contacts among its core.
    pub(crate) fn neighbours(&self, copy: usize, direction: Direction) -> &[u32] {
        let (starts, heads) = self.arcs(direction);
        &heads[starts[copy] as usize..starts[copy + 1] as usize]
    }

    /// The directions in which the contacts differ.
    pub(crate) fn directions(&self) -> &'static [Direction] {
        &[Direction::Forward, Direction::Backward][..1 + usize::from(self.incoming.is_some())]
    }

    /// The copy from which a search in this direction waits into `copy`.
    #[inline]
    pub(super) fn waits_from(&self, copy: usize, direction: Direction) -> Option<usize> {
        let CompactVertexCopy { earlier, later, .. } = self.copies[copy];
        Some(if direction == Direction::Forward { earlier } else { later })
            .filter(|&copy| copy != NONE)
            .map(|copy| copy as usize)
    }

    /// Where each copy's neighbours start, and all the neighbours.
    pub(super) fn arcs(&self, direction: Direction) -> (&[u32], &[u32]) {
        let arcs = self.incoming.as_ref().filter(|_| direction == Direction::Backward).unwrap_or(&self.outgoing);
        (&arcs.starts, &arcs.heads)
    }
}

struct SubgraphBuilder<'a> {
    subgraph: CompactSubgraph,
    /// One more than each vertex's number.
    numbering: &'a mut [u32],
    /// The copy made for each vertex of the current snapshot, by its index there, and the indices that have one.
    copy_at: Vec<u32>,
    places: Vec<usize>,
    work: usize,
}

impl SubgraphBuilder<'_> {
    fn number(&mut self, vertex: VertexId) -> u32 {
        if self.numbering[vertex.index()] == 0 {
            self.subgraph.vertices.push(vertex);
            self.subgraph.last_copy.push(NONE);
            self.numbering[vertex.index()] = self.subgraph.vertices.len() as u32;
        }
        self.numbering[vertex.index()] - 1
    }

    fn add_copy(&mut self, snapshot: &Snapshot, place: usize, time: u32) {
        let vertex = self.number(snapshot.vertices()[place]);
        let copy = self.subgraph.copies.len() as u32;
        let earlier = std::mem::replace(&mut self.subgraph.last_copy[vertex as usize], copy);
        if earlier != NONE {
            self.subgraph.copies[earlier as usize].later = copy;
        }
        self.subgraph.copies.push(CompactVertexCopy { vertex, time, earlier, later: NONE });
        self.copy_at[place] = copy;
        self.places.push(place);
    }

    fn add_layer(&mut self, snapshot: &Snapshot, time: u32, core: &[VertexId], extent: SubgraphExtent) {
        let first_copy = self.subgraph.copies.len();
        let present = snapshot.vertices();
        if present.len() < 16 * core.len() {
            for (place, vertex) in present.iter().enumerate() {
                if (1..=core.len()).contains(&(self.numbering[vertex.index()] as usize)) {
                    self.add_copy(snapshot, place, time);
                }
            }
        } else {
            for place in core.iter().filter_map(|vertex| present.binary_search(vertex).ok()) {
                self.add_copy(snapshot, place, time);
            }
        }
        let core_copies = self.places.len();
        self.work += present.len().min(16 * core.len()) + 4 * core_copies;

        let directions = &[Direction::Forward, Direction::Backward][..1 + usize::from(snapshot.is_directed())];
        if extent == SubgraphExtent::Around {
            for (index, &direction) in (0..core_copies).flat_map(|index| directions.iter().map(move |way| (index, way)))
            {
                for &place in snapshot.neighbours(self.places[index], direction) {
                    if self.copy_at[place as usize] == NONE {
                        self.add_copy(snapshot, place as usize, time);
                    }
                }
            }
        }
        let CompactSubgraph { outgoing, incoming, copies, layers, .. } = &mut self.subgraph;
        for (arcs, &direction) in std::iter::once(outgoing).chain(incoming).zip(directions) {
            for &place in &self.places[..core_copies] {
                let neighbours = snapshot.neighbours(place, direction);
                arcs.add_row(neighbours.iter().map(|&place| self.copy_at[place as usize]));
                self.work += neighbours.len() / 2;
            }
            arcs.starts.resize(copies.len() + 1, arcs.heads.len() as u32);
        }
        if copies.len() > first_copy {
            layers.push(first_copy..copies.len());
        }
        for place in self.places.drain(..) {
            self.copy_at[place] = NONE;
        }
    }
}

impl ArcLists {
    /// Adds a row of the heads that are not `NONE`. Which those are is unpredictable, so this does not branch on it.
    fn add_row(&mut self, heads: impl ExactSizeIterator<Item = u32>) {
        let mut end = self.heads.len();
        self.heads.resize(end + heads.len(), NONE);
        for head in heads {
            self.heads[end] = head;
            end += usize::from(head != NONE);
        }
        self.heads.truncate(end);
        self.starts.push(end as u32);
    }
}
