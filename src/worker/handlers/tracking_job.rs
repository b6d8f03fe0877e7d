//! Tracks one query through every window of the network, in steps short enough to be interrupted.

use super::result_cache::{ResultCache, cached_answer};
use crate::community::CommunitySearch;
use crate::error::{Error, Result};
use crate::network::{Network, VertexId};
use crate::text::{counted, with_commas};
use crate::tracking::{Query, Tracker, WindowResult, window_count};
use crate::worker::protocol::TrackingProgress;

/// The page needs a limit because it keeps every window's result. The command line prints them and keeps none.
const MOST_WINDOWS: usize = 50_000;

/// The page handles a message in one go, so a much larger batch would stall it.
const MOST_MEMBERS_SENT: usize = 800;

/// One query being tracked through the network, a little at a time.
pub(crate) struct TrackingJob {
    number: u32,
    windows: usize,
    asked: Vec<VertexId>,
    tracker: Tracker,
    snapshots_fed: usize,
    windows_left: usize,
    /// The search of the window that is being solved.
    search: Option<CommunitySearch>,
    /// Cached results, indexed by the snapshot that ends their window.
    known: Vec<Option<WindowResult>>,
    reused: usize,
}

impl TrackingJob {
    pub(crate) fn new(
        number: u32,
        request: &Query,
        network: &Network,
        result_cache: Option<ResultCache>,
    ) -> Result<Self> {
        let (length, snapshots) = (request.settings.window.get(), network.snapshots.len());
        let windows = window_count(snapshots, request.settings.window);
        if windows == 0 {
            return Err(Error::usage(format!(
                "a window of {length} does not fit in {}. Shorten it",
                counted(snapshots, "snapshot")
            )));
        }
        if windows > MOST_WINDOWS {
            return Err(Error::usage(format!(
                "there are {}, and the page draws up to {}. Widen the snapshots, skip the empty ones, or use the command line",
                counted(windows, "window"),
                with_commas(MOST_WINDOWS)
            )));
        }
        let asked = network.resolve(&request.vertices)?;
        Ok(Self {
            number,
            windows,
            tracker: Tracker::new(&asked, request.settings),
            asked,
            snapshots_fed: 0,
            windows_left: windows,
            search: None,
            known: result_cache.map(|result_cache| result_cache.results_by_end(network, length)).unwrap_or_default(),
            reused: 0,
        })
    }

    pub(crate) fn is_over(&self) -> bool {
        self.windows_left == 0
    }

    /// Takes one step, and more while there is time. Returns `None` if there is no new result or refusal to report.
    pub(crate) fn advance(&mut self, network: &Network, has_time: impl Fn() -> bool) -> Option<TrackingProgress> {
        let mut progress =
            TrackingProgress { job: self.number, windows: self.windows, results: Vec::new(), reused: 0, refusal: None };
        while !self.is_over() {
            match self.step(network) {
                Ok(result) => progress.results.extend(result),
                Err(error) => (progress.refusal, self.windows_left) = (Some(error.to_string()), 0),
            }
            if !has_time()
                || progress.results.iter().map(|result| result.members.len()).sum::<usize>() > MOST_MEMBERS_SENT
            {
                break;
            }
        }
        Some(TrackingProgress { reused: self.reused, ..progress })
            .filter(|progress| !progress.results.is_empty() || progress.refusal.is_some())
    }

    fn step(&mut self, network: &Network) -> Result<Option<WindowResult>> {
        let answer = if let Some(search) = &mut self.search {
            search.step()?
        } else {
            let last = self.snapshots_fed;
            // The page needs the floor only for the window that it shows.
            self.search = self.tracker.slide(network.snapshots[last].clone())?;
            self.snapshots_fed += 1;
            let known = self.known.get_mut(last).and_then(Option::take);
            known
                .and_then(|result| cached_answer(&result, network, self.tracker.query(), last))
                .inspect(|_| self.reused += 1)
        };
        let Some(answer) = answer else { return Ok(None) };
        self.search = None;
        self.windows_left -= 1;
        Ok(Some(WindowResult::new(network, &self.asked, &self.tracker.adapt(answer))))
    }
}
