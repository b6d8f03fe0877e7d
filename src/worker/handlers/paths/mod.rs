//! What the Paths page asks, and everything that it draws.

mod drawn_subgraph;
mod name_table;
mod pair_paths;
mod path_handler;
mod reachability;
mod request_and_response;
mod suggested_endpoints;
#[cfg(test)]
mod tests;

pub(crate) use drawn_subgraph::FEW;
pub(crate) use path_handler::Surveyor;
pub(crate) use request_and_response::{Finding, Journey, Obstacle, Reach, Survey, Way};
