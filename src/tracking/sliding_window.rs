//! The sliding window, for files, streams and Spark alike (Section IV-D of the paper).

use std::collections::VecDeque;
use std::num::NonZeroUsize;

/// How many windows of this length fit in this many snapshots.
pub(crate) fn window_count(snapshots: usize, length: NonZeroUsize) -> usize {
    snapshots.saturating_sub(length.get() - 1)
}

/// The latest snapshots of a sequence. It holds no more than its length, however long the sequence runs.
#[derive(Clone, Debug)]
pub(crate) struct SlidingWindow<S> {
    length: NonZeroUsize,
    snapshots: VecDeque<S>,
    next_position: usize,
}

impl<S> SlidingWindow<S> {
    /// The first snapshot that is pushed will have the position `first`.
    pub(crate) fn new(length: NonZeroUsize, first: usize) -> Self {
        Self { length, snapshots: VecDeque::new(), next_position: first }
    }

    pub(crate) fn push(&mut self, snapshot: S) {
        if self.is_full() {
            self.snapshots.pop_front();
        }
        self.snapshots.push_back(snapshot);
        self.next_position += 1;
    }

    pub(crate) fn is_full(&self) -> bool {
        self.snapshots.len() == self.length.get()
    }

    /// The snapshots in the window, oldest first.
    pub(crate) fn snapshots(&self) -> impl ExactSizeIterator<Item = &S> + Clone {
        self.snapshots.iter()
    }

    pub(crate) fn first_position(&self) -> usize {
        self.next_position - self.snapshots.len()
    }

    pub(crate) fn next_position(&self) -> usize {
        self.next_position
    }
}
