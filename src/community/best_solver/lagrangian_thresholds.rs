//! Choosing the weights and thresholds of the lower bound by shared credit.
//!
//! Any choice gives a valid bound. Finding the best is the Lagrangian dual of a facility-location problem, which
//! subgradient steps climb.

use std::cmp::Reverse;

use super::credit_shares::CreditShares;
use crate::community::scoring::SimdLanes;
use crate::shared_sort::SharedSort;

/// How the steps start, and how they shorten. A stride is a share of the largest claim on a pair.
struct Schedule {
    steps: usize,
    first_stride: f64,
    decay: f64,
}

const FROM_SCRATCH: Schedule = Schedule { steps: 40, first_stride: 0.15, decay: 0.95 };
/// A parent's shares are nearly right for its children, so fewer and shorter steps do.
const FROM_PARENT: Schedule = Schedule { steps: 24, first_stride: 0.1, decay: 0.92 };
/// At the start, no threshold is above this share of the largest weighted claim on its pair.
const HIGHEST_START: f64 = 0.75;
/// A weight's stride is this many times a threshold's.
const WEIGHT_STRIDE: f64 = 3.0;
/// A step's direction takes this share from the newest slope, and the rest from the last direction, to damp zigzags.
const NEWEST_SHARE: f64 = 0.4;

/// A candidate's price, and its gains on each block of slots where it has any.
pub(super) struct CandidateGains<L> {
    pub(super) vertex: usize,
    pub(super) price: f64,
    pub(super) gains: Vec<(usize, L)>,
}

impl<L: SimdLanes> CandidateGains<L> {
    /// Its price, less its weighted claims beyond the thresholds.
    fn net(&self, CreditShares { weights, thresholds, .. }: &CreditShares<L>, work: &mut u64) -> f64 {
        *work += self.gains.len() as u64 / 2 + 2;
        let beyond = |&(block, gain): &(usize, L)| (gain * weights[block] - thresholds[block]).greatest(L::splat(0.0));
        self.price - sum_lanes(self.gains.iter().map(beyond))
    }
}

/// Returns shares that make −Σ thresholds + Σ nets high for the two or more candidates with the least such sum. With
/// them comes the candidate that was most often among those, which is the one to branch on.
///
/// It starts from the `inherited` shares if there are any. Each step is linear in the slots and the gains. It stops
/// early once the sum exceeds `goal`, and adds its effort to `work`. There must be at least two claims.
pub(super) fn choose_shares<L: SimdLanes>(
    claims: &[CandidateGains<L>],
    members: usize,
    inherited: Option<CreditShares<L>>,
    goal: f64,
    work: &mut u64,
) -> (CreditShares<L>, usize) {
    let Schedule { steps, first_stride: mut stride, decay } =
        if inherited.is_some() { FROM_PARENT } else { FROM_SCRATCH };
    let mut current = inherited.unwrap_or_else(|| CreditShares::even(members));
    let mut ascent = Ascent::new(claims, &current, work);
    for ((threshold, &scale), &weight) in current.thresholds.iter_mut().zip(&ascent.scales).zip(&current.weights) {
        *threshold = threshold.least(scale * weight * L::splat(HIGHEST_START));
    }
    let (mut best, mut best_bound) = (current.clone(), f64::MIN);
    let (mut chosen, mut votes) = (Vec::new(), vec![0; claims.len()]);
    for step in 1..=steps {
        chosen.clear();
        chosen.extend(claims.iter().map(|claim| claim.net(&current, work)).zip(0..));
        chosen.shared_sort_by(|a, b| a.0.total_cmp(&b.0));
        chosen.truncate(chosen.partition_point(|&(net, _)| net < 0.0).max(2));
        // Later steps are nearer to the best shares, so their votes count for more.
        chosen.iter().for_each(|&(_, index)| votes[index] += step);
        let bound = chosen.iter().map(|&(net, _)| net).sum::<f64>() - sum_lanes(current.thresholds.iter().copied());
        if bound > best_bound {
            best.weights.copy_from_slice(&current.weights);
            best.thresholds.copy_from_slice(&current.thresholds);
            best_bound = bound;
        }
        if bound > goal || step == steps {
            break;
        }
        ascent.step(&mut current, chosen.iter().map(|&(_, index)| &claims[index]), stride, work);
        stride *= decay;
    }
    best.rebalance();
    let favourite = (0..claims.len()).min_by_key(|&index| Reverse(votes[index])).unwrap_or(0);
    (best, claims[favourite].vertex)
}

