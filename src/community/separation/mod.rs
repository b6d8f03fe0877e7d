//! The separation of a query, which is the part of the inefficiency that its own pairs give, and its floor.

mod floor_search;
mod lazy_floor;
mod query_costs;

pub(crate) use lazy_floor::LazyFloor;
pub(super) use query_costs::QueryCosts;
pub(crate) use query_costs::{QueryReach, query_reach};
