//! Holds what has been read from all the inputs, before it is binned into snapshots.

mod contact_log;
mod import_store;
mod instant_contacts;
mod shared_time_format;
mod similar_names;
mod string_interner;
mod vertex_attribute;

pub(crate) use contact_log::ContactLog;
pub(crate) use import_store::ImportStore;
