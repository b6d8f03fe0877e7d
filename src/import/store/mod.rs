//! What has been read, before it is cut into snapshots.

mod annotations;
mod contacts;
mod instants;
mod ledger;
mod look_alikes;
mod names;
mod timing;

pub(crate) use contacts::ContactLog;
pub(crate) use ledger::Store;
