//! The sliding window and the adaptive query.

mod adapting;
mod streaks;
#[cfg(test)]
mod tests;
mod tracker;

pub(crate) use adapting::Adapting;
pub use tracker::{TrackSettings, Tracker, Update};
