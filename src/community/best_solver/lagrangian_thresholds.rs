//! The thresholds of the lower bound by shared credit, for pairs of members that several candidates could improve.
//!
//! Each pair is granted a threshold of gain outright, and a candidate is credited only with what it gains beyond
//! that. Any thresholds give a valid bound. Choosing good ones is the Lagrangian dual of a facility-location
//! problem, which subgradient steps climb.

use crate::community::scoring::SimdLanes;

const MOST_STEPS: usize = 40;
/// After this many steps without a better bound, the step size halves.
const PATIENCE: usize = 3;

/// A candidate's price, and its gains on each block of pairs where it has any.
pub(super) struct CandidateGains<L> {
    pub(super) price: f64,
    pub(super) gains: Vec<(usize, L)>,
}

/// Returns thresholds for `blocks` blocks of pairs that make −Σ thresholds + Σ min(0, price − credit) high.
///
/// It takes at most `MOST_STEPS` subgradient steps, each linear in the blocks and the gains. It stops early once the
/// sum exceeds `goal`, and adds its effort to `work`.
pub(super) fn choose_thresholds<L: SimdLanes>(
    claims: &[CandidateGains<L>],
    blocks: usize,
    goal: f64,
    work: &mut u64,
) -> Vec<L> {
    let (zero, one) = (L::splat(0.0), L::splat(1.0));
    let mut highest = vec![zero; blocks];
    for &(block, gain) in claims.iter().flat_map(|claim| &claim.gains) {
        highest[block] = highest[block].greatest(gain);
    }
    let mut current: Vec<_> = highest.iter().map(|&gain| gain * L::splat(0.7)).collect();
    let mut best = (f64::MIN, current.clone());
    let mut slope = vec![zero; blocks];
    let (mut stride, mut stalled) = (1.0, 0);
    for _ in 0..MOST_STEPS {
        let mut bound = -sum_lanes(current.iter().copied());
        slope.fill(zero - one);
        for claim in claims {
            let net = claim.price
                - sum_lanes(claim.gains.iter().map(|&(block, gain)| (gain - current[block]).greatest(zero)));
            *work += claim.gains.len() as u64 / 2 + 2;
            if net < 0.0 {
                bound += net;
                for &(block, gain) in &claim.gains {
                    slope[block] = slope[block] + current[block].is_below(gain);
                }
            }
        }
        if bound > best.0 {
            best.1.copy_from_slice(&current);
            (best.0, stalled) = (bound, 0);
        } else if stalled == PATIENCE {
            (stride, stalled) = (stride / 2.0, 0);
        } else {
            stalled += 1;
        }

        // A threshold at zero cannot fall, so its slope must not shorten the step. Larger gains take larger steps.
        for (slope, &threshold) in slope.iter_mut().zip(&current) {
            *slope = slope.greatest(zero - zero.is_below(threshold));
        }
        let steepness = sum_lanes(slope.iter().zip(&highest).map(|(&slope, &scale)| slope * slope * scale));
        *work += 3 * blocks as u64;
        if bound > goal || steepness == 0.0 {
            break;
        }
        let step = L::splat(stride * (goal + 1.0 - bound) / steepness);
        for ((threshold, &slope), &scale) in current.iter_mut().zip(&slope).zip(&highest) {
            *threshold = (*threshold + step * slope * scale).greatest(zero).least(scale);
        }
    }
    best.1
}

pub(super) fn sum_lanes<L: SimdLanes>(terms: impl Iterator<Item = L>) -> f64 {
    terms.fold(L::splat(0.0), L::add).sum()
}
