//! Scoring the sets that add exactly one vertex to a given set.

use super::bound_evaluator::BoundEvaluator;
use super::member_distances::MemberDistances;
use crate::community::scoring::{
    CompactSubgraph, DistanceTable, FixedPointScore, LANES, NO_PATH_COST, ScoredSet, SimdLanes, SolverContext,
    SubgraphExtent,
};
use crate::network::{Direction, VertexId, sorted_set};
use crate::shared_sort::SharedSort;

/// A set of members in a subgraph, with the distances through those members alone.
pub(super) struct BaseSet<'a, L> {
    pub(super) subgraph: &'a CompactSubgraph,
    pub(super) members: &'a [usize],
    pub(super) via_members: &'a MemberDistances<L>,
}

impl<L: SimdLanes> BaseSet<'_, L> {
    /// Replaces `best` if the members with one candidate added beat it. `via_members` must still have its costs by copy,
    /// which `without_copies` drops.
    pub(super) fn try_single_additions(
        &self,
        context: &mut SolverContext,
        evaluator: &BoundEvaluator<L>,
        candidates: &[usize],
        best: &mut ScoredSet,
    ) {
        let size = self.members.len() + 1;
        let floor_excess = (evaluator.floor() - best.score).value();
        let mut hopeful = Vec::new();
        for &vertex in candidates {
            let price = evaluator.price_alone(context, vertex);
            if best.could_be_beaten_by(floor_excess + price, size) {
                hopeful.push((price - evaluator.credit_alone(context, vertex), vertex));
            }
        }
        let is_open = |best: &ScoredSet, change: f64| {
            best.could_be_beaten_by((self.via_members.score - best.score).value() + change, size)
        };
        hopeful.retain(|&(change, _)| is_open(best, change));
        hopeful.shared_sort_by(|a, b| a.0.total_cmp(&b.0));

        let pairs = self.via_members.to_members.member_rows(self.members, 0.0);
        let mut legs = Default::default();
        for (change, vertex) in hopeful {
            if !is_open(best, change) {
                break;
            }
            let is_hopeful = |score: FixedPointScore| best.could_be_beaten_by((score - best.score).value(), size);
            let score = self.score_with(context, &pairs, vertex, &mut legs, is_hopeful);
            if best.could_be_beaten_by((score - best.score).value(), size) {
                best.replace_if_beaten(ScoredSet { members: self.ids_with(vertex), score });
            }
        }
    }

    pub(super) fn score_each(&self, context: &mut SolverContext, candidates: &[usize]) -> Vec<FixedPointScore> {
        let (pairs, mut legs) = (self.via_members.to_members.member_rows(self.members, 0.0), Default::default());
        candidates.iter().map(|&vertex| self.score_with(context, &pairs, vertex, &mut legs, |_| true)).collect()
    }

    fn ids_with(&self, vertex: usize) -> Vec<VertexId> {
        sorted_set(
            &self.members.iter().chain([&vertex]).map(|&member| self.subgraph.vertices[member]).collect::<Vec<_>>(),
        )
    }

    /// The score of the members with `vertex` added. It is exact if it `is_hopeful`, and otherwise a lower bound.
    ///
    /// A new path leaves one copy of `vertex`, and otherwise passes only through members, so it needs no new search.
    /// Only under a limit on waiting may it return to `vertex`, and the search is made only if that could lower a cost.
    fn score_with(
        &self,
        context: &mut SolverContext,
        pairs: &[L],
        vertex: usize,
        legs: &mut [Vec<L>; 2],
        is_hopeful: impl Fn(FixedPointScore) -> bool,
    ) -> FixedPointScore {
        let MemberDistances { from_members, to_members, .. } = self.via_members;
        let blocks = from_members.row(vertex).len();
        legs.iter_mut().for_each(Vec::clear);
        for copy in self.subgraph.copies_of(vertex) {
            legs[0].extend((0..blocks).map(|block| from_members.at_copy(copy, block)));
            legs[1].extend((0..blocks).map(|block| to_members.at_arrival(copy, block)));
        }
        let without_returns = self.score_by_legs(context, pairs, vertex, legs);
        if !context.rules.reward_returns() || legs[1].len() <= blocks {
            return without_returns;
        }
        self.allow_returns(context, vertex, &mut legs[1], blocks);
        match self.score_by_legs(context, pairs, vertex, legs) {
            bound if bound == without_returns || !is_hopeful(bound) => bound,
            _ => {
                let ids = self.ids_with(vertex);
                let (subgraph, all) =
                    (CompactSubgraph::new(context, &ids, SubgraphExtent::Among), Vec::from_iter(0..ids.len()));
                DistanceTable::<L>::search(context, &subgraph, &all, &vec![true; ids.len()], Direction::Forward)
                    .score(context, &all)
            }
        }
    }

    /// Lowers the costs of leaving each copy of `vertex`, latest first, to the least that a path could cost which returns
    /// and leaves a later copy.
    fn allow_returns(&self, context: &SolverContext, vertex: usize, departures: &mut [L], blocks: usize) {
        for block in 0..blocks {
            let mut later = None;
            for (copy, departure) in self.subgraph.copies_of(vertex).zip(departures[block..].iter_mut().step_by(blocks))
            {
                let time = self.subgraph.time_of(copy);
                let waited = later.map(|(cost, then): (L, u32)| cost + L::splat(context.wait * f64::from(then - time)));
                later = Some((waited.map_or(*departure, |waited| waited.least(*departure)), time));
                *departure = waited.map_or(*departure, |waited| departure.least(waited + L::splat(2.0 * context.hop)));
            }
        }
    }

    /// The score if each new path is one of the `arrivals` at a copy of `vertex`, and then one of its `departures`.
    fn score_by_legs(
        &self,
        context: &mut SolverContext,
        pairs: &[L],
        vertex: usize,
        [arrivals, departures]: &[Vec<L>; 2],
    ) -> FixedPointScore {
        let MemberDistances { from_members, to_members, score } = self.via_members;
        let blocks = from_members.row(vertex).len();
        let mut score = *score;
        let mut work = self.members.len() * (arrivals.len() + 4);
        for (member, row) in pairs.chunks(blocks).enumerate() {
            let (own_block, own_lane) = (member / LANES, member % LANES);
            let [there, back] = [from_members, to_members].map(|table| table.row(vertex)[own_block].get(own_lane));
            score = score + context.loss(there) + context.loss(back);
            for (block, &now) in row.iter().enumerate().filter(|_| there < NO_PATH_COST) {
                let copies = arrivals.chunks(blocks).zip(departures.chunks(blocks));
                let then = copies
                    .map(|(arrival, departure)| arrival[own_block].broadcast_lane(own_lane) + departure[block])
                    .fold(now, L::least);
                if then.any_below(now) {
                    work += 2 * LANES;
                    for lane in (0..LANES).filter(|&lane| then.get(lane) < now.get(lane)) {
                        score = score + context.loss(then.get(lane)) - context.loss(now.get(lane));
                    }
                }
            }
        }
        context.work += work as u64;
        score
    }
}
