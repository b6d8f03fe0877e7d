//! The sliding window and the adaptive query.

mod adaptive_query;
mod streak_counters;
mod stream;
#[cfg(test)]
mod tests;
mod tracker;
mod window_result;

pub(crate) use stream::{Cutter, Cutting, Fate, Lateness, Standing, Watch};
pub use tracker::{TrackSettings, Tracker, Update};
pub(crate) use window_result::{Frame, Member, Role};
