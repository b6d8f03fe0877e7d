//! The search that the solvers score sets with. It finds the distances from eight members at once, on SIMD lanes.

use super::compact_subgraph::CompactSubgraph;
use super::score::FixedPointScore;
use super::simd_lanes::{LANES, NO_PATH_COST, SimdLanes};
use super::snapshot_sweep::SnapshotSweep;
use super::solver_context::SolverContext;
use crate::network::Direction;

/// The costs between some members and every vertex of a subgraph: from them if searched forward, else to them.
///
/// A row is one vertex's costs: a lane per member, in blocks of eight. Spare lanes are [`NO_PATH_COST`].
pub(crate) struct DistanceTable<L> {
    blocks: usize,
    copies: usize,
    by_vertex: Vec<L>,
    /// The costs of being at each vertex copy and free to leave it, stored block by block. They include any waiting.
    by_copy: Vec<L>,
    /// The costs of arriving at each copy by one of its contacts. Under the default rules, `by_copy` stands in for them.
    by_arrival: Vec<L>,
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
        let by_arrival = vec![L::splat(NO_PATH_COST); if context.rules.are_default() { 0 } else { by_copy.len() }];
        Self::spread(context, subgraph, (blocks, [by_copy, by_arrival]), passable, direction)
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
        let (mut costs, mut has_fallen) = ([self.by_copy.clone(), self.by_arrival.clone()], false);
        let arrivals = &mut costs[usize::from(!self.by_arrival.is_empty())];
        for (before, after) in self.by_copy.chunks(copies).zip(arrivals.chunks_mut(copies)) {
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
        has_fallen.then(|| Self::spread(context, subgraph, (self.blocks, costs), passable, direction))
    }

    /// Lowers the costs of the copies along every path through `passable` vertices.
    fn spread(
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        (blocks, [by_copy, by_arrival]): (usize, [Vec<L>; 2]),
        passable: &[bool],
        direction: Direction,
    ) -> Self {
        let copies = subgraph.copies.len();
        let by_vertex = vec![L::splat(NO_PATH_COST); blocks * subgraph.vertices.len()];
        let mut table = Self { blocks, copies, by_vertex, by_copy, by_arrival };
        let mut sweep = SnapshotSweep::new(context, subgraph, passable, direction);
        for block in 0..blocks {
            let own = block * copies..(block + 1) * copies;
            let (ready, arrived) = (&mut table.by_copy[own.clone()], table.by_arrival.get_mut(own).unwrap_or_default());
            sweep.run(ready, arrived);
            for labels in [ready, arrived] {
                for (copy, &label) in subgraph.copies.iter().zip(&*labels) {
                    let least = &mut table.by_vertex[copy.vertex as usize * blocks + block];
                    *least = least.least(label);
                }
            }
        }
        context.work += (sweep.work + 3 * blocks * (copies + subgraph.vertices.len()) + 100) as u64;
        table
    }

    /// Lets a path wait at a vertex that is not `passable` for as long as it likes, at the price of two hops. A path that
    /// leaves that vertex and returns costs at least as much, so the costs by copy become lower bounds for such paths.
    pub(crate) fn allow_returns(
        &mut self,
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        passable: &[bool],
        direction: Direction,
    ) {
        let mut waited = vec![L::splat(NO_PATH_COST); self.copies];
        for ready in self.by_copy.chunks_mut(self.copies.max(1)) {
            direction.visit(0..ready.len(), |copy| {
                if let Some(source) =
                    subgraph.waits_from(copy, direction).filter(|_| !passable[subgraph.vertex_of(copy)])
                {
                    let waiting = context.wait * f64::from(subgraph.time_of(copy).abs_diff(subgraph.time_of(source)));
                    waited[copy] = waited[source].least(ready[source]) + L::splat(waiting);
                    ready[copy] = ready[copy].least(waited[copy] + L::splat(2.0 * context.hop));
                }
            });
        }
        context.work += 2 * self.by_copy.len() as u64;
    }

    #[inline]
    pub(crate) fn row(&self, vertex: usize) -> &[L] {
        &self.by_vertex[vertex * self.blocks..][..self.blocks]
    }

    pub(crate) fn row_mut(&mut self, vertex: usize) -> &mut [L] {
        &mut self.by_vertex[vertex * self.blocks..][..self.blocks]
    }

    /// The costs of being at `copy` and free to leave it.
    #[inline]
    pub(crate) fn at_copy(&self, copy: usize, block: usize) -> L {
        self.by_copy[block * self.copies + copy]
    }

    /// The costs of arriving at `copy`, or in a backward table of leaving it. Those of a backward table and the
    /// [`at_copy`](Self::at_copy) of a forward one add up to the costs of the paths that leave that copy.
    #[inline]
    pub(crate) fn at_arrival(&self, copy: usize, block: usize) -> L {
        let costs = if self.by_arrival.is_empty() { &self.by_copy } else { &self.by_arrival };
        costs[block * self.copies + copy]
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
        Self { by_copy: Vec::new(), by_arrival: Vec::new(), ..self }
    }

    pub(crate) fn rows_only(&self) -> Self {
        Self { by_vertex: self.by_vertex.clone(), by_copy: Vec::new(), by_arrival: Vec::new(), ..*self }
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
        Self { blocks, by_vertex, by_copy: Vec::new(), by_arrival: Vec::new(), copies: self.copies }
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
