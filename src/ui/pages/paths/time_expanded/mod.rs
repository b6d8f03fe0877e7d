//! The time-expanded graph of the Paths page: its view, SVG layers, viewport and contact editor.

mod contact_editor;
mod graph_view;
mod news_layers;
mod svg_layers;
mod viewport;

pub(crate) use contact_editor::ContactEditor;
pub(crate) use graph_view::PathTimeExpandedView;
pub(super) use news_layers::travelling_lines;
