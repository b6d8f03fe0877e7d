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
mod source;
mod supervisor;
mod surveying;

pub(super) use dataset::{Dataset, Opening, Reason};
pub(super) use draft::Draft;
use editing::Editor;
pub(super) use page::Page;
use paths::Paths;
pub(super) use paths::Surveyed;
pub(super) use session::{JobState, Session, Stage};
pub(super) use source::{Source, fresh_key, known_unit};
pub(super) use supervisor::Supervisor;
