//! The router, which keeps the page's state in its URL as a permalink, and autosave, which keeps the user's networks in
//! the browser's storage.

mod autosave;
mod browser_history;
mod drawing_link;
mod indexed_db;
mod linked_data;
mod persistent_storage;
mod router;
mod storage_notices;
mod storage_status;
mod stored_files;
mod stored_records;

pub(crate) use autosave::Autosave;
pub(crate) use drawing_link::link_with_drawing;
pub(crate) use linked_data::checked_url;
pub(crate) use router::Router;
pub(crate) use storage_notices::StorageNotices;
pub(crate) use storage_status::StorageStatus;
pub(crate) use stored_records::StoredView;
