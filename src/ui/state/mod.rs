//! What the page knows, and how it keeps the worker in step with that.

mod dataset;
mod link;
mod opening;
mod questions;
mod session;
mod supervisor;

pub(super) use dataset::{Dataset, Failure, Opening, Reason, Source};
pub(super) use session::{JobState, Session, View};
pub(super) use supervisor::Supervisor;
