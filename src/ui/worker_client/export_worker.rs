//! Starts a full worker to write one file, for when the page's main worker is the lean one.

use std::cell::Cell;
use std::rc::Rc;

use futures_channel::oneshot;

use super::client::{WorkerBuild, WorkerClient};
use crate::ui::state::DataSource;
use crate::worker::{ExportRequest, WorkerRequest, WorkerResponse};

pub(crate) async fn export_in_new_worker(source: &DataSource, export: ExportRequest) -> Result<Vec<u8>, String> {
    let failed = |cause: &str| {
        format!("the worker that writes the file stopped ({cause}). Check your connection, and try again")
    };
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let listener = move |response: Result<WorkerResponse, String>| {
        let outcome = match response {
            Ok(WorkerResponse::Exported(outcome)) => Some(outcome.map(|file| file.0)),
            Ok(WorkerResponse::Opened(outcome)) => outcome.err().map(|failure| Err(failure.message)),
            Ok(_) => None,
            Err(cause) => Some(Err(failed(&cause))),
        };
        if let Some(outcome) = outcome {
            sender.take().and_then(|sender| sender.send(outcome).ok());
        }
    };
    let client = WorkerClient::start(WorkerBuild::Full, Rc::new(listener));
    client.open(source);
    client.send(&WorkerRequest::Export(export), &[]);
    receiver.await.map_err(|_| failed("it did not answer"))?
}
