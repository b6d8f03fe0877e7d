//! Dropping the candidates that cannot be in a better set.
//!
//! A *newcomer* is a candidate that is added to the members. Sets with one newcomer are scored exactly, so only those
//! with two or more are bounded here. A candidate's *net* is its price less its credit.

use super::bound_evaluator::BoundEvaluator;
use super::credit_shares::CreditShares;
use super::lagrangian_thresholds::choose_shares;
use crate::community::scoring::{ScoredSet, SimdLanes, SolverContext};
use crate::shared_sort::SharedSort;

/// Only this many candidates, those with the least nets, are used to choose the shares. That keeps it cheap.
const MOST_CLAIMS: usize = 48;
/// The nets under a parent's shares rank the candidates better, so fewer are enough.
const MOST_INHERITED_CLAIMS: usize = 20;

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
    /// The surviving candidates, the most promising first.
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
        let mut set = Self::priced(context, evaluator, best, candidates);
        set.excesses[NET] = (evaluator.score() - best.score).value();
        for CandidateBoundTerms { vertex, terms } in &mut set.newcomers {
            terms[NET] -= evaluator.credit(context, *vertex);
        }
        set.newcomers.extend(extras);
        set.newcomers.shared_sort_by(|a, b| a.terms[NET].total_cmp(&b.terms[NET]));
        set.prune(context);
        set
    }

    /// The candidates that survive the bounds by price and by shared credit, and the shares that were chosen.
    ///
    /// The candidates must be in the order in which the parent node left them. That order picks the claims, so the
    /// plain credits, which take as long to compute as the shared ones, are not needed.
    pub(super) fn inheriting<L: SimdLanes>(
        context: &mut SolverContext,
        evaluator: &BoundEvaluator<L>,
        best: &'a ScoredSet,
        candidates: &[usize],
        inherited: CreditShares<L>,
    ) -> (Self, Option<CreditShares<L>>) {
        let mut set = Self::priced(context, evaluator, best, candidates);
        let claimants = set.newcomers.len().min(MOST_INHERITED_CLAIMS);
        let shares = set.share_among(context, evaluator, claimants, Some(inherited));
        (set, shares)
    }

    /// The candidates that their own price does not rule out. A credit takes far longer to compute, so this comes
    /// first, and the bound by price stands in for the other two until they are known.
    fn priced<L: SimdLanes>(
        context: &mut SolverContext,
        evaluator: &BoundEvaluator<L>,
        best: &'a ScoredSet,
        candidates: &[usize],
    ) -> Self {
        let (floor, members) = ((evaluator.floor() - best.score).value(), evaluator.member_count());
        let newcomers = candidates
            .iter()
            .map(|&vertex| CandidateBoundTerms::at_price(vertex, evaluator.price(context, vertex)))
            .filter(|newcomer| best.could_be_beaten_by(floor + newcomer.terms[PRICE], members + 2))
            .collect();
        Self { best, members, excesses: [floor; 3], newcomers, bound: f64::INFINITY }
    }

    /// Prunes again with the bound by shared credit, which counts no gain twice. Returns the shares, if it chose any.
    pub(super) fn share_credit<L: SimdLanes>(
        &mut self,
        context: &mut SolverContext,
        evaluator: &BoundEvaluator<L>,
    ) -> Option<CreditShares<L>> {
        let claimants = self.newcomers.partition_point(|newcomer| newcomer.terms[NET] < 0.0).min(MOST_CLAIMS);
        self.share_among(context, evaluator, claimants, None)
    }

    /// Chooses shares that suit the first `claimants` candidates, and prunes all candidates with them.
    fn share_among<L: SimdLanes>(
        &mut self,
        context: &mut SolverContext,
        evaluator: &BoundEvaluator<L>,
        claimants: usize,
        inherited: Option<CreditShares<L>>,
    ) -> Option<CreditShares<L>> {
        if claimants < 2 {
            return None;
        }
        let claims: Vec<_> = (self.newcomers[..claimants].iter())
            .map(|newcomer| evaluator.claim(context, newcomer.vertex, newcomer.terms[PRICE]))
            .collect();
        let (excess, knows_credits) = ((evaluator.score() - self.best.score).value(), inherited.is_none());
        let (shares, favourite) = choose_shares(&claims, self.members, inherited, -excess, &mut context.work);
        self.excesses[SHARED_NET] = excess - evaluator.threshold_sum(&shares.thresholds);
        for CandidateBoundTerms { vertex, terms } in &mut self.newcomers {
            if !knows_credits || terms[NET] < terms[PRICE] {
                terms[SHARED_NET] = terms[PRICE] - evaluator.credit_beyond(context, *vertex, &shares);
            }
        }
        self.prune(context);
        self.newcomers.shared_sort_by(|a, b| {
            (b.vertex == favourite)
                .cmp(&(a.vertex == favourite))
                .then(a.terms[SHARED_NET].total_cmp(&b.terms[SHARED_NET]))
        });
        Some(shares)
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
    sums[1..].shared_sort_unstable_by(f64::total_cmp);
    for count in 1..sums.len() {
        sums[count] += sums[count - 1];
    }
    sums
}
