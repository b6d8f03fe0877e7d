//! Scoring sets quickly: compact graphs, searched from eight members at once.

mod arena;
mod lanes;
mod problem;
mod score;
mod sweep;

pub(crate) use arena::{Arena, Extent, MOST_LABELS};
pub(crate) use lanes::{FAR, LANES, Lanes};
pub(crate) use problem::Problem;
pub(crate) use score::{Score, Scored};
pub(crate) use sweep::Table;
