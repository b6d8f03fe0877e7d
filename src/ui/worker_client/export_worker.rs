//! Having a full worker write one file, where the page's own worker is the lean one.

use std::cell::Cell;
use std::rc::Rc;

use futures_channel::oneshot;

use super::client::Link;
use crate::ui::state::Source;
use crate::worker::{Command, Export, Reply};

pub(crate) async fn export_apart(source: &Source, export: Export) -> Result<Vec<u8>, String> {
    let failed = |cause: &str| {
        format!("the worker that writes the file stopped ({cause}). Check your connection, and try again")
    };
    let waiter = Rc::new(Cell::new(None::<oneshot::Sender<Result<Reply, String>>>));
    let next = || {
        let (sender, receiver) = oneshot::channel();
        waiter.set(Some(sender));
        receiver
    };
    let listener = waiter.clone();
    let hear = move |heard| {
        if !matches!(heard, Ok(Reply::Acknowledged | Reply::Reading(_)))
            && let Some(sender) = listener.take()
        {
            sender.send(heard).ok();
        }
    };
    let link = Link::spawn(true, Rc::new(hear)).map_err(|_| failed("the browser would not start it"))?;
    loop {
        let sent = match next().await.map_err(|_| failed("it did not answer"))? {
            Ok(Reply::Ready) => link.send(&source.open_command(), &source.files),
            Ok(Reply::Opened(outcome)) => {
                outcome.map_err(|refusal| refusal.message)?;
                link.send(&Command::Export(export.clone()), &[])
            }
            Ok(Reply::Exported(outcome)) => return outcome.map(|exported| exported.0),
            Ok(Reply::Panicked(cause)) | Err(cause) => return Err(failed(&cause)),
            Ok(_) => Ok(()),
        };
        sent.map_err(|_| failed("a message to it was lost"))?;
    }
}
