//! Costs, distances and shortest-fastest paths.

mod alpha;
mod classic_paths;
mod dijkstra_trace;
mod distance;
mod distance_labels;
mod earliest_arrivals;
mod max_wait;
mod path_model;
mod path_rules;
mod shortest_fastest_path;
mod single_source_distances;
mod static_path;
#[cfg(test)]
mod tests;
mod winning_paths;

pub use alpha::Alpha;
pub(crate) use classic_paths::ComparisonPath;
pub use classic_paths::PathCriterion;
pub(crate) use dijkstra_trace::{DijkstraStep, FrontierEntry, dijkstra_steps, replay_dijkstra};
pub use distance::Distance;
pub(crate) use distance_labels::{DistanceLabels, PathStart};
pub(crate) use max_wait::{MaxWait, SnapshotScale};
pub use path_model::PathModel;
pub use path_rules::PathRules;
pub(crate) use shortest_fastest_path::reconstruct_path;
pub use shortest_fastest_path::{Path, shortest_fastest_path};
pub use single_source_distances::{Distances, distances_from};
pub(crate) use static_path::static_path;
pub use winning_paths::WinningPath;
