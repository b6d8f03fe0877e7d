//! Binning contacts as they arrive, and deciding when a bin closes and becomes a snapshot.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::contact_counts::ContactCounts;
use super::contact_outcome::ContactOutcome;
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

    /// Adds one row's pairs, none of which is a self-loop. `times` has the first and last instant of each interval in
    /// which they hold.
    pub(crate) fn add(
        &mut self,
        pairs: impl IntoIterator<Item = [impl AsRef<str>; 2]>,
        times: &[[Time; 2]],
    ) -> Result<ContactOutcome> {
        let bins = match self.open_bins_of(times)? {
            Ok(bins) => bins,
            Err(outcome) => return Ok(outcome),
        };
        // Even after a real pause, so many empty windows would take hours to print.
        let newest = self.open.last_key_value().map(|(&bin, _)| bin).filter(|_| !self.binning.skip_empty);
        if newest.zip(bins.last()).is_some_and(|(newest, last)| last - newest > MOST_SNAPSHOTS as i128) {
            return Ok(ContactOutcome::Rejected(format!(
                "it lies more than {} snapshots ahead, which is too far unless empty ones are skipped",
                with_commas(MOST_SNAPSHOTS)
            )));
        }
        for pair in pairs {
            let [from, to] = [pair[0].as_ref(), pair[1].as_ref()];
            let ends = if self.binning.directed || from < to { [from, to] } else { [to, from] };
            bins.iter().for_each(|&bin| self.open.entry(bin).or_default().add(ends, 1));
        }
        let start = start_of(times);
        if self.latest < Some(start) {
            self.latest = Some(start);
            // A bin that has closed stays closed, even after `finish` or with a greater lateness.
            self.first_open = self.first_open.max(self.first_open_after(start));
        }
        Ok(ContactOutcome::Kept)
    }

    /// The bins of a row with these times, in order, or else why it is left out.
    pub(super) fn open_bins_of(&self, times: &[[Time; 2]]) -> Result<Result<Vec<i128>, ContactOutcome>> {
        let mut bins = Vec::with_capacity(1);
        for &[first, last] in times {
            let first_bin = self.width.bin(first, self.clock)?;
            let last_bin = if last == first { first_bin } else { self.width.bin(last, self.clock)? };
            if last_bin - first_bin + bins.len() as i128 >= MOST_SNAPSHOTS_OF_A_ROW as i128 {
                let reason = format!("it lasts for more than {} snapshots", with_commas(MOST_SNAPSHOTS_OF_A_ROW));
                return Ok(Err(ContactOutcome::Rejected(reason)));
            }
            bins.extend(first_bin..=last_bin);
        }
        bins.sort_unstable();
        bins.dedup();
        Ok(if bins.first().copied() < self.first_open { Err(ContactOutcome::Late) } else { Ok(bins) })
    }

    /// The first bin that a row at `time` leaves open.
    fn first_open_after(&self, time: Time) -> Option<i128> {
        self.width.bin(Time(time.0 - self.lateness_length()), self.clock).ok()
    }

    /// Whether a row at `time` closes the snapshot of a row at `next`.
    pub(super) fn would_make_late(&self, time: Time, next: Time) -> bool {
        self.width.bin(next, self.clock).ok() < self.first_open_after(time)
    }

    /// How many whole snapshots fit between the two times.
    pub(super) fn snapshots_between(&self, from: Time, to: Time) -> i128 {
        (to.0 - from.0) / self.snapshot_length()
    }

    pub(super) fn snapshot_length(&self) -> i128 {
        self.length_of(self.width).max(1)
    }

    pub(super) fn lateness_length(&self) -> i128 {
        self.lateness.0.map_or(0, |lateness| self.length_of(lateness))
    }

    /// Months and years are measured from the start of year 0, so `1mo` is 31 days and `1y` is 366.
    fn length_of(&self, width: SnapshotWidth) -> i128 {
        let bounds = width.start(0, self.clock).zip(width.start(1, self.clock));
        bounds.map_or(Time::LARGEST, |(start, end)| end.0 - start.0)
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

/// When a row with these intervals starts.
pub(super) fn start_of(times: &[[Time; 2]]) -> Time {
    times.iter().map(|[first, _]| *first).min().unwrap_or(Time(0))
}
