//! `WorkerClient`, through which every web worker is started and sent requests.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::document_element;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, File, MessageEvent, Worker};

use crate::ui::state::DataSource;
use crate::worker::{WorkerRequest, WorkerResponse};

/// A callback that gets each response, or else the cause of the worker's failure.
pub(crate) type ResponseListener = Rc<dyn Fn(Result<WorkerResponse, String>)>;

/// Which program a worker runs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum WorkerBuild {
    /// The page's own module, run as a worker. It needs no download, but is slower and reads only project files.
    Lean,
    Full,
}

/// One running worker, which ends when this is dropped.
///
/// Requests wait until the worker is ready. Every failure, whether a refused start, a lost message or a panic, reaches
/// the listener as an `Err`, and never during a call to this client.
///
/// gloo's worker bridge is not used: it reports no crash, cannot stop a busy worker, and cannot pass a `File`.
pub(crate) struct WorkerClient {
    pub(crate) build: WorkerBuild,
    connection: Rc<WorkerConnection>,
    _event_listeners: Vec<EventListener>,
}

struct WorkerConnection {
    worker: Option<Worker>,
    listener: RefCell<ResponseListener>,
    /// The messages that wait for the worker to be ready; `None` once it is.
    queue: RefCell<Option<Vec<Array>>>,
    failure_report: RefCell<Option<Timeout>>,
}

impl WorkerClient {
    pub(crate) fn start(build: WorkerBuild, listener: ResponseListener) -> Self {
        let connection = Rc::new(WorkerConnection {
            worker: spawn_worker(build).ok(),
            listener: RefCell::new(listener),
            queue: RefCell::new(Some(Vec::new())),
            failure_report: RefCell::default(),
        });
        let Some(worker) = &connection.worker else {
            connection.report_failure("the browser would not start it");
            return Self { build, connection, _event_listeners: Vec::new() };
        };
        let listen = |name: &'static str, read: fn(&Event) -> Result<WorkerResponse, String>| {
            let (connection, options) = (connection.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(worker, name, options, move |event| connection.receive(read(event)))
        };
        Self {
            _event_listeners: vec![listen("message", read_response), listen("error", read_error)],
            build,
            connection,
        }
    }

    /// Hands the worker to another listener.
    pub(crate) fn set_listener(&self, listener: ResponseListener) {
        self.connection.listener.replace(listener);
    }

    /// Has the worker read these files. It answers with `Opened`.
    pub(crate) fn open(&self, source: &DataSource) {
        self.send(&source.open_request(), &source.files);
    }

    pub(crate) fn send(&self, request: &WorkerRequest, files: &[File]) {
        let Ok(request) = serde_wasm_bindgen::to_value(request) else { return self.connection.report_lost_message() };
        let message: Array = files.iter().collect();
        message.unshift(&request);
        self.connection.post(message);
    }
}

impl Drop for WorkerClient {
    fn drop(&mut self) {
        self.connection.worker.iter().for_each(Worker::terminate);
    }
}

impl WorkerConnection {
    fn post(&self, message: Array) {
        if let Some(queue) = self.queue.borrow_mut().as_mut() {
            queue.push(message);
        } else if self.worker.as_ref().is_none_or(|worker| worker.post_message(&message).is_err()) {
            self.report_lost_message();
        }
    }

    fn receive(&self, response: Result<WorkerResponse, String>) {
        if matches!(response, Ok(WorkerResponse::Ready)) {
            self.queue.take().into_iter().flatten().for_each(|message| self.post(message));
        }
        // The listener may replace itself, so it is not kept borrowed.
        let listener = self.listener.borrow().clone();
        listener(response);
    }

    fn report_lost_message(&self) {
        self.report_failure("a message to it was lost");
    }

    /// The report waits for a timer, because the caller may be holding state that its listener changes.
    fn report_failure(&self, cause: &'static str) {
        let listener = self.listener.borrow().clone();
        self.failure_report.replace(Some(Timeout::new(0, move || listener(Err(cause.to_owned())))));
    }
}

fn spawn_worker(build: WorkerBuild) -> Result<Worker, JsValue> {
    let folder = document_element().get_attribute("data-code").unwrap_or_default();
    let worker =
        Worker::new(&format!("{folder}{}_loader.js", if build == WorkerBuild::Full { "worker" } else { "app" }))?;
    if build == WorkerBuild::Lean {
        worker.post_message(&wasm_bindgen::module())?;
    }
    Ok(worker)
}

fn read_response(event: &Event) -> Result<WorkerResponse, String> {
    match serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data()) {
        Ok(WorkerResponse::Panicked(cause)) => Err(cause),
        response => response.map_err(|error| error.to_string()),
    }
}

fn read_error(event: &Event) -> Result<WorkerResponse, String> {
    event.prevent_default();
    let not_loaded =
        || "its script did not load; if Throughline has been updated since you opened it, reload".to_owned();
    Err(event.dyn_ref().map_or_else(not_loaded, ErrorEvent::message))
}
