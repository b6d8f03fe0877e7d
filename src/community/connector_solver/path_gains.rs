//! What each pair of the query would gain by a path through a candidate, for each number of newcomers on that path.

use wide::f64x8;

use crate::community::question::MOST_CONNECTORS;
use crate::community::scoring::{
    CompactSubgraph, DistanceTable, FixedPointScore, LANES, NO_PATH_COST, SimdLanes, SolverContext, SubgraphExtent,
};
use crate::community::separation::QueryCosts;
use crate::error::Result;
use crate::network::{Direction, VertexId, Window, sorted_set};
use crate::paths::PathModel;

/// What eight ordered pairs with one source gain by their cheapest paths through a candidate.
#[derive(Clone, Copy)]
pub(super) struct PathGain {
    /// The index of these pairs among all blocks of pairs.
    pub(super) block: usize,
    /// One divided by the number of newcomers that the paths may have, counting the candidate.
    pub(super) share: f64,
    pub(super) gains: f64x8,
}

/// The distances from and to the query in one node of the search.
pub(super) struct PathGains<'a> {
    subgraph: &'a CompactSubgraph,
    query: &'a [usize],
    /// The most newcomers that a path may have.
    room: usize,
    /// The table at index i has the costs of paths that pass through at most i candidates on the way. The lists end
    /// early if more candidates lower no cost.
    from_query: Vec<DistanceTable<f64x8>>,
    to_query: Vec<DistanceTable<f64x8>>,
    /// The costs between query vertices through the members alone, with a row for each source.
    pair_costs: Vec<f64x8>,
}

/// The separation with each neighbour of the `members` added to them.
pub(crate) fn separation_with_additions(
    window: &Window,
    model: PathModel,
    query: &[VertexId],
    members: &[VertexId],
) -> Result<Vec<(VertexId, f64)>> {
    let (context, members) = (&mut SolverContext::new(window.clone(), model, sorted_set(query)), sorted_set(members));
    let subgraph = CompactSubgraph::new(context, &members, SubgraphExtent::Around);
    subgraph.check_room_for(query.len())?;
    let query: Vec<_> = context.query.iter().filter_map(|vertex| members.binary_search(vertex).ok()).collect();
    let mut passable = vec![false; subgraph.vertices.len()];
    passable[..members.len()].fill(true);
    let mut paths = PathGains::through_members(context, &subgraph, &query, &passable);
    let (separation, neighbours) = (paths.separation(context).value(), members.len()..subgraph.vertices.len());
    let scores_by = |paths: &PathGains, context: &mut SolverContext| {
        let mut gains = Vec::new();
        let with_added = |vertex: usize| {
            paths.list_gains(context, vertex, &mut gains);
            (subgraph.vertices[vertex], (separation - gains.iter().map(|gain| gain.gains.sum()).sum::<f64>()).max(0.0))
        };
        neighbours.clone().map(with_added).collect::<Vec<_>>()
    };
    let mut scores = scores_by(&paths, context);
    if context.rules.reward_returns() {
        paths.allow(context, 1, &[], &passable);
        let bounds = scores_by(&paths, context);
        // Only where a path that returns could do better is a search needed.
        for ((vertex, score), _) in scores.iter_mut().zip(bounds).filter(|((_, score), (_, bound))| bound < score) {
            let with_vertex = sorted_set(&[&members[..], &[*vertex]].concat());
            *score = QueryCosts::through(context, &with_vertex).separation(context).value();
        }
    }
    Ok(scores)
}

impl<'a> PathGains<'a> {
    /// The paths that have one newcomer at most. Only the members are `passable`.
    pub(super) fn through_members(
        context: &mut SolverContext,
        subgraph: &'a CompactSubgraph,
        query: &'a [usize],
        passable: &[bool],
    ) -> Self {
        let [from_query, to_query] = [Direction::Forward, Direction::Backward]
            .map(|direction| vec![DistanceTable::<f64x8>::search(context, subgraph, query, passable, direction)]);
        let pair_costs = to_query[0].member_rows(query, context.hop);
        Self { subgraph, query, room: 1, from_query, to_query, pair_costs }
    }

