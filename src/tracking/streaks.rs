use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use crate::network::VertexId;

/// For how many answers in a row each vertex has held one role. Holds only those that hold it now.
#[derive(Clone, Debug, Default)]
pub(super) struct Streaks(BTreeMap<VertexId, usize>);

impl Streaks {
    /// Counts one more answer, and takes out the vertices whose streak is at least `threshold`.
    pub(super) fn advance(
        &mut self,
        holders: impl Iterator<Item = VertexId>,
        threshold: Option<NonZeroUsize>,
    ) -> Vec<VertexId> {
        let Some(threshold) = threshold else { return Vec::new() };
        let extended = holders.map(|vertex| (vertex, self.0.get(&vertex).map_or(1, |streak| streak + 1)));
        let (due, running): (BTreeMap<_, _>, _) = extended.partition(|&(_, streak)| streak >= threshold.get());
        self.0 = running;
        due.into_keys().collect()
    }
}
