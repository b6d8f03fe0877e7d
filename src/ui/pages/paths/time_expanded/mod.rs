//! The time-expanded graph of a survey.

mod contact_editor;
mod graph_view;
mod svg_layers;
mod viewport;

pub(crate) use contact_editor::Pen;
pub(crate) use graph_view::Unrolled;
