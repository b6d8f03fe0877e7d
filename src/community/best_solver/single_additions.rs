//! Scoring the sets that add exactly one vertex to a given set.

use super::bound_evaluator::BoundEvaluator;
use super::member_distances::MemberDistances;
use crate::community::scoring::{
    CompactSubgraph, FixedPointScore, LANES, NO_PATH_COST, ScoredSet, SimdLanes, SolverContext,
};
use crate::network::sorted_set;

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
        hopeful.sort_by(|a, b| a.0.total_cmp(&b.0));

        let pairs = self.via_members.to_members.member_rows(self.members, 0.0);
        let mut legs = Default::default();
        for (change, vertex) in hopeful {
            if !is_open(best, change) {
                break;
            }
            let score = self.score_with(context, &pairs, vertex, &mut legs);
            if best.could_be_beaten_by((score - best.score).value(), size) {
                let members: Vec<_> =
                    self.members.iter().chain([&vertex]).map(|&member| self.subgraph.vertices[member]).collect();
                best.replace_if_beaten(ScoredSet { members: sorted_set(&members), score });
            }
        }
    }

    pub(super) fn score_each(&self, context: &mut SolverContext, candidates: &[usize]) -> Vec<FixedPointScore> {
        let (pairs, mut legs) = (self.via_members.to_members.member_rows(self.members, 0.0), Default::default());
        candidates.iter().map(|&vertex| self.score_with(context, &pairs, vertex, &mut legs)).collect()
    }

    /// The exact score of the members with `vertex` added. It needs no new search, because a new path passes through
    /// one copy of `vertex`, and otherwise only through members.
    fn score_with(
        &self,
        context: &mut SolverContext,
        pairs: &[L],
        vertex: usize,
        [arrivals, departures]: &mut [Vec<L>; 2],
    ) -> FixedPointScore {
        let MemberDistances { from_members, to_members, score } = self.via_members;
        let blocks = from_members.row(vertex).len();
        arrivals.clear();
        departures.clear();
        for copy in self.subgraph.copies_of(vertex) {
            from_members.copy_row(copy, arrivals);
            to_members.copy_row(copy, departures);
        }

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
