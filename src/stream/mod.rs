//! Tracking standing queries through contacts that keep arriving. Nothing here grows with the stream: vertices are known by
//! name, and only for as long as they are in a window.
//!
//! Checkpoints, ours and Spark's, store these types as they are. No field may be renamed.

mod cutter;
mod slice;
#[cfg(test)]
mod tests;
mod watch;

pub(crate) use cutter::{Cutter, Cutting, Fate, Lateness};
pub(crate) use watch::{Standing, Watch};
