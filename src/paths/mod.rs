//! Costs, distances and shortest-fastest paths.

mod cost;
mod distances;
mod route;
mod search;
#[cfg(test)]
mod tests;
mod trade_off;

pub use cost::{Alpha, Distance};
pub use distances::{Distances, distances_from};
pub(crate) use route::cheapest_route;
pub use route::{Path, shortest_fastest_path};
pub(crate) use search::Labels;
pub(crate) use trade_off::{Winner, winning_routes};