/// The state of the subgradient steps. Each field is a table of slots.
struct Ascent<L> {
    /// The largest claim on either slot of each pair. Pairs with larger claims take larger steps.
    scales: Vec<L>,
    /// The running means of the slopes, for the threshold and for the weight.
    directions: Vec<[L; 2]>,
    /// How many of the chosen candidates pass each threshold, and the sum of their claims.
    counts: Vec<L>,
    claimed: Vec<L>,
    swapped: Vec<L>,
}

impl<L: SimdLanes> Ascent<L> {
    fn new(claims: &[CandidateGains<L>], shares: &CreditShares<L>, work: &mut u64) -> Self {
        let zeros = vec![L::splat(0.0); shares.weights.len()];
        let (mut scales, mut swapped) = (zeros.clone(), zeros.clone());
        for &(block, gain) in claims.iter().flat_map(|claim| &claim.gains) {
            scales[block] = scales[block].greatest(gain);
        }
        shares.swap_slots(&scales, &mut swapped);
        scales.iter_mut().zip(&swapped).for_each(|(scale, &other)| *scale = scale.greatest(other));
        *work += (claims.iter().map(|claim| claim.gains.len() / 2).sum::<usize>() + 8 * zeros.len()) as u64;
        let directions = vec![[L::splat(0.0); 2]; zeros.len()];
        Self { scales, directions, counts: zeros.clone(), claimed: zeros, swapped }
    }

    /// Raises the thresholds that several of the `chosen` candidates pass, and lowers those that none does. In each
    /// pair, it moves weight to the slot on which they claim less.
    fn step<'a>(
        &mut self,
        shares: &mut CreditShares<L>,
        chosen: impl Iterator<Item = &'a CandidateGains<L>>,
        stride: f64,
        work: &mut u64,
    ) {
        let [zero, one, two, tiny] = [0.0, 1.0, 2.0, 1e-6].map(L::splat);
        let Self { scales, directions, counts, claimed, swapped } = self;
        counts.fill(zero);
        claimed.fill(zero);
        for claim in chosen {
            *work += claim.gains.len() as u64;
            for &(block, gain) in &claim.gains {
                // A claim on a slot with no weight must still count, or the weight would swing back at once.
                let passes = shares.thresholds[block].is_below(gain * (shares.weights[block] + tiny));
                counts[block] = counts[block] + passes;
                claimed[block] = claimed[block] + passes * gain;
            }
        }
        shares.swap_slots(claimed, swapped);
        let [newest, weight_stride, stride] = [NEWEST_SHARE, WEIGHT_STRIDE * stride, stride].map(L::splat);
        for (block, (&scale, [rise, shift])) in scales.iter().zip(directions).enumerate() {
            *rise = *rise + (counts[block] - one - *rise) * newest;
            *shift = *shift + (swapped[block] - claimed[block] - *shift) * newest;
            let (threshold, weight) = (&mut shares.thresholds[block], &mut shares.weights[block]);
            *threshold = (*threshold + stride * rise.least(two) * scale).greatest(zero).least(two * scale);
            *weight = (*weight + weight_stride * *shift / (scale + tiny)).greatest(zero).least(two);
        }
        *work += 6 * scales.len() as u64;
    }
}

pub(super) fn sum_lanes<L: SimdLanes>(terms: impl Iterator<Item = L>) -> f64 {
    terms.fold(L::splat(0.0), L::add).sum()
}
