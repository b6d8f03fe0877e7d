//! Following communities through live contacts.

use std::num::NonZeroUsize;

use foldhash::HashSet;
#[cfg(feature = "cli")]
use rayon::prelude::*;

use super::contact_counts::ContactCounts;
use super::contact_outcome::ContactOutcome;
use super::stray_time_filter::StrayTimeFilter;
use super::stream_binner::{Lateness, StreamBinner};
use crate::community::check_query_size;
use crate::error::Result;
use crate::network::{
    Binning, Clock, LabelsAndGroups, Network, Snapshot, SnapshotWidth, Time, TimeAxis, VertexNames, canonical_spelling,
    check_vertex_names,
};
use crate::tracking::adaptive_query::AdaptiveQuery;
use crate::tracking::named_answer::NamedUpdate;
use crate::tracking::query::{Query, TrackSettings};
use crate::tracking::sliding_window::SlidingWindow;

/// Follows a community through live contacts, as `throughline track --follow` does.
///
/// A snapshot closes when a later contact arrives, and then costs one [`solve`](crate::solve). The answers equal those
/// of a [`Tracker`](crate::Tracker) on the finished network, and memory does not grow with the stream (Section IV-D of
/// the paper). A contact whose time strays from those around it is left out, and costs no other contact.
///
/// ```
/// use std::num::NonZeroUsize;
/// use throughline::{Binning, ContactOutcome, StreamTracker, TrackSettings};
///
/// let mut binning = Binning::default();
/// binning.width = Some("10".parse()?);
/// let mut tracker = StreamTracker::new(&["a", "b", "c"], TrackSettings::new(NonZeroUsize::MIN), binning)?;
/// for (from, to, time) in [("a", "hub", 1), ("b", "hub", 4), ("c", "hub", 9), ("a", "b", 12)] {
///     let outcome = tracker.add_contact(from, to, time)?;
///     assert!(matches!(outcome, ContactOutcome::Kept | ContactOutcome::Held));
/// }
/// let update = tracker.next_update()?.expect("the contact at 12 has closed the first snapshot");
/// assert_eq!(update.answer.connectors().collect::<Vec<_>>(), ["hub"]);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct StreamTracker {
    pub(crate) binner: StreamBinner,
    pub(crate) stray_filter: StrayTimeFilter,
    /// How often `add_contact` has been called.
    contacts_given: usize,
    /// The queries as the user gave them.
    pub(crate) queries: Vec<Query>,
    /// The same queries as they have adapted.
    pub(crate) adapted: Vec<AdaptiveQuery<String>>,
    /// The queries share one window, as long as the longest of theirs. Each snapshot comes with its bin.
    pub(crate) window: SlidingWindow<(i128, ContactCounts)>,
}

impl StreamTracker {
    /// The query names vertices, which need not have had a contact yet.
    ///
    /// With a width such as `1h`, times are Unix seconds and snapshots align to UTC.
    ///
    /// # Errors
    /// If the query is empty, the question's number is out of range, or the binning has no width.
    pub fn new(query: &[impl AsRef<str>], settings: TrackSettings, binning: Binning) -> Result<Self> {
        check_query_size(query.len())?;
        settings.question.checked()?;
        let binner = StreamBinner::new(binning, Lateness::default(), Clock::default())?;
        Ok(Self::starting_at(0, binner, vec![Query::new(query, settings)]))
    }

    pub(crate) fn starting_at(first: usize, binner: StreamBinner, queries: Vec<Query>) -> Self {
        let adapted = queries.iter().map(|query| AdaptiveQuery::new(query.vertices.clone())).collect();
        let longest = queries.iter().map(|query| query.settings.window).max().unwrap_or(NonZeroUsize::MIN);
        let window = SlidingWindow::new(longest, first);
        Self { binner, stray_filter: StrayTimeFilter::default(), contacts_given: 0, queries, adapted, window }
    }

    /// Keeps each snapshot open for this much longer, so that contacts may arrive out of order.
    #[must_use]
    pub fn with_lateness(mut self, lateness: SnapshotWidth) -> Self {
        self.binner.lateness = Lateness(Some(lateness));
        self
    }

    /// Takes one contact. Call [`next_update`](Self::next_update) afterwards, until it gives `None`.
    ///
    /// # Errors
    /// If a name is empty, or the width needs Unix times and this is none.
    pub fn add_contact(&mut self, from: &str, to: &str, time: impl Into<Time>) -> Result<ContactOutcome> {
        self.contacts_given += 1;
        check_vertex_names([from, to])?;
        self.add_row(self.contacts_given, [[from, to]], &[[time.into(); 2]])
    }

