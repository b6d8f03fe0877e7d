//! The workers that run a study. Each reads the data for itself, so none needs shared memory or the headers that allow it.

use std::rc::Rc;
use std::sync::Arc;

use gloo::timers::callback::Timeout;
use js_sys::Date;
use leptos::prelude::*;

use super::client::Link;
use crate::experiments::Findings;
use crate::text::{counted, grouped};
use crate::ui::state::{Dataset, Session, StudyState, Subject};
use crate::worker::{Command, Reply};

const MOST_WORKERS: usize = 16;
/// Rows that the pool may hold in all, at some 30 bytes each.
const MOST_ROWS: usize = 40_000_000;
const MOST_WINDOWS: usize = 5_000;
/// With a second task waiting, a worker never idles while the page draws.
const TASKS_IN_HAND: usize = 2;
const DRAWING_GAP_MS: f64 = 250.0;
/// A slider that is dragged would otherwise start a pool at each step.
const RESTART_DELAY_MS: u32 = 200;

#[derive(Default)]
struct Crew {
    links: Vec<Link>,
    /// What they have been told to open.
    dataset: Option<Arc<Dataset>>,
    /// Places in `links`.
    ready: Vec<usize>,
    /// Of the study that is running.
    findings: Option<Findings>,
    tasks_sent: usize,
    drawn_at: f64,
    delay: Option<Timeout>,
}

#[derive(Clone, Copy)]
struct Pool {
    session: Session,
    crew: StoredValue<Crew, LocalStorage>,
}

/// Runs whatever study the session asks for, for as long as the calling component lives.
pub(crate) fn run_studies(session: Session) {
    let (pool, studies) = (Pool { session, crew: StoredValue::new_local(Crew::default()) }, session.studies);
    if studies.state.get_untracked() == StudyState::Running {
        studies.run_again();
    }
    Effect::new(move || {
        let subject = session.subject();
        if subject == studies.subject.get() {
            return;
        }
        studies.subject.set(subject.clone());
        studies.state.set(StudyState::Running);
        studies.tasks_done.set(0);
        let was_busy = pool.crew.with_value(|crew| crew.findings.is_some() || crew.delay.is_some());
        let start = move || subject.into_iter().for_each(|subject| pool.start(subject));
        if was_busy {
            // A worker cannot be interrupted in a task.
            pool.crew.set_value(Crew { delay: Some(Timeout::new(RESTART_DELAY_MS, start)), ..Crew::default() });
        } else {
            start();
        }
    });
    Effect::new(move || {
        if *studies.state.read() == StudyState::Halted
            && pool.crew.with_value(|crew| crew.findings.is_some() || crew.delay.is_some())
        {
            pool.draw();
            studies.findings.update(|findings| drop(findings.take_if(|_| studies.tasks_done.get_untracked() == 0)));
            pool.crew.set_value(Crew::default());
        }
    });
}

impl Pool {
    fn start(self, Subject(plan, dataset): Subject) {
        let snapshots = dataset.axis().len();
        let windows = (snapshots + 1).saturating_sub(plan.settings.window.get());
        if !(1..=MOST_WINDOWS).contains(&windows) {
            let (windows, most) = (counted(windows, "window"), grouped(MOST_WINDOWS));
            return self.refuse(format!("there are {windows}, and the page studies 1 to {most}. Change the snapshot width, or use the command line"));
        }
        if !self.crew.read_value().dataset.as_ref().is_some_and(|open| Arc::ptr_eq(open, &dataset)) {
            let cores = window().navigator().hardware_concurrency() as usize;
            let count = cores.min(MOST_WORKERS).min(MOST_ROWS / dataset.overview.report.rows.max(1)).max(1);
            let spawn = |place| Link::spawn(true, Rc::new(move |heard| self.hear(place, heard)));
            let Ok(links) = (0..count).map(spawn).collect() else {
                return self
                    .refuse("the browser would not start its workers. Close other tabs, and try again".to_owned());
            };
            self.crew.set_value(Crew { links, dataset: Some(dataset), ..Crew::default() });
        }
        self.crew.update_value(|crew| {
            (crew.findings, crew.tasks_sent, crew.drawn_at) =
                (Some(Findings::new(plan, [0, snapshots - 1])), 0, Date::now());
            crew.delay = None;
        });
        let ready = self.crew.read_value().ready.clone();
        ready.into_iter().for_each(|place| self.assign(place, TASKS_IN_HAND));
    }

    fn assign(self, place: usize, count: usize) {
        let mut crew = self.crew.write_value();
        let Some(plan) = crew.findings.as_ref().map(|findings| findings.plan) else { return };
        let mut tasks = crew.tasks_sent..plan.design.tasks().min(crew.tasks_sent + count);
        crew.tasks_sent = tasks.end;
        let is_sent = tasks.all(|task| crew.links[place].send(&Command::Study(plan, task), &[]).is_ok());
        drop(crew);
        if !is_sent {
            self.died("a message to it was lost");
        }
    }

    fn hear(self, place: usize, heard: Result<Reply, String>) {
        match heard {
            Ok(Reply::Ready) => {
                let open = |crew: &Crew| {
                    let source = &crew.dataset.as_ref()?.source;
                    crew.links[place].send(&source.open_command(), &source.files).ok()
                };
                if self.crew.with_value(open).is_none() {
                    self.died("a message to it was lost");
                }
            }
            Ok(Reply::Opened(outcome)) => match *outcome {
                Ok(_) => {
                    self.crew.write_value().ready.push(place);
                    self.assign(place, TASKS_IN_HAND);
                }
                Err(refusal) => self.refuse(refusal.message),
            },
            Ok(Reply::Studied(Ok(run))) => {
                self.assign(place, 1);
                let mut crew = self.crew.write_value();
                let is_due = Date::now() - crew.drawn_at > DRAWING_GAP_MS;
                let Some(findings) = &mut crew.findings else { return };
                findings.add(&run);
                let is_complete = findings.is_complete();
                drop(crew);
                if is_due || is_complete {
                    self.draw();
                }
                if is_complete {
                    self.crew.write_value().findings = None;
                    self.session.studies.state.set(StudyState::Complete);
                }
            }
            Ok(Reply::Studied(Err(reason))) => self.refuse(reason),
            Ok(Reply::Panicked(cause)) | Err(cause) => self.died(&cause),
            Ok(_) => {}
        }
    }

    fn draw(self) {
        let (studies, mut crew) = (self.session.studies, self.crew.write_value());
        crew.drawn_at = Date::now();
        if let Some(shown) = crew.findings.clone().filter(|findings| findings.tasks_done > 0).zip(crew.dataset.clone())
        {
            studies.tasks_done.set(shown.0.tasks_done);
            studies.findings.set(Some(shown));
        }
    }

    fn died(self, cause: &str) {
        self.refuse(format!("one of its workers stopped ({cause}). Each holds the data, which may be too large for that. Try again, or use the command line"));
    }

    fn refuse(self, reason: String) {
        self.crew.set_value(Crew::default());
        self.session.studies.findings.set(None);
        self.session.studies.state.set(StudyState::Refused(reason));
    }
}
