//! The import dialog. It previews the user's rows as they were read, and has a control to correct each guess.

mod dialog;
mod error_notice;
mod network_preview;
mod paste_box;
mod read_settings;
mod row_preview;
mod select_menu;

pub(crate) use dialog::ImportDialog;
