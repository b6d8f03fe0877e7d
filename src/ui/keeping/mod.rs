//! Keeping the page's state in its address, and the user's work in the browser's storage.

mod database;
mod fetching;
mod history;
mod keeper;
mod navigator;
mod notices;
mod records;

pub(super) use fetching::web_address;
pub(super) use keeper::Keeper;
pub(super) use navigator::Navigator;
pub(super) use notices::{KeepingNotices, KeptLine};
pub(super) use records::ViewRecord;
