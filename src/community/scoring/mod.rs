//! Scoring sets quickly: compact graphs, searched from eight members at once.

mod arena;
mod lanes;
mod problem;
mod score;
mod sweep;

pub(super) use arena::{Arena, Extent, MOST_LABELS};
pub(super) use lanes::{FAR, LANES, Lanes};
pub(super) use problem::Problem;
pub(super) use score::{Score, Scored};
pub(super) use sweep::Table;
