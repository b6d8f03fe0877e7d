//! What has been read, before it is cut into snapshots.

mod annotations;
mod contacts;
mod instants;
mod ledger;
mod look_alikes;
mod names;
mod timing;

pub(super) use annotations::Annotation;
pub(super) use contacts::ContactLog;
pub(super) use ledger::Store;
