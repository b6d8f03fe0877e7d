//! Taking results away: pictures, tables, graph files, the project and the command.

mod diagram;
mod dialog;
mod painting;
mod pictures;
mod saving;

pub(super) use dialog::export_options;
pub(super) use saving::{ProjectButton, Saver};
