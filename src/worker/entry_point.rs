//! The worker's message loop. It passes the page's requests to the `RequestScheduler`, posts the responses, and runs
//! long jobs in time slices.

use std::cell::{Cell, RefCell};

use gloo::events::EventListener;
use js_sys::{Array, Date};
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{DedicatedWorkerGlobalScope, File, MessageChannel, MessageEvent};

use super::browser_file_reader::BrowserFileReader;
use super::lean_and_full_builds::WorkerCapabilities;
use super::protocol::{WorkerRequest, WorkerResponse};
use super::scheduler::RequestScheduler;

/// How long a job runs before it sends its results and lets newer requests in.
const SLICE_MS: f64 = 40.0;

thread_local! {
    static SCHEDULER: RefCell<RequestScheduler> = RefCell::new(RequestScheduler::new(WorkerCapabilities::LEAN));
    static IS_SLICE_DUE: Cell<bool> = const { Cell::new(false) };
    static TO_ITSELF: MessageChannel = MessageChannel::new().unwrap_throw();
}

/// Starts listening to the page.
pub fn run() {
    SCHEDULER.set(RequestScheduler::new(WorkerCapabilities::FULL));
    run_without_importer();
}

/// Starts listening as the lean worker, which reads only project files.
pub fn run_without_importer() {
    std::panic::set_hook(Box::new(|panic| post(&WorkerResponse::Panicked(panic.to_string()))));
    EventListener::new(&scope(), "message", |event| receive(event.unchecked_ref::<MessageEvent>().data())).forget();
    let port = TO_ITSELF.with(MessageChannel::port1);
    EventListener::new(&port, "message", |_| run_slice()).forget();
    port.start();
    post(&WorkerResponse::Ready);
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

// Whatever is thrown in here reaches the page as an error event, and the page restarts the worker.
fn post(reply: &WorkerResponse) {
    scope().post_message(&serde_wasm_bindgen::to_value(reply).unwrap_throw()).unwrap_throw();
}

/// A message is an array: the request, then any files.
fn receive(message: JsValue) {
    let parts: Array = message.unchecked_into();
    let command: WorkerRequest = serde_wasm_bindgen::from_value(parts.shift()).unwrap_throw();
    if command.interrupts() {
        post(&WorkerResponse::Acknowledged);
    }

    let files: Vec<File> = parts.iter().map(JsCast::unchecked_into).collect();
    let (total, read) = (files.iter().map(|file| file.size()).sum::<f64>(), Cell::new(0.0));
    let on_chunk = |bytes: f64| {
        read.set(read.get() + bytes);
        // The share can pass 1, because an archive, or a file that waits for the others, is read more than once.
        post(&WorkerResponse::Reading((read.get() / total).min(1.0)));
    };
    let file = |index: usize| {
        (files[index].name(), Box::new(BrowserFileReader::new(files[index].clone(), on_chunk)) as Box<_>)
    };
    if let Some(reply) = SCHEDULER.with_borrow_mut(|scheduler| scheduler.handle(command, file)) {
        post(&reply);
    }
    schedule_slice();
}

/// Queues a time slice behind any waiting requests. The worker posts a message to itself, which arrives at once,
/// whereas a timer would wait 4 ms.
fn schedule_slice() {
    if SCHEDULER.with_borrow(RequestScheduler::is_busy) && !IS_SLICE_DUE.replace(true) {
        TO_ITSELF.with(|channel| channel.port2().post_message(&JsValue::NULL).unwrap_throw());
    }
}

fn run_slice() {
    IS_SLICE_DUE.set(false);
    let deadline = Date::now() + SLICE_MS;
    if let Some(reply) = SCHEDULER.with_borrow_mut(|scheduler| scheduler.advance(|| Date::now() < deadline)) {
        post(&reply);
    }
    schedule_slice();
}
