//! The pool of workers that runs a study. Each reads the data for itself, so the app needs neither shared memory nor
//! the HTTP headers that allow it.

use std::rc::Rc;
use std::sync::Arc;

use gloo::timers::callback::Timeout;
use js_sys::Date;
use leptos::prelude::*;

use super::client::{WorkerBuild, WorkerClient};
use crate::experiments::StudyResults;
use crate::text::{counted, with_commas};
use crate::tracking::window_count;
use crate::ui::state::{Dataset, Session, StudyInput, StudyStatus};
use crate::worker::{WorkerRequest, WorkerResponse};

const MOST_WORKERS: usize = 16;
/// Rows that the pool may hold in all, at some 30 bytes each.
const MOST_ROWS: usize = 40_000_000;
const MOST_WINDOWS: usize = 5_000;
/// With a second task waiting, a worker never idles while the page draws.
const TASKS_IN_HAND: usize = 2;
const DRAWING_GAP_MS: f64 = 250.0;
/// Without this delay, dragging a slider would start a new pool at each step.
const RESTART_DELAY_MS: u32 = 200;

#[derive(Default)]
struct PoolWorkers {
    clients: Vec<WorkerClient>,
    /// The data that the workers have been told to open.
    dataset: Option<Arc<Dataset>>,
    /// The indices in `clients` of the workers that have opened it.
    ready: Vec<usize>,
    /// The results so far of the study that is running.
    study_results: Option<StudyResults>,
    tasks_sent: usize,
    drawn_at: f64,
    delay: Option<Timeout>,
}

#[derive(Clone, Copy)]
struct StudyPool {
    session: Session,
    workers: StoredValue<PoolWorkers, LocalStorage>,
}

/// Runs whatever study the session asks for, for as long as the calling component lives.
pub(crate) fn run_studies(session: Session) {
    let (pool, experiments) =
        (StudyPool { session, workers: StoredValue::new_local(PoolWorkers::default()) }, session.experiments);
    if experiments.state.get_untracked() == StudyStatus::Running {
        experiments.run_again();
    }
    Effect::new(move || {
        let study_input = session.study_input();
        if study_input == experiments.study_input.get() {
            return;
        }
        experiments.study_input.set(study_input.clone());
        experiments.state.set(StudyStatus::Running);
        experiments.tasks_done.set(0);
        let was_busy = pool.workers.with_value(|workers| workers.study_results.is_some() || workers.delay.is_some());
        let start = move || study_input.into_iter().for_each(|study_input| pool.start(study_input));
        if was_busy {
            // A worker cannot be interrupted in a task, so the whole pool is replaced.
            pool.workers.set_value(PoolWorkers {
                delay: Some(Timeout::new(RESTART_DELAY_MS, start)),
                ..PoolWorkers::default()
            });
        } else {
            start();
        }
    });
    Effect::new(move || {
        if *experiments.state.read() == StudyStatus::Halted
            && pool.workers.with_value(|workers| workers.study_results.is_some() || workers.delay.is_some())
        {
            pool.draw();
            experiments
                .study_results
                .update(|study_results| drop(study_results.take_if(|_| experiments.tasks_done.get_untracked() == 0)));
            pool.workers.set_value(PoolWorkers::default());
        }
    });
}

impl StudyPool {
    fn start(self, StudyInput(plan, dataset): StudyInput) {
        let snapshots = dataset.axis().len();
        let windows = window_count(snapshots, plan.settings.window);
        if !(1..=MOST_WINDOWS).contains(&windows) {
            let (windows, most) = (counted(windows, "window"), with_commas(MOST_WINDOWS));
            return self.refuse(format!("there are {windows}, and the page studies 1 to {most}. Change the snapshot width, or use the command line"));
        }
        if !self.workers.read_value().dataset.as_ref().is_some_and(|open| Arc::ptr_eq(open, &dataset)) {
            let cores = window().navigator().hardware_concurrency() as usize;
            let count = cores.min(MOST_WORKERS).min(MOST_ROWS / dataset.overview.report.rows.max(1)).max(1);
            let start = |place| {
                let client = WorkerClient::start(
                    WorkerBuild::Full,
                    Rc::new(move |response| self.handle_response(place, response)),
                );
                client.open(&dataset.source);
                client
            };
            let clients = (0..count).map(start).collect();
            self.workers.set_value(PoolWorkers { clients, dataset: Some(dataset), ..PoolWorkers::default() });
        }
        self.workers.update_value(|workers| {
            (workers.study_results, workers.tasks_sent, workers.drawn_at) =
                (Some(StudyResults::new(plan, [0, snapshots - 1])), 0, Date::now());
            workers.delay = None;
        });
        let ready = self.workers.read_value().ready.clone();
        ready.into_iter().for_each(|place| self.assign(place, TASKS_IN_HAND));
    }

    fn assign(self, place: usize, count: usize) {
        let mut workers = self.workers.write_value();
        let Some(plan) = workers.study_results.as_ref().map(|study_results| study_results.plan) else { return };
        let tasks = workers.tasks_sent..plan.design.tasks().min(workers.tasks_sent + count);
        workers.tasks_sent = tasks.end;
        tasks.for_each(|task| workers.clients[place].send(&WorkerRequest::Study(plan, task), &[]));
    }

    fn handle_response(self, place: usize, response: Result<WorkerResponse, String>) {
        match response {
            Ok(WorkerResponse::Opened(outcome)) => match *outcome {
                Ok(_) => {
                    self.workers.write_value().ready.push(place);
                    self.assign(place, TASKS_IN_HAND);
                }
                Err(refusal) => self.refuse(refusal.message),
            },
            Ok(WorkerResponse::Studied(Ok(run))) => {
                self.assign(place, 1);
                let mut workers = self.workers.write_value();
                let is_due = Date::now() - workers.drawn_at > DRAWING_GAP_MS;
                let Some(study_results) = &mut workers.study_results else { return };
                study_results.add(&run);
                let is_complete = study_results.is_complete();
                drop(workers);
                if is_due || is_complete {
                    self.draw();
                }
                if is_complete {
                    self.workers.write_value().study_results = None;
                    self.session.experiments.state.set(StudyStatus::Complete);
                }
            }
            Ok(WorkerResponse::Studied(Err(reason))) => self.refuse(reason),
            Err(cause) => self.handle_crash(&cause),
            Ok(_) => {}
        }
    }

    fn draw(self) {
        let (experiments, mut workers) = (self.session.experiments, self.workers.write_value());
        workers.drawn_at = Date::now();
        if let Some(shown) = workers
            .study_results
            .clone()
            .filter(|study_results| study_results.tasks_done > 0)
            .zip(workers.dataset.clone())
        {
            experiments.tasks_done.set(shown.0.tasks_done);
            experiments.study_results.set(Some(shown));
        }
    }

    fn handle_crash(self, cause: &str) {
        self.refuse(format!("one of its workers stopped ({cause}). Each holds the data, which may be too large for that. Try again, or use the command line"));
    }

    fn refuse(self, reason: String) {
        self.workers.set_value(PoolWorkers::default());
        self.session.experiments.study_results.set(None);
        self.session.experiments.state.set(StudyStatus::Refused(reason));
    }
}
