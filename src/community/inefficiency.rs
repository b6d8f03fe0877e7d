use std::cmp::Ordering;

use crate::network::{VertexId, Window, sorted_set};
use crate::paths::{Alpha, Distance, distances_from};

/// An efficiency of 1, in fixed point: sums of integers cannot depend on the order of their terms.
const ONE: u64 = 1_000_000_000_000_000;
/// A score of 1. Scores sum over ordered pairs, and a pair counts once.
const SCORE_UNIT: u128 = 2 * ONE as u128;
/// Scores within 10⁻⁹ are equal.
const TOLERANCE: u128 = SCORE_UNIT / 1_000_000_000;

/// α / d. At α = 0 that is 0 / 0, so take its limit.
fn efficiency(alpha: Alpha, distance: Option<Distance>) -> u64 {
    match (alpha.thousandths(), distance) {
        (0, Some(Distance { hops, wait: 0, .. })) => ONE / u64::from(hops),
        (0, _) | (_, None) => 0,
        (hop_cost, Some(distance)) => u64::from(hop_cost) * ONE / distance.cost,
    }
}

/// A set of vertices with its inefficiency.
#[derive(Clone, Debug)]
pub(super) struct Scored {
    /// In the fixed order.
    pub(super) members: Vec<VertexId>,
    score: u128,
}

impl Scored {
    /// `members` must be sorted and distinct.
    pub(super) fn new(window: &Window, alpha: Alpha, members: Vec<VertexId>) -> Self {
        let induced = window.induced(&members);
        let mut score = 0;
        for &from in &members {
            let distances = distances_from(&induced, alpha, from);
            let others = members.iter().filter(|&&to| to != from);
            score += others.map(|&to| u128::from(ONE - efficiency(alpha, distances.to(to)))).sum::<u128>();
        }
        Self { members, score }
    }

    pub(super) fn inefficiency(&self) -> f64 {
        self.score as f64 / SCORE_UNIT as f64
    }

    /// The less inefficient is less; then the smaller set, then the first list of ids.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        if self.score.abs_diff(other.score) > TOLERANCE {
            return self.score.cmp(&other.score);
        }
        (self.members.len(), &self.members).cmp(&(other.members.len(), &other.members))
    }
}

/// The temporal inefficiency of a set: over its pairs, the sum of 1 − (α/d(u,v) + α/d(v,u)) / 2.
///
/// Distances are taken inside the subgraph that the set induces. One search per member.
///
/// ```
/// # let network = throughline::Network::read("a,b,1\nb,c,3".as_bytes())?;
/// let everyone: Vec<_> = network.vertices().collect();
/// // Only the pair a, c adds anything: d(a,c) = 2, and there is no way back.
/// assert_eq!(throughline::inefficiency(&network.window(0..=2)?, "0.5".parse()?, &everyone), 0.875);
/// # Ok::<(), throughline::Error>(())
/// ```
pub fn inefficiency(window: &Window, alpha: Alpha, members: &[VertexId]) -> f64 {
    Scored::new(window, alpha, sorted_set(members)).inefficiency()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scored(score: u128, members: &[u32]) -> Scored {
        Scored { members: members.iter().copied().map(VertexId).collect(), score }
    }

    #[test]
    fn near_equal_scores_go_to_the_smaller_then_the_first_set() {
        assert!(scored(TOLERANCE, &[5, 6]).compare(&scored(0, &[1, 2, 3])).is_lt());
        assert!(scored(TOLERANCE, &[1, 6]).compare(&scored(0, &[2, 3])).is_lt());
        assert!(scored(TOLERANCE + 1, &[1, 6]).compare(&scored(0, &[2, 3, 4])).is_gt());
    }
}
