//! Counting for how many answers in a row a vertex has been a connector, or an outlier.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use crate::network::VertexId;

/// The streak of each vertex that held one role in the last answer.
#[derive(Clone, Debug)]
pub(crate) struct StreakCounters<V>(pub(crate) BTreeMap<V, usize>);

impl<V: Ord> StreakCounters<V> {
    pub(super) fn new() -> Self {
        Self(BTreeMap::new())
    }

    /// Counts one more answer, in which `holders` have the role. Returns those whose streak has reached `threshold`,
    /// and stops counting them.
    pub(super) fn advance(
        &mut self,
        holders: impl Iterator<Item = VertexId>,
        threshold: Option<NonZeroUsize>,
        key: impl Fn(&VertexId) -> V,
    ) -> Vec<VertexId> {
        let Some(threshold) = threshold else { return Vec::new() };
        let (before, mut due) = (std::mem::take(&mut self.0), Vec::new());
        for holder in holders {
            let key = key(&holder);
            match before.get(&key).map_or(1, |streak| streak + 1) {
                streak if streak >= threshold.get() => due.push(holder),
                streak => drop(self.0.insert(key, streak)),
            }
        }
        due
    }
}
