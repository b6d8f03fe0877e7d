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

pub(super) use dataset::{Dataset, Opening, Reason};
pub(super) use draft::Draft;
use editing::Editor;
pub(super) use page::Page;
use paths::Paths;
pub(super) use paths::Surveyed;
pub(super) use pool::run_studies;
pub(super) use session::{JobState, Session, Stage};
pub(super) use source::{Source, fresh_key, known_unit};
use studying::Studies;
pub(super) use studying::StudyState;
pub(super) use supervisor::Supervisor;
