//! Costs, distances and shortest-fastest paths.

mod cost;
mod distances;
mod route;
mod search;
#[cfg(test)]
mod tests;

pub use cost::{Alpha, Distance};
pub use distances::{Distances, distances_from};
pub(crate) use route::cheapest_route;
pub use route::{Path, shortest_fastest_path};
pub(crate) use search::Labels;
