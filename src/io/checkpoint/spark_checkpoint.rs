//! The state that Spark's streaming job keeps for each query between micro-batches.

use std::io;

use serde::{Deserialize, Serialize};

use super::envelope::{decode_checkpoint, encode_checkpoint};
use super::stored_tracker::StoredTracker;
use crate::error::Result;
use crate::tracking::StreamTracker;

pub(crate) struct SparkCheckpoint {
    pub(crate) late: usize,
    pub(crate) rejected: usize,
    pub(crate) tracker: StreamTracker,
}

/// The stored form in version 1 of the format, so no field may be renamed.
#[derive(Serialize, Deserialize)]
struct StoredSparkCheckpoint {
    late: usize,
    rejected: usize,
    watch: StoredTracker,
}

impl SparkCheckpoint {
    pub(crate) fn encode(&self) -> io::Result<String> {
        let watch = StoredTracker::new(&self.tracker);
        encode_checkpoint(&StoredSparkCheckpoint { late: self.late, rejected: self.rejected, watch })
    }

    pub(crate) fn decode(text: &str) -> Result<Self> {
        decode_checkpoint(text, |StoredSparkCheckpoint { late, rejected, watch }| {
            Some(Self { late, rejected, tracker: watch.restore()? })
        })
    }
}
