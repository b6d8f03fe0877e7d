use std::collections::VecDeque;
use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

use super::adaptive_query::AdaptiveQuery;
use crate::community::{Answer, CommunitySearch, Solver};
use crate::error::Result;
use crate::network::{Snapshot, VertexId, Window};
use crate::paths::{Alpha, PathModel};

/// How a [`Tracker`] slides, solves and adapts.
// Checkpoints store this, so no field may be renamed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TrackSettings {
    /// The number of snapshots in a window.
    pub window: NonZeroUsize,
    /// The price of a hop.
    pub alpha: Alpha,
    /// How each window is solved.
    pub solver: Solver,
    /// A connector in this many answers in a row joins the query. `None` turns the rule off.
    pub lambda_in: Option<NonZeroUsize>,
    /// An outlier in this many answers in a row leaves the query. `None` turns the rule off.
    pub lambda_out: Option<NonZeroUsize>,
}

impl TrackSettings {
    /// The default α and solver, and a query that does not adapt.
    pub fn new(window: NonZeroUsize) -> Self {
        Self { window, alpha: Alpha::default(), solver: Solver::default(), lambda_in: None, lambda_out: None }
    }

    /// The rules and costs of the paths that these settings ask for.
    pub fn path_model(&self) -> PathModel {
        PathModel::new(self.alpha)
    }
}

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

/// Follows a community through a stream of snapshots.
///
/// Its state is the window, the query and the counters, so memory does not grow with the stream.
///
/// ```
/// use std::num::NonZeroUsize;
/// use throughline::{TrackSettings, Tracker};
///
/// # let network = throughline::Network::read("a,hub,1\nb,hub,1\nc,hub,1".as_bytes())?;
/// let query = [network.vertex("a")?, network.vertex("b")?, network.vertex("c")?];
/// let mut settings = TrackSettings::new(NonZeroUsize::MIN);
/// settings.lambda_in = NonZeroUsize::new(1);
/// let mut tracker = Tracker::new(&query, settings);
/// let mut adopted = Vec::new();
/// for snapshot in network.snapshots() {
///     if let Some(update) = tracker.push(snapshot)? {
///         adopted.extend(update.joined);
///     }
/// }
/// assert_eq!(adopted, [network.vertex("hub")?]);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tracker {
    settings: TrackSettings,
    adapting: AdaptiveQuery<VertexId>,
    recent: VecDeque<Snapshot>,
    /// The position of the oldest snapshot in `recent`.
    first: usize,
}

impl Tracker {
    /// A tracker whose first snapshot will have position 0.
    pub fn new(query: &[VertexId], settings: TrackSettings) -> Self {
        Self::starting_at(0, query, settings)
    }

    pub(crate) fn starting_at(first: usize, query: &[VertexId], settings: TrackSettings) -> Self {
        Self { settings, adapting: AdaptiveQuery::new(query.to_vec()), recent: VecDeque::new(), first }
    }

    pub(crate) fn query(&self) -> &[VertexId] {
        &self.adapting.query
    }

    /// Moves the window on by one snapshot, solves it, then adapts the query.
    ///
    /// Returns `None` until the first window is full.
    ///
    /// # Errors
    /// As [`solve`](crate::solve). The window has moved all the same, and the query and counters are unchanged.
    pub fn push(&mut self, snapshot: Snapshot) -> Result<Option<Update>> {
        let Some(search) = self.slide(snapshot)? else { return Ok(None) };
        Ok(Some(self.adapt(search.finish()?)))
    }

    /// The first half of [`push`](Self::push), for a caller that runs the search a step at a time.
    pub(crate) fn slide(&mut self, snapshot: Snapshot) -> Result<Option<CommunitySearch>> {
        let TrackSettings { window: length, solver, .. } = self.settings;
        if self.recent.len() == length.get() {
            self.recent.pop_front();
            self.first += 1;
        }
        self.recent.push_back(snapshot);
        if self.recent.len() < length.get() {
            return Ok(None);
        }

        CommunitySearch::new(
            Window::new(self.first, self.recent.iter()),
            self.settings.path_model(),
            self.query(),
            solver,
        )
        .map(Some)
    }

    /// The second half: takes that search's answer.
    pub(crate) fn adapt(&mut self, answer: Answer) -> Update {
        let TrackSettings { lambda_in, lambda_out, .. } = self.settings;
        let [joined, left] = self.adapting.adapt(&answer, [lambda_in, lambda_out], |vertex| vertex);
        Update { answer, joined, left }
    }
}
