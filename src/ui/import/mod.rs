//! The import dialog: the user's own rows as they were read, and every guess with the means to change it.

mod dialog;
mod menu;
mod outcome;
mod paste;
mod question;
mod rows;
mod settings;

pub(crate) use dialog::ImportDialog;
