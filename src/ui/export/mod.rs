//! Taking results away: pictures, tables, graph files, the project and the command.

mod diagram;
mod dialog;
mod painting;
mod pictures;
mod saving;

pub(crate) use dialog::export_options;
pub(crate) use saving::{ProjectButton, Saver};
