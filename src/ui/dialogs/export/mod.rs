//! The Export dialog: pictures, tables, graph files, the project file and the equivalent shell command.

mod animation_encoding;
mod animation_frames;
mod dialog;
mod dom_to_svg;
mod figure_caption;
mod image_export;
mod tikz_diagram;

pub(crate) use dialog::export_options;
