//! Costs, distances and shortest-fastest paths.

mod classic;
mod cost;
mod distance;
mod distances;
mod mirage;
mod path_model;
mod route;
mod search;
mod spread;
mod stepping;
#[cfg(test)]
mod tests;
mod trade_off;

pub(crate) use classic::{Alternative, Classic};
pub use cost::Alpha;
pub use distance::Distance;
pub use distances::{Distances, distances_from};
pub(crate) use mirage::mirage;
pub(crate) use route::cheapest_route;
pub use route::{Path, shortest_fastest_path};
pub(crate) use search::Labels;
pub(crate) use spread::first_arrivals;
pub(crate) use stepping::{Offer, SearchStep, replay, search_steps};
pub(crate) use trade_off::{Winner, winning_routes};
