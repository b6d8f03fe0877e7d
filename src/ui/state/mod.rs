//! What the page knows, and how it keeps the worker in step with that.

mod arrival;
mod dataset;
mod draft;
mod editing;
mod link;
mod opening;
mod page;
mod paths;
mod questions;
mod session;
mod supervisor;
mod surveying;

pub(super) use dataset::{Dataset, Opening, Reason, Source};
pub(super) use draft::Draft;
use editing::Editor;
pub(super) use page::Page;
use paths::Paths;
pub(super) use paths::Surveyed;
pub(super) use session::{JobState, Session, Stage, View};
pub(super) use supervisor::Supervisor;
