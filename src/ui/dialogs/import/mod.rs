//! The import dialog. It previews the user's rows as they were read, and has a control to correct each guess.

mod dialog;
mod error_notice;
mod network_preview;
mod offered_changes;
mod paste_box;
mod read_settings;
mod row_filters;
mod row_meaning_chooser;
mod row_meaning_picture;
mod row_preview;
mod select_menu;
mod suggested_readings;
mod typed_settings;

pub(crate) use dialog::ImportDialog;
