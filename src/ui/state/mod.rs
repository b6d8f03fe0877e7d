//! What the page knows, and how it keeps the worker in step with that.

mod data_source;
mod dataset;
mod dataset_change;
mod experiments_state;
mod page_route;
mod paths_state;
mod sample_datasets;
mod session;

pub(crate) use data_source::{DataSource, PASTED, fresh_key, known_unit};
pub(crate) use dataset::{Dataset, LoadReason, PendingLoad};
pub(crate) use experiments_state::{StudyInput, StudyStatus};
pub(crate) use page_route::Page;
pub(crate) use paths_state::ShownPaths;
pub(crate) use sample_datasets::{SAMPLES, SampleDataset};
pub(crate) use session::{GraphPositions, Session, TrackingStatus};
