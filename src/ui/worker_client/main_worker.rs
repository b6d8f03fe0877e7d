//! The worker's life: starting it, hearing from it, and replacing it when it dies or is stuck.

use std::collections::VecDeque;
use std::rc::Rc;

use futures_channel::oneshot;
use gloo::timers::callback::Timeout;
use js_sys::Date;
use leptos::prelude::*;
use web_sys::File;

use super::client::{Hear, Link};
use super::export_worker::export_apart;
use crate::ui::state::{JobState, Session};
use crate::worker::{Command, Contest, Export, Exported, Journey, Reply, Request};

/// How long a busy worker may ignore a newer request, on top of what reloading its network would take.
const PATIENCE_MS: u32 = 1000;
/// A worker whose WebAssembly fails to download raises no event.
const STARTUP_PATIENCE_MS: u32 = 60_000;
/// After this many deaths with nothing achieved between them, trying again would only loop.
const MOST_DEATHS: u32 = 2;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Phase {
    /// Not started, or given up on until the user asks for something.
    Absent,
    Starting,
    /// Reading again the network that its predecessor had open.
    Restoring,
    Ready,
}

#[derive(Default)]
struct Watch {
    link: Option<Link>,
    unacknowledged: u32,
    watchdog: Option<Timeout>,
    opened_at: f64,
    reload_ms: u32,
    deaths: u32,
    /// The contest that the worker is busy with.
    contest: Option<Contest>,
    is_tracing: bool,
    /// Those who wait for a file, in the order that they asked.
    exports: VecDeque<oneshot::Sender<Result<Exported, String>>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Supervisor {
    pub(crate) session: Session,
    pub(crate) phase: RwSignal<Phase>,
    watch: StoredValue<Watch, LocalStorage>,
    /// The number of the newest job, with its request.
    pub(crate) job: StoredValue<(u32, Option<Request>)>,
    /// The last question about paths that this worker was asked of this network.
    pub(crate) journey: StoredValue<Option<Journey>>,
}

impl Supervisor {
    pub(crate) fn start(session: Session) -> Self {
        let supervisor = Self {
            session,
            phase: RwSignal::new(Phase::Absent),
            watch: StoredValue::new_local(Watch::default()),
            job: StoredValue::new((0, None)),
            journey: StoredValue::default(),
        };
        supervisor.ask_whenever_the_page_changes();
        supervisor.survey_whenever_the_page_changes();
        supervisor.restart();
        supervisor
    }

    pub(crate) fn restart(self) {
        self.phase.set(Phase::Starting);
        self.forget_journey();
        let link = Link::spawn(self.needs_importer(), self.listener());
        let is_refused = link.is_err();
        self.watch.update_value(|watch| {
            (watch.link, watch.unacknowledged) = (link.ok(), 0);
            watch.exports.clear();
            watch.watchdog =
                Some(Timeout::new(STARTUP_PATIENCE_MS, move || self.died("it did not start within a minute")));
        });
        if is_refused {
            self.died("the browser would not start it");
        }
    }

    fn needs_importer(self) -> bool {
        let (open, opening) = (self.session.dataset.get_untracked(), self.session.opening.get_untracked());
        let mut sources = open.iter().map(|open| &open.source).chain(opening.iter().map(|opening| &opening.source));
        sources.any(|source| !source.skips_importer)
    }

    pub(crate) fn lacks_importer(self) -> bool {
        self.needs_importer() && self.watch.read_value().link.as_ref().is_some_and(|link| !link.has_importer)
    }

    /// Has the worker write a file of the network that is on show.
    pub(crate) async fn export(self, export: Export) -> Result<Vec<u8>, String> {
        if !untrack(|| self.is_in_step()) {
            return Err("the data is still being opened. Try again in a moment".to_owned());
        }
        let is_lean = self.watch.read_value().link.as_ref().is_some_and(|link| !link.has_importer);
        if let Some(dataset) =
            self.session.dataset.get_untracked().filter(|_| is_lean && !matches!(export, Export::Project(_)))
        {
            return export_apart(&dataset.source, export).await;
        }
        let (sender, receiver) = oneshot::channel();
        self.watch.write_value().exports.push_back(sender);
        self.send(&Command::Export(export), &[]);
        let stopped = |_| "the worker stopped before the file was written. Try again".to_owned();
        receiver.await.map_err(stopped)?.map(|Exported(bytes)| bytes)
    }

    /// Replaces the worker with one that has read its data already, which took `reading_ms`.
    pub(crate) fn take_over(self, mut link: Link, reading_ms: u32) {
        link.report_to(self.listener());
        self.forget_journey();
        self.watch.set_value(Watch { link: Some(link), reload_ms: reading_ms, ..Watch::default() });
        self.phase.set(Phase::Ready);
    }

