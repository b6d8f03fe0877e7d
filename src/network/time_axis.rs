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

    /// The first and last snapshot of `other` that overlap `first..=last` in time. Returns `None` if there are none, or
    /// if the two axes have different clocks.
    pub(crate) fn translate(&self, [first, last]: [usize; 2], other: &Self) -> Option<[usize; 2]> {
        let instants = [self.start(first)?, Time(self.end(last)?.0 - 1)];
        let [since, until] = instants.map(|time| other.width.bin(time, other.clock).ok());
        let (since, until) = (since?, until.filter(|_| self.clock == other.clock)?);
        let [start, end] = [since, until + 1].map(|limit| other.bins.partition_point(|&bin| bin < limit));
        (start < end).then(|| [start, end - 1])
    }

    /// When the snapshot ends, exclusive.
    pub(crate) fn end(&self, position: usize) -> Option<Time> {
        self.width.start(self.bins.get(position)? + 1, self.clock)
    }
}
