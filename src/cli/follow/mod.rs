//! `track --follow`, which tracks queries through a pipe or a growing file.

mod checkpoint_file;
mod file_names;
mod followed_input;
mod format_detection;
mod growing_file;
mod line_tail;
mod output_file;
mod resume_checks;
mod rotated_files;
mod stream_follower;
mod stream_start;

pub(crate) use stream_start::{FollowPaths, follow};