    fn listener(self) -> Hear {
        Rc::new(move |heard| match heard {
            Ok(reply) => self.hear(reply),
            Err(cause) => self.died(&cause),
        })
    }

    pub(crate) fn send(self, command: &Command, files: &[File]) {
        let is_sent =
            self.watch.with_value(|watch| watch.link.as_ref().is_some_and(|link| link.send(command, files).is_ok()));
        if !is_sent {
            return self.died("a message to it was lost");
        }
        match command {
            Command::Open(..) => self.watch.write_value().opened_at = Date::now(),
            Command::Compare(contest) => self.watch.write_value().contest = Some(contest.clone()),
            Command::Retrace(_) => self.watch.write_value().is_tracing = true,
            _ => {}
        }
        if command.interrupts() {
            let was_solving = untrack(|| self.session.is_solving() || self.session.paths.is_surveying.get());
            let mut watch = self.watch.write_value();
            let was_solving = watch.contest.take().is_some()
                | std::mem::take(&mut watch.is_tracing)
                | was_solving
                | !watch.exports.is_empty();
            watch.unacknowledged += 1;
            if watch.watchdog.is_none() {
                watch.watchdog = Some(self.watchdog(watch.reload_ms, was_solving));
            }
        }
    }

    /// One step in a huge window can take long, and the worker hears nothing meanwhile. Replacing it then is routine, and not news.
    fn watchdog(self, reload_ms: u32, was_solving: bool) -> Timeout {
        if was_solving {
            Timeout::new(PATIENCE_MS + reload_ms, move || self.restart())
        } else {
            Timeout::new(3 * PATIENCE_MS + reload_ms, move || self.died("it stopped answering"))
        }
    }

    fn hear(self, reply: Reply) {
        let session = self.session;
        match reply {
            Reply::Ready => {
                self.watch.write_value().watchdog = None;
                self.restore();
            }
            Reply::Acknowledged => {
                let mut watch = self.watch.write_value();
                watch.unacknowledged = watch.unacknowledged.saturating_sub(1);
                watch.watchdog = (watch.unacknowledged > 0).then(|| self.watchdog(watch.reload_ms, true));
            }
            Reply::Reading(share) => session.share_read.set(share),
            Reply::Opened(outcome) => {
                let mut watch = self.watch.write_value();
                let began = std::mem::take(&mut watch.opened_at);
                if began > 0.0 && outcome.is_ok() {
                    watch.reload_ms = (Date::now() - began) as u32;
                }
                drop(watch);
                self.opened(*outcome);
            }
            Reply::Progress(progress) => self.progressed(progress),
            Reply::Detail(detail) => self.inspected(*detail),
            Reply::Compared(comparison) => {
                self.watch.update_value(|watch| {
                    watch.contest.take_if(|contest| *contest == comparison.contest);
                    // This is the last work that a request causes, so the worker has survived it all.
                    watch.deaths = 0;
                });
                session.comparison.set(Some(comparison));
            }
            Reply::Matches(matches) => session.matches.set(matches),
            Reply::Picked(picks) => {
                self.picked_end(&picks);
                self.picked(picks);
            }
            Reply::Surveyed(outcome) => {
                self.watch.write_value().deaths = 0;
                self.surveyed(*outcome);
            }
            Reply::Exported(outcome) => {
                drop(self.watch.write_value().exports.pop_front().map(|asker| asker.send(outcome)))
            }
            Reply::Scored(scorecard) => session.scorecard.set(Some(scorecard)),
            Reply::Traced(trace) => {
                self.watch.write_value().is_tracing = false;
                session.trace.set(Some(trace.into()));
            }
            // Only the pool's workers are given a study.
            Reply::Studied(_) => {}
            Reply::Panicked(message) => self.died(&message),
        }
    }

    /// The user asked for something else, so earlier deaths say nothing about what comes next.
    pub(crate) fn forgive(self) {
        self.watch.write_value().deaths = 0;
        if self.phase.get_untracked() == Phase::Absent {
            self.restart();
        }
    }

    fn died(self, cause: &str) {
        let session = self.session;
        self.watch.write_value().deaths += 1;
        let is_hopeless = self.watch.read_value().deaths >= MOST_DEATHS;
        let outcome = if is_hopeless {
            "That happened twice, so it was left stopped. The data may be too large for this browser. Change a setting or open other data to try again"
        } else {
            "It was restarted, and your work was kept"
        };
        session.worker_notice.set(Some(format!("The worker that does the solving stopped ({cause}). {outcome}.")));
        if !is_hopeless {
            return self.restart();
        }
        self.watch.update_value(|watch| (watch.link, watch.watchdog, watch.exports) = (None, None, VecDeque::new()));
        self.phase.set(Phase::Absent);
        self.forget_journey();
        session.opening.set(None);
        session.job.set(JobState::Idle);
    }
}
