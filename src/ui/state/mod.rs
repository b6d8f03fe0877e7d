//! What the page knows, and how it keeps the worker in step with that.

mod data_source;
mod dataset;
mod dataset_change;
mod experiments_state;
mod page_route;
mod paths_state;
mod sample_datasets;
mod session;

pub(crate) use data_source::{PASTED, Source, fresh_key, known_unit};
pub(crate) use dataset::{Dataset, Opening, Reason};
pub(crate) use experiments_state::{StudyState, Subject};
pub(crate) use page_route::Page;
pub(crate) use paths_state::Surveyed;
pub(crate) use sample_datasets::{SAMPLES, Sample};
pub(crate) use session::{JobState, Session, Stage};
