//! Answers a `PathRequest` with everything that the Paths page draws.

mod drawn_subgraph;
mod name_table;
mod pair_paths;
mod path_handler;
mod reachability;
mod request_and_response;
mod route_timing;
mod suggested_endpoints;
#[cfg(test)]
mod tests;

pub(crate) use drawn_subgraph::MOST_DRAWN_WHOLE;
pub(crate) use path_handler::PathHandler;
pub(crate) use request_and_response::{
    IndexedPath, NoPathReason, PathOutcome, PathRequest, PathResponse, Reachability,
};
