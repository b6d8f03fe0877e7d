//! Fast scoring of vertex sets for both solvers. It searches compact subgraphs from eight members at once.

mod compact_subgraph;
mod distance_table;
mod score;
mod simd_lanes;
mod snapshot_sweep;
mod solver_context;
mod twins;

pub(crate) use compact_subgraph::{CompactSubgraph, MOST_STORED_DISTANCES, SubgraphExtent, labels_per_copy};
pub(crate) use distance_table::DistanceTable;
pub(crate) use score::{FixedPointScore, ScoredSet, TOLERANCE};
pub(crate) use simd_lanes::{LANES, NO_PATH_COST, SimdLanes};
pub(crate) use solver_context::SolverContext;
pub(crate) use twins::later_twins;
