//! Binning contacts as they arrive, and deciding when a bin closes and becomes a snapshot.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::contact_counts::ContactCounts;
use crate::error::{Error, Result, SettingHint};
use crate::network::{Binning, Clock, MOST_SNAPSHOTS, SnapshotWidth, Time};
use crate::text::with_commas;

/// The most snapshots that one row may span. Each of them holds the row in memory until it closes.
const MOST_SNAPSHOTS_OF_A_ROW: usize = 10_000;

/// How far a row's time may lie behind the latest so far. It is written as a width is, or as 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lateness(pub(crate) Option<SnapshotWidth>);

impl FromStr for Lateness {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text == "0" {
            return Ok(Self(None));
        }
        let refusal =
            |_| Error::usage("give 0, a number in the unit of the times, or a duration like 30s, 5min, 1h or 2d");
        text.parse().map(|width| Self(Some(width))).map_err(refusal)
    }
}

/// What became of a contact that was given to a [`StreamTracker`](crate::StreamTracker).
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "a contact may have been left out"]
#[non_exhaustive]
pub enum ContactOutcome {
    /// It counts towards its snapshot.
    Kept,
    /// It joins a vertex to itself, which no path can use.
    SelfLoop,
    /// It was left out, because its snapshot had closed.
    Late,
    /// It was left out, for this reason.
    Rejected(String),
}

/// Collects a stream's contacts into bins. A *bin* is the number of an interval of time, as [`SnapshotWidth::bin`]
/// gives it.
#[derive(Clone, Debug)]
pub(crate) struct StreamBinner {
    pub(crate) binning: Binning,
    /// This is the binning's width, which a stream cannot leave to a guess.
    pub(crate) width: SnapshotWidth,
    pub(crate) lateness: Lateness,
    pub(crate) clock: Clock,
    pub(crate) open: BTreeMap<i128, ContactCounts>,
    pub(crate) latest: Option<Time>,
    /// Every earlier bin is closed.
    pub(crate) first_open: Option<i128>,
    /// The bin that `take_closed` returns next. It is `None` until a bin has been taken, or `start_at` sets it.
    pub(crate) next: Option<i128>,
}

impl StreamBinner {
    pub(crate) fn new(binning: Binning, lateness: Lateness, clock: Clock) -> Result<Self> {
        let width = binning.width.ok_or_else(|| {
            Error::usage("a stream's snapshot width cannot be guessed. Give one").with_hint(SettingHint::SnapshotWidth)
        })?;
        let binning = Binning { min_contacts: binning.min_contacts.max(1), ..binning };
        Ok(Self { binning, width, lateness, clock, open: BTreeMap::new(), latest: None, first_open: None, next: None })
    }

    /// A fresh binner with these settings for times on `clock`. The width and the lateness are put in their unit.
    pub(crate) fn for_clock(&self, clock: Clock) -> Result<Self> {
        let width = self
            .width
            .in_unit_of(clock, "snapshot width")
            .map_err(|error| error.with_hint(SettingHint::SnapshotWidth))?;
        let lateness = self.lateness.0.map(|lateness| lateness.in_unit_of(clock, "lateness")).transpose()?;
        Self::new(Binning { width: Some(width), ..self.binning }, Lateness(lateness), clock)
    }

    pub(crate) fn has_same_settings(&self, other: &Self) -> bool {
        (self.binning, self.lateness) == (other.binning, other.lateness)
    }

    /// Makes the snapshots begin with this bin, even if it stays empty.
    pub(crate) fn start_at(&mut self, bin: i128) {
        self.next = Some(bin);
    }

    /// Adds one row. `times` has the first and last instant of each interval in which the contact holds.
    pub(crate) fn add(&mut self, [from, to]: [&str; 2], times: &[[Time; 2]]) -> Result<ContactOutcome> {
        let (Binning { directed, skip_empty, .. }, width, clock) = (self.binning, self.width, self.clock);
        let Some(start) = times.iter().map(|[first, _]| *first).min().filter(|_| from != to) else {
            return Ok(ContactOutcome::SelfLoop);
        };
        let mut bins = Vec::with_capacity(1);
        for &[first, last] in times {
            let first_bin = width.bin(first, clock)?;
            let last_bin = if last == first { first_bin } else { width.bin(last, clock)? };
            if last_bin - first_bin + bins.len() as i128 >= MOST_SNAPSHOTS_OF_A_ROW as i128 {
                return Ok(ContactOutcome::Rejected(format!(
                    "it lasts for more than {} snapshots",
                    with_commas(MOST_SNAPSHOTS_OF_A_ROW)
                )));
            }
            bins.extend(first_bin..=last_bin);
        }
        bins.sort_unstable();
        bins.dedup();
        if self.first_open.is_some_and(|first_open| bins[0] < first_open) {
            return Ok(ContactOutcome::Late);
        }
        // One mistyped time would print empty windows without end, and make every later row late.
        let newest = self.open.last_key_value().map(|(&bin, _)| bin).filter(|_| !skip_empty);
        if newest.is_some_and(|newest| bins[bins.len() - 1] - newest > MOST_SNAPSHOTS as i128) {
            return Ok(ContactOutcome::Rejected(format!(
                "it lies more than {} snapshots ahead",
                with_commas(MOST_SNAPSHOTS)
            )));
        }
        let ends = if directed || from < to { [from, to] } else { [to, from] };
        bins.into_iter().for_each(|bin| self.open.entry(bin).or_default().add(ends, 1));
        if self.latest < Some(start) {
            self.latest = Some(start);
            // A bin that has closed stays closed, even after `finish` or with a greater lateness.
            self.first_open = self.first_open.max(width.bin(Time(start.0 - self.lateness_length()), clock).ok());
        }
        Ok(ContactOutcome::Kept)
    }

    /// The lateness as a length of time. Months and years are measured from the start of year 0, so `1mo` is 31 days
    /// and `1y` is 366.
    fn lateness_length(&self) -> i128 {
        let length = |width: SnapshotWidth| Some(width.start(1, self.clock)?.0 - width.start(0, self.clock)?.0);
        self.lateness.0.map_or(0, |width| length(width).unwrap_or(Time::LARGEST))
    }

    /// Closes the open bins, once no row will follow. The snapshots end with the bin `last`, or else with the last that
    /// has a row.
    pub(crate) fn finish(&mut self, last: Option<i128>) {
        self.first_open =
            last.or(self.open.last_key_value().map(|(&bin, _)| bin)).map(|last| last + 1).or(self.first_open);
    }

    /// The next snapshot with its bin, if it has closed.
    pub(crate) fn take_closed(&mut self) -> Option<(i128, ContactCounts)> {
        let Binning { skip_empty, min_contacts, .. } = self.binning;
        loop {
            let earliest = self.open.first_key_value().map(|(&bin, _)| bin);
            let bin = self.next.filter(|_| !skip_empty).or(earliest).filter(|&bin| Some(bin) < self.first_open)?;
            self.next = Some(bin + 1);
            let mut counts = self.open.remove(&bin).unwrap_or_default();
            counts.drop_pairs_below(min_contacts);
            if !skip_empty || counts.has_pairs() {
                return Some((bin, counts));
            }
        }
    }
}
