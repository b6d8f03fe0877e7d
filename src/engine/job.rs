use super::{Frame, Progress, Request};
use crate::error::{Error, Result};
use crate::network::{Network, VertexId};
use crate::text::{counted, grouped};
use crate::tracking::Tracker;

/// The page keeps every window's answer, where the command line prints and forgets.
const MOST_WINDOWS: usize = 50_000;

/// One request being tracked through the network, a little at a time.
pub(super) struct Job {
    number: u32,
    windows: usize,
    asked: Vec<VertexId>,
    tracker: Tracker,
    snapshots_fed: usize,
}

impl Job {
    pub(super) fn new(number: u32, request: &Request, network: &Network) -> Result<Self> {
        let (length, snapshots) = (request.settings.window.get(), network.snapshots.len());
        let windows = (snapshots + 1).saturating_sub(length);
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
                grouped(MOST_WINDOWS)
            )));
        }
        let asked = network.resolve(&request.query)?;
        Ok(Self { number, windows, tracker: Tracker::new(&asked, request.settings), asked, snapshots_fed: 0 })
    }

    /// Solves at least one window, and more while there is time. Returns itself unless it has ended.
    pub(super) fn advance(mut self, network: &Network, has_time: impl Fn() -> bool) -> (Progress, Option<Self>) {
        let mut progress = Progress { job: self.number, windows: self.windows, frames: Vec::new(), refusal: None };
        while let Some(snapshot) = network.snapshots.get(self.snapshots_fed) {
            if !progress.frames.is_empty() && !has_time() {
                return (progress, Some(self));
            }
            self.snapshots_fed += 1;
            match self.tracker.push(snapshot.clone()) {
                Ok(update) => progress.frames.extend(update.map(|update| Frame::new(network, &self.asked, &update))),
                Err(error) => {
                    progress.refusal = Some(error.to_string());
                    break;
                }
            }
        }
        (progress, None)
    }
}
