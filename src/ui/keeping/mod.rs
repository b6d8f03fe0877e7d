//! Keeping the page's state in its address, and the user's work in the browser's storage.

mod database;
mod fetching;
mod history;
mod keeper;
mod kept_line;
mod navigator;
mod notices;
mod persistence;
mod records;
mod stored_files;

pub(super) use fetching::web_address;
pub(super) use keeper::Keeper;
pub(super) use kept_line::KeptLine;
pub(super) use navigator::Navigator;
pub(super) use notices::KeepingNotices;
pub(super) use records::ViewRecord;
