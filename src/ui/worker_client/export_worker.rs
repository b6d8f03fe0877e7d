//! Having a full worker write one file, where the page's own worker is the lean one.

use std::cell::Cell;
use std::rc::Rc;

use futures_channel::oneshot;

use super::client::WorkerClient;
use crate::ui::state::DataSource;
use crate::worker::{ExportRequest, WorkerRequest, WorkerResponse};

pub(crate) async fn export_in_new_worker(source: &DataSource, export: ExportRequest) -> Result<Vec<u8>, String> {
    let failed = |cause: &str| {
        format!("the worker that writes the file stopped ({cause}). Check your connection, and try again")
    };
    let waiter = Rc::new(Cell::new(None::<oneshot::Sender<Result<WorkerResponse, String>>>));
    let next = || {
        let (sender, receiver) = oneshot::channel();
        waiter.set(Some(sender));
        receiver
    };
    let listener = waiter.clone();
    let handle_response = move |response| {
        if !matches!(response, Ok(WorkerResponse::Acknowledged | WorkerResponse::Reading(_)))
            && let Some(sender) = listener.take()
        {
            sender.send(response).ok();
        }
    };
    let link =
        WorkerClient::spawn(true, Rc::new(handle_response)).map_err(|_| failed("the browser would not start it"))?;
    loop {
        let sent = match next().await.map_err(|_| failed("it did not answer"))? {
            Ok(WorkerResponse::Ready) => link.send(&source.open_command(), &source.files),
            Ok(WorkerResponse::Opened(outcome)) => {
                outcome.map_err(|refusal| refusal.message)?;
                link.send(&WorkerRequest::Export(export.clone()), &[])
            }
            Ok(WorkerResponse::Exported(outcome)) => return outcome.map(|exported| exported.0),
            Ok(WorkerResponse::Panicked(cause)) | Err(cause) => return Err(failed(&cause)),
            Ok(_) => Ok(()),
        };
        sent.map_err(|_| failed("a message to it was lost"))?;
    }
}
