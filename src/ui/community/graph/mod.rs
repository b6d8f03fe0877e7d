//! The graph of a community, or of a step in its search.

mod gestures;
mod picture;

pub(crate) use picture::{Graph, Showing};
