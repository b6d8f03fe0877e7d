//! The multipliers of the lower bound by shared credit, which a node of the search tree hands down to its children.

use crate::community::scoring::{LANES, SimdLanes};

/// A weight and a threshold for each slot. An ordered pair of members has one slot for the first newcomer on its path,
/// and one for the last.
///
/// A table of slots holds the first slots, with a row of blocks for each source, and then the last slots, with a row
/// for each target.
#[derive(Clone)]
pub(super) struct CreditShares<L> {
    members: usize,
    /// The factor on the claims on each slot. Those of a pair's two slots add up to 2.
    pub(super) weights: Vec<L>,
    /// The gain that each slot is granted outright. A candidate is credited only with what it claims beyond that.
    pub(super) thresholds: Vec<L>,
}

impl<L: SimdLanes> CreditShares<L> {
    /// Equal weights, and thresholds that no claim passes.
    pub(super) fn even(members: usize) -> Self {
        let blocks = 2 * members * members.div_ceil(LANES);
        Self { members, weights: vec![L::splat(1.0); blocks], thresholds: vec![L::splat(1.0); blocks] }
    }

    /// The same shares for a set with one more member, which comes last.
    pub(super) fn with_member(&self) -> Self {
        let mut grown = Self::even(self.members + 1);
        let width = self.members.div_ceil(LANES);
        for (side, row) in (0..2).flat_map(|side| (0..self.members).map(move |row| (side, row))) {
            let from = (side * self.members + row) * width;
            let to = (side * grown.members + row) * grown.members.div_ceil(LANES);
            grown.weights[to..][..width].copy_from_slice(&self.weights[from..][..width]);
            grown.thresholds[to..][..width].copy_from_slice(&self.thresholds[from..][..width]);
        }
        grown
    }

    /// Fills `swapped` with the table in which the two slots of each pair have changed places.
    pub(super) fn swap_slots(&self, table: &[L], swapped: &mut [L]) {
        let width = self.members.div_ceil(LANES);
        let (firsts, lasts) = table.split_at(table.len() / 2);
        let (new_firsts, new_lasts) = swapped.split_at_mut(table.len() / 2);
        for (from, to) in [(firsts, new_lasts), (lasts, new_firsts)] {
            for (row, blocks) in from.chunks(width).enumerate() {
                for (column, new_row) in to.chunks_exact_mut(width).enumerate() {
                    new_row[row / LANES].set(row % LANES, blocks[column / LANES].get(column % LANES));
                }
            }
        }
    }

    /// Makes each pair's weights add up to 2 again, which the rounding in many steps may have undone.
    pub(super) fn rebalance(&mut self) {
        let mut swapped = self.weights.clone();
        self.swap_slots(&self.weights, &mut swapped);
        for (weight, &first) in self.weights.iter_mut().zip(&swapped).skip(swapped.len() / 2) {
            *weight = L::splat(2.0) - first;
        }
    }
}
