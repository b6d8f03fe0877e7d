//! The graph of a community, or of a step in its search.

mod gestures;
mod graph_view;

pub(crate) use graph_view::{GraphContent, GraphView};
