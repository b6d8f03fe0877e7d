//! Costs, distances and shortest-fastest paths.

mod alpha;
mod classic_paths;
mod dijkstra_trace;
mod distance;
mod distance_labels;
mod earliest_arrivals;
mod path_model;
mod shortest_fastest;
mod single_source;
mod static_path;
#[cfg(test)]
mod tests;
mod winning_paths;

pub use alpha::Alpha;
pub(crate) use classic_paths::{Alternative, Classic};
pub(crate) use dijkstra_trace::{Offer, SearchStep, replay, search_steps};
pub use distance::Distance;
pub(crate) use distance_labels::Labels;
pub(crate) use earliest_arrivals::first_arrivals;
pub(crate) use shortest_fastest::cheapest_route;
pub use shortest_fastest::{Path, shortest_fastest_path};
pub use single_source::{Distances, distances_from};
pub(crate) use static_path::mirage;
pub(crate) use winning_paths::{Winner, winning_routes};
