//! The Export dialog: pictures, tables, graph files, the project file and the equivalent shell command.

mod dialog;
mod dom_to_svg;
mod file_saver;
mod image_export;
mod tikz_diagram;

pub(crate) use dialog::export_options;
pub(crate) use file_saver::{FileSaver, ProjectButton};
