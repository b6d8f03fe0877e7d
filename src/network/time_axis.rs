//! The mapping from snapshot positions to the data's own times.

use serde::{Deserialize, Serialize};

use super::clock::Clock;
use super::snapshot_width::SnapshotWidth;
use super::time::Time;

/// Which stretch of real time each snapshot position stands for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TimeAxis {
    pub(crate) width: SnapshotWidth,
    pub(crate) clock: Clock,
    /// The bin of each position, as `SnapshotWidth::bin` numbers them. They increase, with gaps where empty snapshots
    /// were skipped.
    pub(crate) bins: Vec<i128>,
}

impl TimeAxis {
    pub(crate) fn len(&self) -> usize {
        self.bins.len()
    }

    /// When the snapshot begins, in the file's unit.
    pub(crate) fn start(&self, position: usize) -> Option<Time> {
        self.width.start(*self.bins.get(position)?, self.clock)
    }

    /// The snapshot's start, written for programs. It is a string, as JSON readers would round a large or long number.
    pub(crate) fn exact_start(&self, position: usize) -> Option<String> {
        self.clock.exact(self.start(position)?)
    }

    /// When the first and the last snapshot begin.
    pub(crate) fn extent(&self) -> Option<[Time; 2]> {
        Some([self.start(0)?, self.start(self.len() - 1)?])
    }

    /// Whether each position stands for the same time on both axes.
    pub(crate) fn has_same_times(&self, other: &Self) -> bool {
        self.width == other.width && self.clock.agrees_with(other.clock) && self.bins == other.bins
    }

    /// The first and last snapshot of `other` that overlap `first..=last` in time. Returns `None` if there are none, or
    /// if the two axes have different clocks.
    pub(crate) fn translate(&self, span: [usize; 2], other: &Self) -> Option<[usize; 2]> {
        other.overlapping(self.instants(span)?).filter(|_| self.clock.agrees_with(other.clock))
    }

    /// The first snapshot of `other` that overlaps `snapshot`, or 0 if there is none. A snapshot past the end counts as
    /// the last one.
    pub(crate) fn translate_start(&self, snapshot: usize, other: &Self) -> usize {
        self.translate([snapshot.min(self.len() - 1); 2], other).map_or(0, |[first, _]| first)
    }

    /// How many snapshots of `other` last as long as `count` of these, to the nearest but at least one. Returns `None`
    /// if the two axes have different clocks.
    pub(crate) fn translate_length(&self, count: u32, other: &Self) -> Option<u32> {
        let length = |axis: &Self| Some((axis.end(0)?.0 - axis.start(0)?.0) as f64);
        let scaled = (f64::from(count) * length(self)? / length(other)?).round() as u32;
        self.clock.agrees_with(other.clock).then_some(scaled.max(count.min(1)))
    }

    /// The first and last instant of the snapshots `first..=last`.
    pub(crate) fn instants(&self, [first, last]: [usize; 2]) -> Option<[Time; 2]> {
        Some([self.start(first)?, Time(self.end(last)?.0 - 1)])
    }

    /// The first and last snapshot that hold a time between these two instants, if any does.
    pub(crate) fn overlapping(&self, instants: [Time; 2]) -> Option<[usize; 2]> {
        let [since, until] = instants.map(|time| self.width.bin(time, self.clock).ok());
        let [start, end] = [since?, until? + 1].map(|limit| self.bins.partition_point(|&bin| bin < limit));
        (start < end).then(|| [start, end - 1])
    }

    /// When the snapshot ends, exclusive.
    pub(crate) fn end(&self, position: usize) -> Option<Time> {
        self.width.start(self.bins.get(position)? + 1, self.clock)
    }
}
