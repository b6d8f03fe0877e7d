//! Holds what has been read from all the inputs, before it is binned into snapshots.

mod contact_ends;
mod contact_log;
mod event_members;
mod import_store;
mod instant_contacts;
mod meetings;
mod shared_time_format;
mod similar_names;
mod string_interner;
mod timeless_parts;
mod vertex_attribute;

pub(crate) use contact_ends::ContactEnds;
pub(crate) use contact_log::ContactLog;
pub(crate) use import_store::{ImportStore, TimelessPart};
pub(crate) use timeless_parts::read_timeless;
