//! The graph view and its gestures. It draws a community, a step of a solver trace or a lesson's network.

mod graph_view;

pub(crate) use graph_view::{GraphContent, GraphView};
