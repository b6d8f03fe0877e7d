//! The terms of the lower bounds. A newcomer's *price* is the least that it adds to a set's inefficiency, and its
//! *credit* is the most that it can take off.
//!
//! These sums are rounded, so each is pushed to its safe side by more than its error. Zero stays exactly zero,
//! which keeps ties from costing a search.

use super::credit_shares::CreditShares;
use super::lagrangian_thresholds::{CandidateGains, sum_lanes};
use super::member_distances::MemberDistances;
use crate::community::scoring::{DistanceTable, FixedPointScore, LANES, SimdLanes, SolverContext};

/// Computes the prices and credits of newcomers to one set of members.
pub(super) struct BoundEvaluator<'a, L> {
    members: usize,
    hop: L,
    /// This holds 1 in each lane that has a member, and 0 in the spare lanes.
    is_member: Vec<L>,
    /// The relative margin by which each sum is moved to its safe side.
    slack: f64,
    /// The distances through the members alone, which `docs/method.md` calls d_S.
    via_members: &'a MemberDistances<L>,
    /// Lower bounds on the distances through any set that is still possible, which `docs/method.md` calls d_A.
    via_candidates: &'a MemberDistances<L>,
    outward: MemberPairCosts<L>,
    inward: MemberPairCosts<L>,
}

/// The distances between members: `now` holds d_S, and `lower_bound` holds d_A. There is a row for each source in the
/// outward table, and for each target in the inward one.
struct MemberPairCosts<L> {
    now: Vec<L>,
    lower_bound: Vec<L>,
    /// Each row that can improve, with its greatest cost in `now`.
    improvable: Vec<(usize, f64)>,
}

impl<L: SimdLanes> MemberPairCosts<L> {
    fn new(now: Vec<L>, lower_bound: Vec<L>, members: usize) -> Self {
        let blocks = members.div_ceil(LANES);
        let rows = now.chunks(blocks).zip(lower_bound.chunks(blocks)).enumerate();
        let improvable = rows
            .filter(|(_, (now, lower_bound))| {
                lower_bound.iter().zip(*now).any(|(&lower_bound, &now)| lower_bound.any_below(now))
            })
            .map(|(member, (now, _))| {
                (member, (0..members).map(|lane| now[lane / LANES].get(lane % LANES)).fold(0.0, f64::max))
            })
            .collect();
        Self { now, lower_bound, improvable }
    }
}

impl<'a, L: SimdLanes> BoundEvaluator<'a, L> {
    pub(super) fn new(
        context: &SolverContext,
        members: &[usize],
        via_members: &'a MemberDistances<L>,
        via_candidates: &'a MemberDistances<L>,
    ) -> Self {
        let mut is_member = vec![L::splat(0.0); members.len().div_ceil(LANES)];
        (0..members.len()).for_each(|lane| is_member[lane / LANES].set(lane % LANES, 1.0));
        let rows = |table: &DistanceTable<L>| table.member_rows(members, context.hop);
        Self {
            members: members.len(),
            hop: L::splat(context.hop),
            // A term is good to 2⁻²⁰, and each addition in a lane loses at most 2⁻²⁴ more. This is twice that.
            slack: (2 * members.len() * is_member.len() + 16) as f64 / f64::from(1 << 23),
            is_member,
            via_members,
            via_candidates,
            outward: MemberPairCosts::new(
                rows(&via_members.to_members),
                rows(&via_candidates.to_members),
                members.len(),
            ),
            inward: MemberPairCosts::new(
                rows(&via_members.from_members),
                rows(&via_candidates.from_members),
                members.len(),
            ),
        }
    }

    pub(super) fn member_count(&self) -> usize {
        self.members
    }

    /// The members' inefficiency.
    pub(super) fn score(&self) -> FixedPointScore {
        self.via_members.score
    }

    /// A lower bound on what the members' own pairs add in any superset that is still possible.
    pub(super) fn floor(&self) -> FixedPointScore {
        self.via_candidates.score
    }

    /// The least that `vertex` adds by its own pairs with the members.
    pub(super) fn price(&self, context: &mut SolverContext, vertex: usize) -> f64 {
        self.price_at(context, self.via_candidates, vertex)
    }

    /// The most that `vertex` can take off as the first or last newcomer on the members' paths, counting half for each.
    pub(super) fn credit(&self, context: &mut SolverContext, vertex: usize) -> f64 {
        let mut credit = L::splat(0.0);
        self.each_gain(context, vertex, |_, gain| credit = credit + gain);
        credit.sum() * (1.0 + self.slack)
    }