    /// Takes a row of one or more pairs, with the first and last instant of each interval in which they hold.
    pub(crate) fn add_row(
        &mut self,
        number: usize,
        pairs: impl IntoIterator<Item = [impl AsRef<str>; 2]>,
        times: &[[Time; 2]],
    ) -> Result<ContactOutcome> {
        self.stray_filter.add(&mut self.binner, number, pairs, times)
    }

    /// The next contact that was [held](ContactOutcome::Held) and has since been left out, with why. Its number counts
    /// the calls of [`add_contact`](Self::add_contact) from 1.
    pub fn next_left_out(&mut self) -> Option<(usize, ContactOutcome)> {
        self.stray_filter.left_out.pop_front()
    }

    /// Settles the contacts that are held and closes the snapshots that are open, once no more contacts will come.
    pub fn finish(&mut self) {
        self.stray_filter.finish(&mut self.binner);
        self.binner.finish(None);
    }

    /// Solves the next window whose snapshots have all closed. Returns `None` if there is none yet.
    ///
    /// # Errors
    /// As [`solve`](crate::solve). The window has moved all the same.
    pub fn next_update(&mut self) -> Result<Option<NamedUpdate>> {
        while let Some(mut updates) = self.advance()? {
            if let Some(update) = updates.pop().flatten() {
                return Ok(Some(update));
            }
        }
        Ok(None)
    }

    /// Slides the window on by one closed snapshot, or returns `None` if there is none. The result has an update for
    /// each query, which is `None` until that query's window is full.
    pub(crate) fn advance(&mut self) -> Result<Option<Vec<Option<NamedUpdate>>>> {
        let Some(closed) = self.binner.take_closed() else { return Ok(None) };
        self.window.push(closed);
        let (held, offset) = (self.window.snapshots().len(), self.window.first_position());
        if self.queries.iter().all(|query| query.settings.window.get() > held) {
            return Ok(Some(vec![None; self.queries.len()]));
        }
        let network = self.window_network();
        let update = |(Query { settings, .. }, adapted): (&Query, &mut AdaptiveQuery<String>)| {
            let Some(first) = held.checked_sub(settings.window.get()) else { return Ok(None) };
            let (window, query) = (network.window(first..=held - 1)?, network.resolve(&adapted.vertices)?);
            let answer = settings.search(window, &query)?.finish()?;
            let update = adapted.adapt(answer, settings, |&vertex| network.name(vertex).to_owned());
            let mut update = NamedUpdate::new(&network, &update);
            update.answer.first += offset;
            update.answer.last += offset;
            Ok(Some(update))
        };
        #[cfg(feature = "cli")]
        if self.queries.len() > 1 {
            return self.queries.par_iter().zip(&mut self.adapted).map(update).collect::<Result<_>>().map(Some);
        }
        self.queries.iter().zip(&mut self.adapted).map(update).collect::<Result<_>>().map(Some)
    }

    /// The window as a network of its own. Its ids follow the names, as a whole file's do, so ties fall the same way.
    fn window_network(&self) -> Network {
        let names_by_snapshot: Vec<_> = self.window.snapshots().map(|(_, counts)| counts.names()).collect();
        let asked = self.adapted.iter().flat_map(|query| &query.vertices).map(String::as_str);
        let vertices = distinct_vertices(asked.chain(names_by_snapshot.iter().flatten().copied()));
        let StreamBinner { binning, width, clock, .. } = self.binner;
        let snapshot = |((_, counts), names): (&(_, ContactCounts), &Vec<&str>)| {
            let ids: Vec<_> = names.iter().filter_map(|name| vertices.find(name)).collect();
            let pairs = counts.pairs().map(|([from, to], _)| (ids[from as usize], ids[to as usize]));
            let pairs: Vec<_> = pairs.filter(|(from, to)| from != to).collect();
            Snapshot::new(&pairs, binning.directed)
        };
        let snapshots = self.window.snapshots().zip(&names_by_snapshot).map(snapshot).collect();
        let axis = TimeAxis { width, clock, bins: self.window.snapshots().map(|&(bin, _)| bin).collect() };
        Network { vertices, labels_and_groups: LabelsAndGroups::default(), snapshots, axis }
    }
}

/// Spellings that no reader can tell apart name one vertex, as they do in a file. The first of them is kept.
fn distinct_vertices<'a>(names: impl Iterator<Item = &'a str>) -> VertexNames {
    let mut seen = HashSet::default();
    let mut names: Vec<_> = names.filter(|name| seen.insert(canonical_spelling(name))).collect();
    names.sort_unstable();
    VertexNames::new(names.into_iter().map(Box::from).collect())
}
