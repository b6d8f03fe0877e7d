//! Keeping the page's state in its address, and the user's work in the browser's storage.

mod database;
mod drawing_link;
mod fetching;
mod history;
mod keeper;
mod kept_line;
mod navigator;
mod notices;
mod persistence;
mod records;
mod stored_files;

pub(crate) use drawing_link::address_with_sketch;
pub(crate) use fetching::web_address;
pub(crate) use keeper::Keeper;
pub(crate) use kept_line::KeptLine;
pub(crate) use navigator::Navigator;
pub(crate) use notices::KeepingNotices;
pub(crate) use records::ViewRecord;
