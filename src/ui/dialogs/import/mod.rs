//! The import dialog: the user's own rows as they were read, and every guess with the means to change it.

mod dialog;
mod error_notice;
mod network_preview;
mod paste_box;
mod read_settings;
mod row_preview;
mod select_menu;

pub(crate) use dialog::ImportDialog;
