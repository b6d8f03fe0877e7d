//! The page's side of its web workers: the main worker, the import draft's, the export worker and the study pool. Each
//! is started and sent requests through a `WorkerClient`.

mod client;
mod community_requests;
mod data_loading;
mod explanation_requests;
mod export_worker;
mod gif_worker;
mod import_draft;
mod main_worker;
mod network_editing;
mod network_requests;
mod path_requests;
mod study_pool;

pub(crate) use gif_worker::GifWorker;
pub(crate) use import_draft::ImportDraft;
pub(crate) use main_worker::MainWorker;
pub(crate) use study_pool::run_studies;
