use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

/// For how many answers in a row each vertex has held one role. Holds only those that hold it now.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct StreakCounters<V: Ord>(BTreeMap<V, usize>);

impl<V: Ord> StreakCounters<V> {
    pub(super) fn new() -> Self {
        Self(BTreeMap::new())
    }

    /// Counts one more answer, and takes out the vertices whose streak is at least `threshold`.
    pub(super) fn advance(&mut self, holders: impl Iterator<Item = V>, threshold: Option<NonZeroUsize>) -> Vec<V> {
        let Some(threshold) = threshold else { return Vec::new() };
        let extended = holders.map(|vertex| (self.0.get(&vertex).map_or(1, |streak| streak + 1), vertex));
        let (due, running): (BTreeMap<_, _>, _) =
            extended.map(|(streak, vertex)| (vertex, streak)).partition(|&(_, streak)| streak >= threshold.get());
        self.0 = running;
        due.into_keys().collect()
    }
}
