//! The sliding window and the adaptive query.

mod adaptive_query;
mod named_answer;
mod query;
mod settings_overrides;
mod sliding_window;
mod streak_counters;
mod stream;
#[cfg(test)]
mod tests;
mod tracker;
mod window_result;

pub(crate) use adaptive_query::AdaptiveQuery;
pub use adaptive_query::Update;
pub(crate) use named_answer::VertexNaming;
pub use named_answer::{NamedAnswer, NamedScore, NamedUpdate};
pub(crate) use query::Query;
pub use query::TrackSettings;
pub(crate) use settings_overrides::{CircleSize, SettingsOverrides, SolverKind};
pub(crate) use sliding_window::window_count;
pub(crate) use streak_counters::StreakCounters;
pub(crate) use stream::{ContactCounts, HeldRow, Lateness, StreamBinner};
pub use stream::{ContactOutcome, StreamTracker};
pub use tracker::Tracker;
pub(crate) use window_result::{CommunityMember, MemberRole, WindowResult};