    /// Extends the paths to those with up to `room` newcomers from among the `candidates`. Under a limit on waiting a path
    /// may return to a newcomer, and the gains are then only upper bounds.
    pub(super) fn allow(&mut self, context: &mut SolverContext, room: usize, candidates: &[usize], passable: &[bool]) {
        self.room = room;
        let may_return = context.rules.reward_returns();
        for (tables, direction) in
            [(&mut self.from_query, Direction::Forward), (&mut self.to_query, Direction::Backward)]
        {
            loop {
                let count = tables.len();
                if may_return {
                    tables[count - 1].allow_returns(context, self.subgraph, passable, direction);
                }
                let next = (count < room).then(|| {
                    tables[count - 1].through_one_more(context, self.subgraph, candidates, passable, direction)
                });
                let Some(next) = next.flatten() else { break };
                tables.push(next);
            }
        }
    }

    /// The separation through the members alone.
    pub(super) fn separation(&self, context: &mut SolverContext) -> FixedPointScore {
        self.from_query[0].score(context, self.query)
    }

    pub(super) fn pair_blocks(&self) -> usize {
        self.pair_costs.len()
    }

    /// Replaces `found` with the gains of `candidate`. Those of one block come together, with the fewest newcomers
    /// first.
    pub(super) fn list_gains(&self, context: &mut SolverContext, candidate: usize, found: &mut Vec<PathGain>) {
        found.clear();
        let blocks = self.query.len().div_ceil(LANES);
        let [least_before, least_after] =
            [&self.from_query, &self.to_query].map(|tables| tables[tables.len() - 1].row(candidate));
        let half_hop = f64x8::splat(context.hop / 2.0);
        let mut work = self.query.len();
        for (source, row) in self.pair_costs.chunks(blocks).enumerate() {
            if least_before[source / LANES].get(source % LANES) >= NO_PATH_COST {
                continue;
            }
            let least_before = least_before[source / LANES].broadcast_lane(source % LANES);
            work += blocks;
            for (block, &now) in row.iter().enumerate() {
                if !(least_before + least_after[block]).any_below(now) {
                    continue;
                }
                let mut cheapest = now;
                for (others, &cost) in
                    self.costs_through(candidate, source, block, now, &mut work)[..self.room].iter().enumerate()
                {
                    if cost.any_below(cheapest) {
                        cheapest = cheapest.least(cost);
                        // An ordered pair weighs a half, and this is 1/cheapest − 1/now without the cancellation.
                        let gains = half_hop * (now - cheapest) / (now * cheapest);
                        found.push(PathGain {
                            block: source * blocks + block,
                            share: 1.0 / (others + 1) as f64,
                            gains,
                        });
                    }
                }
                work += 2 * self.room;
            }
        }
        context.work += 2 * (work + 4 * found.len()) as u64;
    }

    /// The costs from one source to a block of targets through `candidate`, by the number of other newcomers.
    #[inline]
    fn costs_through(
        &self,
        candidate: usize,
        source: usize,
        block: usize,
        now: f64x8,
        work: &mut usize,
    ) -> [f64x8; MOST_CONNECTORS] {
        let mut costs = [now; MOST_CONNECTORS];
        for copy in self.subgraph.copies_of(candidate) {
            let mut arrival = NO_PATH_COST;
            for (before, table) in self.from_query.iter().enumerate() {
                let cost = table.at_copy(copy, source / LANES).get(source % LANES);
                *work += 1;
                if cost < arrival {
                    arrival = cost;
                    for (least, table) in costs[before..self.room].iter_mut().zip(&self.to_query) {
                        *least = least.least(f64x8::splat(arrival) + table.at_arrival(copy, block));
                        *work += 1;
                    }
                }
            }
        }
        costs
    }
}
