//! `track --follow`, which tracks queries through a pipe or a growing file.

mod checkpoint_file;
mod format_detection;
mod line_tail;
mod stream_follower;

pub(crate) use stream_follower::follow;
