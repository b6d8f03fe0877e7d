//! A full worker that encodes one GIF, so that the page's thread does not have to.

use std::cell::Cell;
use std::rc::Rc;

use futures_channel::oneshot;

use super::client::{WorkerBuild, WorkerClient};
use crate::worker::{GifFrame, WorkerRequest, WorkerResponse};

type Outcome = Result<Vec<u8>, String>;

pub(crate) struct GifWorker {
    client: WorkerClient,
    asker: Rc<Cell<Option<oneshot::Sender<Outcome>>>>,
}

fn stopped(cause: &str) -> String {
    format!("the worker that writes the GIF stopped ({cause}). Check your connection, and try again")
}

impl GifWorker {
    /// Starts the worker with its first frame, so that a failure to start has someone to tell.
    pub(crate) async fn add(worker: &mut Option<Self>, frame: GifFrame) -> Outcome {
        let (worker, (sender, receiver)) = (worker.get_or_insert_with(Self::start), oneshot::channel());
        worker.asker.set(Some(sender));
        worker.client.send(&WorkerRequest::AddToGif(frame), &[]);
        receiver.await.map_err(|_| stopped("it did not answer"))?
    }

    fn start() -> Self {
        let asker: Rc<Cell<Option<oneshot::Sender<Outcome>>>> = Rc::default();
        let waiting = asker.clone();
        let listener = move |response: Result<WorkerResponse, String>| {
            let outcome = match response {
                Ok(WorkerResponse::Exported(outcome)) => outcome.map(|file| file.0),
                Ok(_) => return,
                Err(cause) => Err(stopped(&cause)),
            };
            waiting.take().and_then(|sender| sender.send(outcome).ok());
        };
        Self { client: WorkerClient::start(WorkerBuild::Full, Rc::new(listener)), asker }
    }
}
