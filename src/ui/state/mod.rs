//! What the page knows, and how it keeps the worker in step with that.

mod arrival;
mod dataset;
mod draft;
mod editing;
mod errand;
mod link;
mod opening;
mod page;
mod paths;
mod pool;
mod questions;
mod session;
mod source;
mod studying;
mod supervisor;
mod surveying;

pub(crate) use dataset::{Dataset, Reason};
pub(crate) use draft::Draft;
pub(crate) use page::Page;
pub(crate) use paths::Surveyed;
pub(crate) use pool::run_studies;
pub(crate) use session::{JobState, Session, Stage};
pub(crate) use source::{Source, fresh_key, known_unit};
pub(crate) use studying::StudyState;
pub(crate) use supervisor::Supervisor;
