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
    copies: usize,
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
        let mut by_copy = vec![L::splat(NO_PATH_COST); blocks * copies];
        for (index, &source) in members.iter().enumerate() {
            subgraph.copies_of(source).for_each(|copy| by_copy[index / LANES * copies + copy].set(index % LANES, 0.0));
        }
        Self::spread(context, subgraph, (blocks, by_copy), passable, direction)
    }

    /// Returns the costs when a path may pass through one more of the `candidates` than it could for this table, or
    /// `None` if that lowers no cost.
    pub(crate) fn through_one_more(
        &self,
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        candidates: &[usize],
        passable: &[bool],
        direction: Direction,
    ) -> Option<Self> {
        let ((starts, heads), copies) = (subgraph.arcs(direction), subgraph.copies.len().max(1));
        let (hop, far) = (L::splat(context.hop), L::splat(NO_PATH_COST));
        let (mut by_copy, mut has_fallen) = (self.by_copy.clone(), false);
        for (before, after) in self.by_copy.chunks(copies).zip(by_copy.chunks_mut(copies)) {
            let reached = candidates.iter().flat_map(|&vertex| subgraph.copies_of(vertex));
            for copy in reached.filter(|&copy| before[copy].any_below(far)) {
                let (offer, neighbours) =
                    (before[copy] + hop, &heads[starts[copy] as usize..starts[copy + 1] as usize]);
                context.work += neighbours.len() as u64 + 6;
                for &head in neighbours {
                    has_fallen |= offer.any_below(after[head as usize]);
                    after[head as usize] = after[head as usize].least(offer);
                }
            }
        }
        has_fallen.then(|| Self::spread(context, subgraph, (self.blocks, by_copy), passable, direction))
    }

    /// Lowers the costs of the copies along every path through `passable` vertices.
    fn spread(
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        (blocks, by_copy): (usize, Vec<L>),
        passable: &[bool],
        direction: Direction,
    ) -> Self {
        let copies = subgraph.copies.len();
        let by_vertex = vec![L::splat(NO_PATH_COST); blocks * subgraph.vertices.len()];
        let mut table = Self { blocks, copies, by_vertex, by_copy };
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
        for block in 0..blocks {
            let labels = &mut table.by_copy[block * copies..][..copies];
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

    #[inline]
    pub(crate) fn at_copy(&self, copy: usize, block: usize) -> L {
        self.by_copy[block * self.copies + copy]
    }

    /// The members' rows, side by side. The diagonal and the spare lanes hold `filler`.
    pub(crate) fn member_rows(&self, members: &[usize], filler: f64) -> Vec<L> {
        let mut rows = Vec::new();
        for (own, &member) in members.iter().enumerate() {
            let start = rows.len();
            rows.extend_from_slice(self.row(member));
            for lane in (members.len()..members.len().next_multiple_of(LANES)).chain([own]) {
                rows[start + lane / LANES].set(lane % LANES, filler);
            }
        }
        rows
    }

    /// Frees most of the memory, leaving only [`row`](Self::row).
    pub(crate) fn without_copies(self) -> Self {
        Self { by_copy: Vec::new(), ..self }
    }

    pub(crate) fn rows_only(&self) -> Self {
        Self { by_vertex: self.by_vertex.clone(), by_copy: Vec::new(), ..*self }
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
        Self { blocks, by_vertex, by_copy: Vec::new(), copies: self.copies }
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
