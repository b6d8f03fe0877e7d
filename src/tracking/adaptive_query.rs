use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

use super::streak_counters::StreakCounters;
use crate::community::Answer;
use crate::network::VertexId;

/// A query, and the counters by which it adapts. A stream's ids change with each window, so there it holds names.
// Checkpoints store this, so no field may be renamed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct AdaptiveQuery<V: Ord> {
    pub(crate) query: Vec<V>,
    connectors: StreakCounters<V>,
    outliers: StreakCounters<V>,
}

impl<V: Ord + Clone> AdaptiveQuery<V> {
    pub(crate) fn new(query: Vec<V>) -> Self {
        Self { query, connectors: StreakCounters::new(), outliers: StreakCounters::new() }
    }

    /// Counts one answer, and returns who joined the query and who left it.
    pub(crate) fn adapt(
        &mut self,
        answer: &Answer,
        [lambda_in, lambda_out]: [Option<NonZeroUsize>; 2],
        key: impl Fn(VertexId) -> V,
    ) -> [Vec<V>; 2] {
        let joined = self.connectors.advance(answer.connectors().map(&key), lambda_in);
        // With no contact at all everyone is an outlier, and one quiet night would empty the query.
        let left = match answer.edges {
            0 => Vec::new(),
            _ => self.outliers.advance(answer.outliers.iter().copied().map(key), lambda_out),
        };
        self.query.retain(|vertex| !left.contains(vertex));
        self.query.extend_from_slice(&joined);
        [joined, left]
    }
}
