//! The page's reactive state: the `Session`, the open data, the samples, and a state for each page. `ui/worker_client`
//! watches it and sends the requests that it calls for.

mod community_derived_state;
mod community_state;
mod current_page_status;
mod data_source;
mod dataset;
mod dataset_change;
mod editor_undo_state;
mod experiments_derived_state;
mod experiments_state;
mod lesson_state;
mod network_derived_state;
mod network_state;
mod page_route;
mod paths_derived_state;
mod paths_state;
mod sample_datasets;
mod session;

pub(crate) use community_state::{GraphPositions, TrackingStatus};
pub(crate) use data_source::{DataSource, PASTED, fresh_key, known_unit};
pub(crate) use dataset::{Dataset, LoadReason, PendingLoad};
pub(crate) use experiments_state::{StudyInput, StudyStatus};
pub(crate) use page_route::Page;
pub(crate) use paths_state::ShownPaths;
pub(crate) use sample_datasets::{SAMPLES, SampleDataset};
pub(crate) use session::Session;
