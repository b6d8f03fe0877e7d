//! The checkpoint of `track --follow`.

use std::io;

use serde::{Deserialize, Serialize};

use super::envelope::{decode_checkpoint, encode_checkpoint};
use super::stored_tracker::StoredTracker;
use crate::error::Result;
use crate::io::import::{ColumnOrder, ReadOptions};
use crate::io::stored_read_options::StoredReadOptions;
use crate::tracking::StreamTracker;

/// How far a pipe, or one file of a stream, has been read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

/// How much of the file that `--output` names holds the answers up to the checkpoint.
#[derive(Clone, Debug)]
pub(crate) struct OutputOffset {
    pub(crate) file_name: String,
    pub(crate) format: String,
    pub(crate) bytes: u64,
    pub(crate) crc32: u32,
}

/// All that a later run needs to go on from here.
pub(crate) struct FollowCheckpoint {
    pub(crate) options: ReadOptions,
    /// The stream's format is detected from these first lines.
    pub(crate) head: String,
    /// Whether no line of the head has been tracked yet, so that a resumed run starts with them.
    pub(crate) is_before_head: bool,
    /// The name that is followed, without its folder. It is `None` in a checkpoint that does not record it.
    pub(crate) input_name: Option<String>,
    /// Whether the offset is in a file that has replaced the stream's first.
    pub(crate) is_rotated: bool,
    pub(crate) column_order: Option<ColumnOrder>,
    pub(crate) offset: StreamOffset,
    pub(crate) output: Option<OutputOffset>,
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
    #[serde(default)]
    before_head: bool,
    #[serde(default)]
    input: Option<String>,
    #[serde(default)]
    rotated: bool,
    #[serde(default)]
    column_order: Option<StoredColumnOrder>,
    #[serde(default)]
    output: Option<StoredOutput>,
}

#[derive(Serialize, Deserialize)]
struct StoredColumnOrder {
    places: Vec<usize>,
    columns: usize,
}

#[derive(Serialize, Deserialize)]
struct StoredOutput {
    name: String,
    format: String,
    bytes: u64,
    crc32: u32,
}

#[derive(Serialize, Deserialize)]
struct StoredOffset {
    lines: usize,
    bytes: u64,
    crc32: u32,
}

impl FollowCheckpoint {
    /// Whether a run may have answered a window. If none has, the next may have other flags.
    pub(crate) fn may_have_answers(&self) -> bool {
        !self.is_before_head || self.output.is_some()
    }

    /// The state before any line is read.
    pub(crate) fn new(tracker: StreamTracker) -> Self {
        Self {
            options: ReadOptions::default(),
            head: String::new(),
            is_before_head: true,
            input_name: None,
            is_rotated: false,
            column_order: None,
            offset: StreamOffset::default(),
            output: None,
            left_out: LeftOutRows::default(),
            tracker,
        }
    }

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
            before_head: self.is_before_head,
            input: self.input_name.clone(),
            rotated: self.is_rotated,
            column_order: self
                .column_order
                .clone()
                .map(|ColumnOrder { places, columns }| StoredColumnOrder { places, columns }),
            output: self.output.clone().map(|OutputOffset { file_name, format, bytes, crc32 }| StoredOutput {
                name: file_name,
                format,
                bytes,
                crc32,
            }),
        })
    }

    pub(crate) fn decode(text: &str) -> Result<Self> {
        decode_checkpoint(text, |stored: StoredFollowCheckpoint| {
            let StoredOffset { lines, bytes, crc32 } = stored.place;
            Some(Self {
                options: stored.options.restore()?,
                head: stored.head,
                is_before_head: stored.before_head,
                input_name: stored.input,
                is_rotated: stored.rotated,
                column_order: stored
                    .column_order
                    .map(|StoredColumnOrder { places, columns }| ColumnOrder { places, columns }),
                output: stored.output.map(|StoredOutput { name, format, bytes, crc32 }| OutputOffset {
                    file_name: name,
                    format,
                    bytes,
                    crc32,
                }),
                offset: StreamOffset { lines, bytes, crc32 },
                left_out: LeftOutRows { late: stored.late, rejected: stored.rejected, self_loops: stored.self_loops },
                tracker: stored.watch.restore()?,
            })
        })
    }
}
