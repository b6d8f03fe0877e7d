//! Scoring sets quickly: compact graphs, searched from eight members at once.

mod compact_subgraph;
mod distance_table;
mod score;
mod simd_lanes;
mod solver_context;

pub(crate) use compact_subgraph::{Arena, Extent, MOST_LABELS};
pub(crate) use distance_table::Table;
pub(crate) use score::{Score, Scored};
pub(crate) use simd_lanes::{FAR, LANES, Lanes};
pub(crate) use solver_context::Problem;
