//! The checkpoint of `track --follow`.

use std::io;

use serde::{Deserialize, Serialize};

use super::envelope::{decode_checkpoint, encode_checkpoint};
use super::stored_tracker::StoredTracker;
use crate::error::Result;
use crate::io::import::ReadOptions;
use crate::io::stored_read_options::StoredReadOptions;
use crate::tracking::StreamTracker;

/// How far a stream has been read.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct StreamOffset {
    pub(crate) lines: usize,
    pub(crate) bytes: u64,
    /// The checksum of all the bytes read so far, by which a resumed run recognises its stream.
    pub(crate) crc32: u32,
}

/// How many rows of a stream were left out, by cause.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LeftOutRows {
    pub(crate) late: usize,
    pub(crate) rejected: usize,
    pub(crate) self_loops: usize,
}

/// All that a later run needs to go on from here.
pub(crate) struct FollowCheckpoint {
    pub(crate) options: ReadOptions,
    /// The stream's format is detected from these first lines.
    pub(crate) head: String,
    pub(crate) offset: StreamOffset,
    pub(crate) left_out: LeftOutRows,
    pub(crate) tracker: StreamTracker,
}

/// The stored form in version 1 of the format, so no field may be renamed.
#[derive(Serialize, Deserialize)]
struct StoredFollowCheckpoint {
    options: StoredReadOptions,
    head: String,
    place: StoredOffset,
    late: usize,
    rejected: usize,
    self_loops: usize,
    watch: StoredTracker,
}

#[derive(Serialize, Deserialize)]
struct StoredOffset {
    lines: usize,
    bytes: u64,
    crc32: u32,
}

impl FollowCheckpoint {
    pub(crate) fn encode(&self) -> io::Result<String> {
        let (StreamOffset { lines, bytes, crc32 }, LeftOutRows { late, rejected, self_loops }) =
            (self.offset, self.left_out);
        encode_checkpoint(&StoredFollowCheckpoint {
            options: StoredReadOptions::new(self.options.clone()),
            head: self.head.clone(),
            place: StoredOffset { lines, bytes, crc32 },
            late,
            rejected,
            self_loops,
            watch: StoredTracker::new(&self.tracker),
        })
    }

    pub(crate) fn decode(text: &str) -> Result<Self> {
        decode_checkpoint(text, |stored: StoredFollowCheckpoint| {
            let StoredOffset { lines, bytes, crc32 } = stored.place;
            Some(Self {
                options: stored.options.restore()?,
                head: stored.head,
                offset: StreamOffset { lines, bytes, crc32 },
                left_out: LeftOutRows { late: stored.late, rejected: stored.rejected, self_loops: stored.self_loops },
                tracker: stored.watch.restore()?,
            })
        })
    }
}
