//! A query that adopts its lasting connectors and drops its lasting outliers (Sections III and IV-D of the paper).

use super::query::TrackSettings;
use super::streak_counters::StreakCounters;
use crate::community::Answer;
use crate::network::VertexId;

/// One window's answer, and the changes to the query made after it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Update {
    /// The community in this window.
    pub answer: Answer,
    /// The connectors that are in the query from the next window on.
    pub joined: Vec<VertexId>,
    /// The outliers that are out of the query from the next window on.
    pub left: Vec<VertexId>,
}

/// The query as it stands, and the counters by which it adapts.
///
/// `V` identifies a vertex from one window to the next. That is its id in a network, and its name in a stream.
#[derive(Clone, Debug)]
pub(crate) struct AdaptiveQuery<V> {
    pub(crate) vertices: Vec<V>,
    pub(crate) connector_streaks: StreakCounters<V>,
    pub(crate) outlier_streaks: StreakCounters<V>,
}

impl<V: Ord> AdaptiveQuery<V> {
    pub(crate) fn new(vertices: Vec<V>) -> Self {
        Self { vertices, connector_streaks: StreakCounters::new(), outlier_streaks: StreakCounters::new() }
    }

    /// Counts one answer, and changes the query where a counter has reached its λ.
    pub(crate) fn adapt(&mut self, answer: Answer, settings: &TrackSettings, key: impl Fn(&VertexId) -> V) -> Update {
        if settings.question.is_circle() {
            return Update { answer, joined: Vec::new(), left: Vec::new() };
        }
        let joined = self.connector_streaks.advance(answer.connectors(), settings.lambda_in, &key);
        // With no contact at all everyone is an outlier, and one quiet night would empty the query.
        let left = match answer.edges {
            0 => Vec::new(),
            _ => self.outlier_streaks.advance(answer.outliers.iter().copied(), settings.lambda_out, &key),
        };
        let dropped: Vec<_> = left.iter().map(&key).collect();
        self.vertices.retain(|vertex| !dropped.contains(vertex));
        self.vertices.extend(joined.iter().map(key));
        Update { answer, joined, left }
    }
}
