//! What the page knows, and how it keeps the worker in step with that.

mod dataset;
mod draft;
mod link;
mod opening;
mod questions;
mod session;
mod supervisor;

pub(super) use dataset::{Dataset, Opening, Reason, Source};
pub(super) use draft::Draft;
pub(super) use session::{JobState, Session, Stage, View};
pub(super) use supervisor::Supervisor;
