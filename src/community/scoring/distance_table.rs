//! The search that the solvers score sets with. It finds the distances from eight members at once, on SIMD lanes.

use super::compact_subgraph::CompactSubgraph;
use super::score::FixedPointScore;
use super::simd_lanes::{LANES, NO_PATH_COST, SimdLanes};
use super::solver_context::SolverContext;
use crate::network::Direction;

/// The costs between some members and every vertex of a subgraph: from them if searched forward, else to them.
///
/// A row is one vertex's costs: a lane per member, in blocks of eight. Spare lanes are [`NO_PATH_COST`].
pub(crate) struct DistanceTable<L> {
    blocks: usize,
    by_vertex: Vec<L>,
    /// The costs of each vertex copy, stored block by block. They include any waiting at the vertex.
    by_copy: Vec<L>,
}

impl<L: SimdLanes> DistanceTable<L> {
    /// Returns the costs of the cheapest paths that pass only through `passable` vertices, as the members must be.
    ///
    /// It is a label-correcting search. It takes O(s h m) time for s members and m contacts in the subgraph, where h is
    /// the most hops on any cheapest path.
    pub(crate) fn search(
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        members: &[usize],
        passable: &[bool],
        direction: Direction,
    ) -> Self {
        let (blocks, copies) = (members.len().div_ceil(LANES), subgraph.copies.len());
        let far = L::splat(NO_PATH_COST);
        let mut table = Self {
            blocks,
            by_vertex: vec![far; blocks * subgraph.vertices.len()],
            by_copy: vec![far; blocks * copies],
        };
        let longest_layer = subgraph.layers.iter().map(ExactSizeIterator::len).max().unwrap_or(0);
        let mut sweep = SnapshotSweep {
            subgraph,
            direction,
            hop: L::splat(context.hop),
            wait: context.wait,
            is_idle: subgraph.copies.iter().map(|copy| passable[copy.vertex as usize]).collect(),
            queues: [vec![0; longest_layer + 1], vec![0; longest_layer + 1]],
            work: 0,
        };
        for (block, sources) in members.chunks(LANES).enumerate() {
            let labels = &mut table.by_copy[block * copies..][..copies];
            for (lane, &source) in sources.iter().enumerate() {
                subgraph.copies_of(source).for_each(|copy| labels[copy].set(lane, 0.0));
            }
            direction.visit(subgraph.layers.iter().cloned(), |layer| sweep.settle(labels, layer));
            for (copy, &label) in subgraph.copies.iter().zip(&*labels) {
                let least = &mut table.by_vertex[copy.vertex as usize * blocks + block];
                *least = least.least(label);
            }
        }
        context.work += (sweep.work + 3 * blocks * (copies + subgraph.vertices.len()) + 100) as u64;
        table
    }

    #[inline]
    pub(crate) fn row(&self, vertex: usize) -> &[L] {
        &self.by_vertex[vertex * self.blocks..][..self.blocks]
    }

    pub(crate) fn row_mut(&mut self, vertex: usize) -> &mut [L] {
        &mut self.by_vertex[vertex * self.blocks..][..self.blocks]
    }

    /// One copy's blocks, appended to `row`.
    pub(crate) fn copy_row(&self, copy: usize, row: &mut Vec<L>) {
        row.extend(self.by_copy[copy..].iter().step_by(self.by_copy.len() / self.blocks));
    }

    /// Frees most of the memory, leaving only [`row`](Self::row).
    pub(crate) fn without_copies(self) -> Self {
        Self { by_copy: Vec::new(), ..self }
    }

    pub(crate) fn rows_only(&self) -> Self {
        Self { blocks: self.blocks, by_vertex: self.by_vertex.clone(), by_copy: Vec::new() }
    }

    /// The rows of this table, with a further member's costs in the lane after those of its `members`. `added` is the
    /// table of that member alone.
    pub(crate) fn rows_with_member(&self, context: &mut SolverContext, members: usize, added: &Self) -> Self {
        let blocks = (members + 1).div_ceil(LANES);
        let mut by_vertex = vec![L::splat(NO_PATH_COST); blocks * added.by_vertex.len()];
        for (vertex, row) in by_vertex.chunks_mut(blocks).enumerate() {
            row[..self.blocks].copy_from_slice(self.row(vertex));
            row[members / LANES].set(members % LANES, added.row(vertex)[0].get(0));
        }
        context.work += 2 * by_vertex.len() as u64;
        Self { blocks, by_vertex, by_copy: Vec::new() }
    }

    /// The inefficiency of the members at these costs.
    pub(crate) fn score(&self, context: &mut SolverContext, members: &[usize]) -> FixedPointScore {
        context.work += (2 * members.len() * members.len()) as u64;
        let losses = members.iter().enumerate().map(|(own, &member)| {
            let row = self.row(member);
            (0..members.len())
                .filter(|&other| other != own)
                .map(|other| context.loss(row[other / LANES].get(other % LANES)))
                .sum()
        });
        losses.sum()
    }
}

struct SnapshotSweep<'a, L> {
    subgraph: &'a CompactSubgraph,
    direction: Direction,
    hop: L,
    wait: f64,
    /// Whether each copy is passable and not in a queue.
    is_idle: Vec<bool>,
    queues: [Vec<u32>; 2],
    work: usize,
}

impl<L: SimdLanes> SnapshotSweep<'_, L> {
    /// Carries the labels into one snapshot, then spreads them along its contacts until none improves.
    /// The lanes disagree on which copy is nearest, so there is no Dijkstra's order to follow.
    fn settle(&mut self, labels: &mut [L], layer: std::ops::Range<usize>) {
        let (starts, heads) = self.subgraph.arcs(self.direction);
        let [current, next] = &mut self.queues;
        let (mut current, mut next) = (&mut current[..], &mut next[..]);
        let is_idle = &mut self.is_idle[..labels.len()];
        let mut queued = 0;
        for copy in layer {
            if let Some(source) = self.subgraph.waits_from(copy, self.direction) {
                let gap = self.subgraph.copies[copy].time.abs_diff(self.subgraph.copies[source].time);
                labels[copy] = labels[copy].least(labels[source] + L::splat(self.wait * f64::from(gap)));
            }
            let is_due = is_idle[copy] & labels[copy].any_below(L::splat(NO_PATH_COST));
            current[queued] = copy as u32;
            queued += usize::from(is_due);
            is_idle[copy] ^= is_due;
        }
        while queued > 0 {
            let mut requeued = 0;
            for &copy in &current[..queued] {
                let copy = copy as usize;
                is_idle[copy] = true;
                let offer = labels[copy] + self.hop;
                let neighbours = &heads[starts[copy] as usize..starts[copy + 1] as usize];
                self.work += neighbours.len() + 6;
                // The processor cannot predict whether a label improves, so nothing here branches on it.
                for &head in neighbours {
                    let (label, is_idle) = (&mut labels[head as usize], &mut is_idle[head as usize]);
                    let is_due = *is_idle & offer.any_below(*label);
                    *label = label.least(offer);
                    next[requeued] = head;
                    requeued += usize::from(is_due);
                    *is_idle ^= is_due;
                }
            }
            (current, next, queued) = (next, current, requeued);
        }
    }
}
