//! Checkpoints, from which `track --follow` and Spark's streaming job resume. `docs/formats.md` describes them.

mod envelope;
mod follow_checkpoint;
mod spark_checkpoint;
mod stored_tracker;

pub(crate) use follow_checkpoint::{FollowCheckpoint, LeftOutRows, OutputOffset, StreamOffset};
pub(crate) use spark_checkpoint::SparkCheckpoint;
