//! Tracking one query through the snapshots of a network.

use super::adaptive_query::{AdaptiveQuery, Update};
use super::query::TrackSettings;
use super::sliding_window::SlidingWindow;
use crate::community::{Answer, CommunitySearch};
use crate::error::Result;
use crate::network::{Snapshot, VertexId, Window};

/// Follows a community through the snapshots of a [`Network`](crate::Network). For live contacts, use a
/// [`StreamTracker`](crate::StreamTracker).
///
/// This is the streaming setting of the paper (Section IV-D). Each snapshot costs one [`solve`](crate::solve), and
/// gives an [`Update`] once the sliding window is full. The state is the window, the query and the counters, so memory
/// does not grow with the number of snapshots.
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
    query: AdaptiveQuery<VertexId>,
    window: SlidingWindow<Snapshot>,
}

impl Tracker {
    /// A tracker whose first snapshot will have position 0.
    pub fn new(query: &[VertexId], settings: TrackSettings) -> Self {
        Self::starting_at(0, query, settings)
    }

    pub(crate) fn starting_at(first: usize, query: &[VertexId], settings: TrackSettings) -> Self {
        Self { settings, query: AdaptiveQuery::new(query.to_vec()), window: SlidingWindow::new(settings.window, first) }
    }

    pub(crate) fn query(&self) -> &[VertexId] {
        &self.query.vertices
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
        self.window.push(snapshot);
        if !self.window.is_full() {
            return Ok(None);
        }
        let window = Window::new(self.window.first_position(), self.window.snapshots());
        self.settings.search(window, self.query()).map(Some)
    }

    /// The second half, which takes that search's answer.
    pub(crate) fn adapt(&mut self, answer: Answer) -> Update {
        self.query.adapt(answer, &self.settings, |&vertex| vertex)
    }
}
