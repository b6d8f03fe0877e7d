use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document_element;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, File, MessageEvent, Worker};

use crate::worker::{WorkerRequest, WorkerResponse};

/// Gets each reply, or the cause of the worker's death.
pub(crate) type ResponseListener = Rc<dyn Fn(Result<WorkerResponse, String>)>;

/// One running worker, which ends when this is dropped.
///
/// gloo's worker bridge is not used: it reports no crash, cannot stop a busy worker, and cannot pass a `File`.
pub(crate) struct WorkerClient {
    worker: Worker,
    pub(crate) has_importer: bool,
    listeners: Vec<EventListener>,
}

impl WorkerClient {
    /// Without the importer it is the page's own code: there already, but slower, and able to read only project files.
    pub(crate) fn spawn(has_importer: bool, handle_response: ResponseListener) -> Result<Self, JsValue> {
        let folder = document_element().get_attribute("data-code").unwrap_or_default();
        let worker = Worker::new(&format!("{folder}{}_loader.js", if has_importer { "worker" } else { "app" }))?;
        if !has_importer {
            worker.post_message(&wasm_bindgen::module())?;
        }
        let mut link = Self { worker, has_importer, listeners: Vec::new() };
        link.report_to(handle_response);
        Ok(link)
    }

    /// Hands the worker to another listener.
    pub(crate) fn report_to(&mut self, handle_response: ResponseListener) {
        let (worker, hear_too) = (&self.worker, handle_response.clone());
        let on_message = EventListener::new(worker, "message", move |event| {
            handle_response(
                serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data())
                    .map_err(|error| error.to_string()),
            );
        });
        let on_error = EventListener::new_with_options(
            worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                hear_too(Err(event.dyn_ref().map_or_else(
                    || {
                        "its script did not load; if Throughline has been updated since you opened it, reload"
                            .to_owned()
                    },
                    ErrorEvent::message,
                )));
            },
        );
        self.listeners = vec![on_message, on_error];
    }

    pub(crate) fn send(&self, command: &WorkerRequest, files: &[File]) -> Result<(), JsValue> {
        let message: Array = files.iter().collect();
        message.unshift(&serde_wasm_bindgen::to_value(command)?);
        self.worker.post_message(&message)
    }
}

impl Drop for WorkerClient {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
