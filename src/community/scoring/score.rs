//! Inefficiency in fixed point, and the order in which scored sets are compared.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, Sub};

use crate::network::VertexId;

/// An efficiency of 1. With a hop of at most 1000, `hop * ONE` fits in 64 bits.
const ONE: u64 = 1_000_000_000_000_000;
/// An inefficiency of 1. Scores sum over ordered pairs, and a pair counts once.
const UNIT: i128 = 2 * ONE as i128;
/// Inefficiencies this close are equal.
pub(crate) const TOLERANCE: f64 = 1e-9;

/// An inefficiency in fixed point: a sum of integers cannot depend on the order of its terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct FixedPointScore(i128);

impl FixedPointScore {
    /// What an ordered pair with no path adds.
    pub(crate) const NO_PATH: Self = Self(ONE as i128);

    /// What an ordered pair adds whose path costs `cost`, where a hop costs `hop`.
    pub(crate) fn of_path(hop: u64, cost: u64) -> Self {
        Self((ONE - hop * ONE / cost).into())
    }

    pub(crate) fn value(self) -> f64 {
        self.0 as f64 / UNIT as f64
    }
}

impl Add for FixedPointScore {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for FixedPointScore {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Sum for FixedPointScore {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        scores.fold(Self::default(), Add::add)
    }
}

/// A set of vertices with its inefficiency.
#[derive(Clone, Debug)]
pub(crate) struct ScoredSet {
    /// The members are in id order.
    pub(crate) members: Vec<VertexId>,
    pub(crate) score: FixedPointScore,
}

impl ScoredSet {
    /// Orders sets from best to worst: by inefficiency, then by size, then by their lists of ids.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        if (self.score - other.score).value().abs() > TOLERANCE {
            return self.score.cmp(&other.score);
        }
        (self.members.len(), &self.members).cmp(&(other.members.len(), &other.members))
    }

    pub(crate) fn replace_if_beaten(&mut self, by: Self) {
        if by.compare(self).is_lt() {
            *self = by;
        }
    }

    /// Whether a set of `size` members could beat this one, if it scores at least `excess` more.
    pub(crate) fn could_be_beaten_by(&self, excess: f64, size: usize) -> bool {
        // A tenth of the tolerance either way leaves room for the rounding in a bound.
        excess < -0.9 * TOLERANCE || (excess <= 1.1 * TOLERANCE && size <= self.members.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scored(score: i128, members: &[u32]) -> ScoredSet {
        ScoredSet { members: members.iter().copied().map(VertexId).collect(), score: FixedPointScore(score) }
    }

    #[test]
    fn near_equal_scores_go_to_the_smaller_then_the_first_set() {
        let billionth = UNIT / 1_000_000_000;
        assert!(scored(billionth, &[5, 6]).compare(&scored(0, &[1, 2, 3])).is_lt());
        assert!(scored(billionth, &[1, 6]).compare(&scored(0, &[2, 3])).is_lt());
        assert!(scored(billionth + 1, &[1, 6]).compare(&scored(0, &[2, 3, 4])).is_gt());
    }
}