    /// The credit of `vertex`, counting on each slot only what its weighted claim has beyond the threshold.
    pub(super) fn credit_beyond(&self, context: &mut SolverContext, vertex: usize, shares: &CreditShares<L>) -> f64 {
        let CreditShares { weights, thresholds, .. } = shares;
        let (zero, rounded_up) = (L::splat(0.0), L::splat(1.0 + self.slack));
        let mut credit = zero;
        self.each_gain(context, vertex, |block, gain| {
            credit = credit + (gain * weights[block] * rounded_up - thresholds[block]).greatest(zero)
        });
        credit.sum() * (1.0 + self.slack)
    }

    /// The sum of the thresholds, which the bound by shared credit subtracts from its base.
    pub(super) fn threshold_sum(&self, thresholds: &[L]) -> f64 {
        sum_lanes(thresholds.iter().copied()) * (1.0 + self.slack)
    }

    pub(super) fn claim(&self, context: &mut SolverContext, vertex: usize, price: f64) -> CandidateGains<L> {
        let mut gains = Vec::new();
        self.each_gain(context, vertex, |block, gain| {
            gains.extend(L::splat(0.0).any_below(gain).then_some((block, gain)))
        });
        CandidateGains { vertex, price, gains }
    }

    /// What `vertex` adds by its own pairs if it is the only newcomer.
    pub(super) fn price_alone(&self, context: &mut SolverContext, vertex: usize) -> f64 {
        self.price_at(context, self.via_members, vertex)
    }

    /// The most that `vertex` can take off if it is the only newcomer.
    pub(super) fn credit_alone(&self, context: &mut SolverContext, vertex: usize) -> f64 {
        let legs = [self.via_members.from_members.row(vertex), self.via_members.to_members.row(vertex)];
        let mut credit = L::splat(0.0);
        self.each_gain_on(context, &self.outward, legs, |_, gain| credit = credit + gain);
        // It is both the first newcomer and the last.
        2.0 * credit.sum() * (1.0 + self.slack)
    }

    fn price_at(&self, context: &mut SolverContext, reach: &MemberDistances<L>, vertex: usize) -> f64 {
        context.work += 2 * self.is_member.len() as u64 + 4;
        let costs = reach.from_members.row(vertex).iter().zip(reach.to_members.row(vertex));
        let loss = |cost: L| (cost - self.hop) / cost;
        let losses = costs.zip(&self.is_member).map(|((&from, &to), &is_member)| (loss(from) + loss(to)) * is_member);
        sum_lanes(losses) / 2.0 * (1.0 - self.slack)
    }

    /// Visits the terms of a credit. Each ordered pair comes twice, for its first newcomer and for its last.
    fn each_gain(&self, context: &mut SolverContext, vertex: usize, mut visit: impl FnMut(usize, L)) {
        let Self { via_members, via_candidates, .. } = self;
        let as_first = [via_members.from_members.row(vertex), via_candidates.to_members.row(vertex)];
        self.each_gain_on(context, &self.outward, as_first, &mut visit);
        let as_last = [via_members.to_members.row(vertex), via_candidates.from_members.row(vertex)];
        self.each_gain_on(context, &self.inward, as_last, |block, gain| visit(self.outward.now.len() + block, gain));
    }

    /// Visits, block by block, a quarter of the efficiency that pairs gain by a path of two legs: the first for the
    /// row's member, the second for the lane's.
    #[inline]
    fn each_gain_on(
        &self,
        context: &mut SolverContext,
        pairs: &MemberPairCosts<L>,
        [first_legs, second_legs]: [&[L]; 2],
        mut visit: impl FnMut(usize, L),
    ) {
        let blocks = second_legs.len();
        let quarter_hop = L::splat(context.hop / 4.0);
        let mut rows = 0;
        for &(member, dearest) in &pairs.improvable {
            let legs = &first_legs[member / LANES];
            if legs.get(member % LANES) + context.hop >= dearest {
                continue;
            }
            rows += 1;
            let (first_leg, row) = (legs.broadcast_lane(member % LANES), member * blocks..(member + 1) * blocks);
            let costs = pairs.now[row.clone()].iter().zip(&pairs.lower_bound[row.clone()]);
            for (block, ((&now, &lower_bound), &second_leg)) in row.zip(costs.zip(second_legs)) {
                let then = (first_leg + second_leg).greatest(lower_bound).least(now);
                // 1/then − 1/now, without the cancellation.
                visit(block, quarter_hop * (now - then) / (now * then));
            }
        }
        context.work += (rows * (blocks + 1) + self.members / 2 + 4) as u64;
    }
}
