//! What has been read, before it is cut into snapshots.

mod contact_log;
mod import_store;
mod instant_contacts;
mod shared_time_format;
mod similar_names;
mod string_interner;
mod vertex_attribute;

pub(crate) use contact_log::ContactLog;
pub(crate) use import_store::ImportStore;
