//! Dropping the candidates that cannot be in a better set.
//!
//! A *newcomer* is a candidate that is added to the members. Sets with one newcomer are scored exactly, so only those
//! with two or more are bounded here. A candidate's *net* is its price less its credit.

use super::bound_evaluator::BoundEvaluator;
use super::lagrangian_thresholds::choose_thresholds;
use crate::community::scoring::{FixedPointScore, ScoredSet, SimdLanes, SolverContext};

/// Only this many candidates, those with the least nets, are used to choose the thresholds. That keeps it cheap.
const MOST_CLAIMS: usize = 64;

/// Each of the three lower bounds is a base plus one term per newcomer. These constants index the bases and the terms.
const PRICE: usize = 0;
const NET: usize = 1;
const SHARED_NET: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct CandidateBoundTerms {
    pub(super) vertex: usize,
    /// Its price; its price less its credit; and its price less its credit beyond the thresholds.
    terms: [f64; 3],
}

impl CandidateBoundTerms {
    /// The terms of a candidate that has no credit, so that all three equal its price.
    pub(super) fn at_price(vertex: usize, price: f64) -> Self {
        Self { vertex, terms: [price; 3] }
    }
}

/// The candidates of one node that have not been ruled out.
pub(super) struct CandidateSet<'a> {
    best: &'a ScoredSet,
    members: usize,
    /// Each bound's base, less the best score.
    excesses: [f64; 3],
    /// The surviving candidates, in increasing order of net.
    pub(super) newcomers: Vec<CandidateBoundTerms>,
    /// A lower bound on the sets with two or more of these candidates that could beat the best. It is infinite if there
    /// is no such set.
    pub(super) bound: f64,
}

impl<'a> CandidateSet<'a> {
    /// The candidates and `extras` that survive the bounds by price and by net.
    pub(super) fn new<L: SimdLanes>(
        context: &mut SolverContext,
        evaluator: &BoundEvaluator<L>,
        best: &'a ScoredSet,
        candidates: &[usize],
        extras: &[CandidateBoundTerms],
    ) -> Self {
        let excess = |base: FixedPointScore| (base - best.score).value();
        let (floor, members) = (excess(evaluator.floor()), evaluator.member_count());
        let mut newcomers = extras.to_vec();
        for &vertex in candidates {
            let price = evaluator.price(context, vertex);
            // A credit takes far longer to compute than a price, so it is skipped if the price rules the vertex out.
            if best.could_be_beaten_by(floor + price, members + 2) {
                newcomers.push(CandidateBoundTerms {
                    vertex,
                    terms: [price, price - evaluator.credit(context, vertex), price],
                });
            }
        }
        newcomers.sort_by(|a, b| a.terms[NET].total_cmp(&b.terms[NET]));
        let mut candidate_set = Self {
            best,
            members,
            excesses: [floor, excess(evaluator.score()), floor],
            newcomers,
            bound: f64::INFINITY,
        };
        candidate_set.prune(context);
        candidate_set
    }

    /// Prunes again with the bound by shared credit, which counts no gain twice.
    pub(super) fn share_credit<L: SimdLanes>(&mut self, context: &mut SolverContext, evaluator: &BoundEvaluator<L>) {
        let claimants = self.newcomers.iter().take_while(|newcomer| newcomer.terms[NET] < 0.0).take(MOST_CLAIMS);
        let claims: Vec<_> =
            claimants.map(|newcomer| evaluator.claim(context, newcomer.vertex, newcomer.terms[PRICE])).collect();
        if claims.len() < 2 {
            return;
        }
        let thresholds = choose_thresholds(&claims, evaluator.pair_blocks(), -self.excesses[NET], &mut context.work);
        self.excesses[SHARED_NET] = self.excesses[NET] - evaluator.threshold_sum(&thresholds);
        for CandidateBoundTerms { vertex, terms } in
            self.newcomers.iter_mut().filter(|newcomer| newcomer.terms[NET] < newcomer.terms[PRICE])
        {
            terms[SHARED_NET] = terms[PRICE] - evaluator.credit_beyond(context, *vertex, &thresholds);
        }
        self.prune(context);
    }

    fn prune(&mut self, context: &mut SolverContext) {
        let Self { best, members, excesses, newcomers, .. } = self;
        let greatest = |bound: &dyn Fn(usize) -> f64| bound(PRICE).max(bound(NET)).max(bound(SHARED_NET));
        loop {
            let before = newcomers.len();
            let sums =
                [PRICE, NET, SHARED_NET].map(|kind| least_sums(newcomers.iter().map(|newcomer| newcomer.terms[kind])));
            let least = |size: usize| greatest(&|kind| excesses[kind] + sums[kind][size]);
            let sizes: Vec<_> =
                (2..=before).filter(|&size| best.could_be_beaten_by(least(size), *members + size)).collect();
            context.work += (before * (sizes.len() + 20)) as u64;

            // The least sum that includes a term is that term and the least others, unless it is one of those itself;
            // and then `sizes` has already passed it.
            newcomers.retain(|newcomer| {
                let with_own =
                    |size: usize| greatest(&|kind| excesses[kind] + newcomer.terms[kind] + sums[kind][size - 1]);
                sizes.iter().any(|&size| best.could_be_beaten_by(with_own(size), *members + size))
            });
            if newcomers.len() == before {
                self.bound = best.score.value() + sizes.into_iter().map(least).fold(f64::INFINITY, f64::min);
                return;
            }
        }
    }
}

/// The sum of the k least terms, for each k from 0.
fn least_sums(terms: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut sums: Vec<_> = [0.0].into_iter().chain(terms).collect();
    sums[1..].sort_unstable_by(f64::total_cmp);
    for count in 1..sums.len() {
        sums[count] += sums[count - 1];
    }
    sums
}
