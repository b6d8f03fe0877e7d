//! The time-expanded graph of a survey.

mod contact_editor;
mod graph_view;
mod svg_layers;
mod viewport;

pub(crate) use contact_editor::ContactEditor;
pub(crate) use graph_view::PathTimeExpandedView;
