//! Merges the rows that a pair has in one snapshot into one edge, and counts what became of each row.

use serde::{Deserialize, Serialize};

use super::time_buckets::{PackedPair, TimeBucket};
use crate::shared_sort::SharedSort;

/// What became of the rows that were neither rejected nor self-loops.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RowCounts {
    /// Rows that were the first to give some edge.
    pub(crate) kept: usize,
    /// Rows that gave only edges that another row had given.
    pub(crate) merged: usize,
    /// Rows that gave no edge, since their pair had too few rows in the snapshot.
    pub(crate) too_few: usize,
}

/// Ordered from worst to best. A row that spans several snapshots counts under the best of its outcomes in them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum RowOutcome {
    TooFew,
    Merged,
    Kept,
}

pub(super) struct EdgeMerger {
    fewest_rows: usize,
    instants: RowCounts,
    outcomes: Vec<RowOutcome>,
}

impl EdgeMerger {
    pub(super) fn new(fewest_rows: usize, rows_with_spells: usize) -> Self {
        Self { fewest_rows, instants: RowCounts::default(), outcomes: vec![RowOutcome::TooFew; rows_with_spells] }
    }

    pub(super) fn edges(
        &mut self,
        TimeBucket { mut instants, mut spells, repeats, .. }: TimeBucket,
    ) -> Vec<PackedPair> {
        self.instants.merged += repeats;
        instants.sort_unstable();
        spells.shared_sort_unstable_by(Ord::cmp);
        spells.dedup();
        let (mut instants, mut spells, mut edges) = (&instants[..], &spells[..], Vec::new());
        while let Some(pair) = instants.first().into_iter().chain(spells.first().map(|(pair, _)| pair)).copied().min() {
            let single = instants.iter().take_while(|&&other| other == pair).count();
            let lasting = spells.iter().take_while(|&&(other, _)| other == pair).count();
            if single + lasting >= self.fewest_rows {
                edges.push(pair);
                self.credit(single, &spells[..lasting]);
            } else {
                self.instants.too_few += single;
            }
            (instants, spells) = (&instants[single..], &spells[lasting..]);
        }
        edges.shrink_to_fit();
        edges
    }

    fn credit(&mut self, instants: usize, spells: &[(PackedPair, u32)]) {
        self.instants.kept += instants.min(1);
        self.instants.merged += instants.saturating_sub(1);
        for (index, &(_, row)) in spells.iter().enumerate() {
            let fate = &mut self.outcomes[row as usize];
            *fate = (*fate).max(if instants + index == 0 { RowOutcome::Kept } else { RowOutcome::Merged });
        }
    }

    pub(super) fn tally(&self) -> RowCounts {
        let count = |fate| self.outcomes.iter().filter(|&&other| other == fate).count();
        RowCounts {
            kept: self.instants.kept + count(RowOutcome::Kept),
            merged: self.instants.merged + count(RowOutcome::Merged),
            too_few: self.instants.too_few + count(RowOutcome::TooFew),
        }
    }
}
