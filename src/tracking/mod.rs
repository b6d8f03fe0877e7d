//! The sliding window and the adaptive query.

mod streaks;
#[cfg(test)]
mod tests;
mod tracker;

pub use tracker::{TrackSettings, Tracker, Update};
