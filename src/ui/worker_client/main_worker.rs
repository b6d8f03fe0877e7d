//! Manages the worker that holds the open network: starts it, dispatches its responses, and replaces it when it crashes
//! or hangs.

use std::collections::VecDeque;
use std::rc::Rc;

use futures_channel::oneshot;
use gloo::timers::callback::Timeout;
use js_sys::Date;
use leptos::prelude::*;
use web_sys::File;

use super::client::{ResponseListener, WorkerBuild, WorkerClient};
use super::export_worker::export_in_new_worker;
use crate::tracking::Query;
use crate::ui::state::{Page, Session, TrackingStatus};
use crate::worker::{
    ComparisonRequest, ConnectorCurve, ExportRequest, ExportedFile, NetworkRequest, NetworkResponse, PathRequest,
    WorkerRequest, WorkerResponse,
};

/// How long a busy worker may ignore a newer request, on top of what reloading its network would take.
const PATIENCE_MS: u32 = 1000;
/// Starting needs a timeout, because a worker whose WebAssembly fails to download raises no event.
const STARTUP_PATIENCE_MS: u32 = 60_000;
/// After this many crashes with nothing achieved between them, trying again would only loop.
const MOST_CRASHES: u32 = 2;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum WorkerPhase {
    /// Not started, or given up on until the user asks for something.
    Absent,
    Starting,
    /// Reloading the network that the previous worker had open.
    Restoring,
    Ready,
}

#[derive(Default)]
struct WorkerHealth {
    client: Option<WorkerClient>,
    unacknowledged: u32,
    watchdog: Option<Timeout>,
    opened_at: f64,
    reload_ms: u32,
    crashes: u32,
    /// The solver comparison that the worker is busy with.
    comparison_request: Option<ComparisonRequest>,
    is_tracing: bool,
    is_finding_curve: bool,
    /// A channel for each export that is awaited, in the order of the requests.
    exports: VecDeque<oneshot::Sender<Result<ExportedFile, String>>>,
    /// Likewise for the Network page's requests.
    network_askers: VecDeque<oneshot::Sender<NetworkResponse>>,
}

#[derive(Clone, Copy)]
pub(crate) struct MainWorker {
    pub(crate) session: Session,
    pub(crate) phase: RwSignal<WorkerPhase>,
    health: StoredValue<WorkerHealth, LocalStorage>,
    /// The number of the newest tracking job, with its query.
    pub(crate) job: StoredValue<(u32, Option<Query>)>,
    /// The last path request that was sent to this worker for this network.
    pub(crate) path_request: StoredValue<Option<PathRequest>>,
}

impl MainWorker {
    pub(crate) fn start(session: Session) -> Self {
        let main_worker = Self {
            session,
            phase: RwSignal::new(WorkerPhase::Absent),
            health: StoredValue::new_local(WorkerHealth::default()),
            job: StoredValue::new((0, None)),
            path_request: StoredValue::default(),
        };
        main_worker.request_community_on_change();
        main_worker.request_paths_on_change();
        main_worker.prepare_for_network_page();
        main_worker.restart();
        main_worker
    }

    pub(crate) fn restart(self) {
        self.phase.set(WorkerPhase::Starting);
        self.forget_path_request();
        let build = if self.is_beyond_lean() { WorkerBuild::Full } else { WorkerBuild::Lean };
        let client = WorkerClient::start(build, self.listener());
        self.health.update_value(|health| {
            (health.client, health.unacknowledged) = (Some(client), 0);
            health.exports.clear();
            health.network_askers.clear();
            health.watchdog =
                Some(Timeout::new(STARTUP_PATIENCE_MS, move || self.handle_crash("it did not start within a minute")));
        });
    }

    /// Whether the data needs the importer, or the Network page is open.
    fn is_beyond_lean(self) -> bool {
        let (open, opening) = (self.session.dataset.get_untracked(), self.session.opening.get_untracked());
        let mut sources = open.iter().map(|open| &open.source).chain(opening.iter().map(|opening| &opening.source));
        sources.any(|source| !source.skips_importer) || self.session.page.get_untracked() == Page::Network
    }

    pub(super) fn needs_full_worker(self) -> bool {
        self.is_beyond_lean() && self.is_lean()
    }

    pub(super) fn is_given_up(self) -> bool {
        self.phase.get() == WorkerPhase::Absent
    }

    /// `None` if the worker is not ready, or stops before it answers.
    pub(crate) async fn ask_network(self, request: NetworkRequest) -> Option<NetworkResponse> {
        // The worker is replaced by a full one before it is ready for the Network page.
        if self.needs_full_worker() {
            self.restart();
        }
        let (sender, receiver) = untrack(|| self.is_synchronised()).then(oneshot::channel)?;
        self.health.write_value().network_askers.push_back(sender);
        self.send(&WorkerRequest::Network(request), &[]);
        receiver.await.ok()
    }

    fn is_lean(self) -> bool {
        self.health.read_value().client.as_ref().is_some_and(|client| client.build == WorkerBuild::Lean)
    }

    /// Has the worker write a file from the open network.
    pub(crate) async fn export(self, export: ExportRequest) -> Result<Vec<u8>, String> {
        if !untrack(|| self.is_synchronised()) {
            return Err("the data is still being opened. Try again in a moment".to_owned());
        }
        let is_lean = self.is_lean();
        if let Some(dataset) =
            self.session.dataset.get_untracked().filter(|_| is_lean && !matches!(export, ExportRequest::Project(_)))
        {
            return export_in_new_worker(&dataset.source, export).await;
        }
        let (sender, receiver) = oneshot::channel();
        self.health.write_value().exports.push_back(sender);
        self.send(&WorkerRequest::Export(export), &[]);
        let stopped = |_| "the worker stopped before the file was written. Try again".to_owned();
        receiver.await.map_err(stopped)?.map(|ExportedFile(bytes)| bytes)
    }

    /// Replaces the worker with one that has read its data already, which took `reading_ms`.
    pub(crate) fn adopt_client(self, client: WorkerClient, reading_ms: u32) {
        client.set_listener(self.listener());
        self.forget_path_request();
        self.health.set_value(WorkerHealth { client: Some(client), reload_ms: reading_ms, ..WorkerHealth::default() });
        self.phase.set(WorkerPhase::Ready);
    }

    fn listener(self) -> ResponseListener {
        Rc::new(move |response| match response {
            Ok(reply) => self.handle_response(reply),
            Err(cause) => self.handle_crash(&cause),
        })
    }

    pub(crate) fn send(self, command: &WorkerRequest, files: &[File]) {
        self.health.read_value().client.iter().for_each(|client| client.send(command, files));
        match command {
            WorkerRequest::Open(..) => self.health.write_value().opened_at = Date::now(),
            WorkerRequest::Compare(comparison_request) => {
                self.health.write_value().comparison_request = Some(comparison_request.clone())
            }
            WorkerRequest::Trace(_) => self.health.write_value().is_tracing = true,
            WorkerRequest::Curve(_) => self.health.write_value().is_finding_curve = true,
            _ => {}
        }
        if command.interrupts() {
            let was_solving =
                untrack(|| self.session.community.is_solving() || self.session.paths.is_finding_paths.get());
            let mut health = self.health.write_value();
            let was_solving = health.comparison_request.take().is_some()
                | std::mem::take(&mut health.is_tracing)
                | std::mem::take(&mut health.is_finding_curve)
                | was_solving
                | !health.exports.is_empty()
                | !health.network_askers.is_empty();
            health.unacknowledged += 1;
            if health.watchdog.is_none() {
                health.watchdog = Some(self.watchdog(health.reload_ms, was_solving));
            }
        }
    }

    /// A timer that replaces a worker which does not acknowledge a request. One step in a huge window can take long,
    /// and the worker receives nothing meanwhile, so one that was solving is replaced without a crash notice.
    fn watchdog(self, reload_ms: u32, was_solving: bool) -> Timeout {
        if was_solving {
            Timeout::new(PATIENCE_MS + reload_ms, move || self.restart())
        } else {
            Timeout::new(3 * PATIENCE_MS + reload_ms, move || self.handle_crash("it stopped answering"))
        }
    }

    fn handle_response(self, reply: WorkerResponse) {
        let session = self.session;
        match reply {
            WorkerResponse::Ready => {
                self.health.write_value().watchdog = None;
                self.restore();
            }
            WorkerResponse::Acknowledged => {
                let mut health = self.health.write_value();
                health.unacknowledged = health.unacknowledged.saturating_sub(1);
                health.watchdog = (health.unacknowledged > 0).then(|| self.watchdog(health.reload_ms, true));
            }
            WorkerResponse::Reading(share) => session.share_read.set(share),
            WorkerResponse::Opened(outcome) => {
                let mut health = self.health.write_value();
                let began = std::mem::take(&mut health.opened_at);
                if began > 0.0 && outcome.is_ok() {
                    health.reload_ms = (Date::now() - began) as u32;
                }
                drop(health);
                self.receive_opened(*outcome);
            }
            WorkerResponse::Progress(progress) => self.receive_progress(progress),
            WorkerResponse::Detail(detail) => self.receive_detail(*detail),
            WorkerResponse::Compared(comparison) => {
                self.health.update_value(|health| {
                    health
                        .comparison_request
                        .take_if(|comparison_request| *comparison_request == comparison.comparison_request);
                    // The comparison is the last work that a query causes, so the worker has survived it all.
                    health.crashes = 0;
                });
                session.community.comparison.set(Some(comparison));
            }
            WorkerResponse::Curve(curve) => {
                if curve.is_complete {
                    // As with a comparison, this is the last work that a query causes.
                    self.health.update_value(|health| (health.is_finding_curve, health.crashes) = (false, 0));
                }
                // A curve that was interrupted starts afresh, and the longer one stays until it is overtaken.
                let is_behind =
                    |known: &ConnectorCurve| known.request == curve.request && known.points.len() > curve.points.len();
                if !session.community.curve.read_untracked().as_deref().is_some_and(is_behind) {
                    session.community.curve.set(Some(curve.into()));
                }
            }
            WorkerResponse::Matches(matches) => session.matches.set(matches),
            WorkerResponse::NamesResolved(picks) => {
                self.receive_endpoint(&picks);
                self.receive_sought(&picks);
                self.receive_names(picks);
            }
            WorkerResponse::GroupListed(group) => self.receive_group(group),
            WorkerResponse::WholeGroups(groups) => session.community.whole_groups.set(groups),
            WorkerResponse::PathsFound(outcome) => {
                self.health.write_value().crashes = 0;
                self.receive_paths(*outcome);
            }
            WorkerResponse::Exported(outcome) => {
                drop(self.health.write_value().exports.pop_front().map(|asker| asker.send(outcome)))
            }
            WorkerResponse::Network(response) => {
                if let NetworkResponse::Refused(reason) = &response {
                    session.worker_notice.set(Some(format!("The network could not be shown: {reason}.")));
                }
                drop(self.health.write_value().network_askers.pop_front().map(|asker| asker.send(response)))
            }
            WorkerResponse::Scored(set_score) => session.lesson.set_score.set(Some(set_score)),
            WorkerResponse::Traced(trace) => {
                self.health.write_value().is_tracing = false;
                session.community.trace.set(Some(trace.into()));
            }
            // Only the pool's workers are given a study, and the client reports a panic as a failure.
            WorkerResponse::Studied(_) | WorkerResponse::Panicked(_) => {}
        }
    }

    /// Call this when the user asks for something else, since earlier crashes then say nothing about what comes next.
    pub(crate) fn reset_failure_count(self) {
        self.health.write_value().crashes = 0;
        if self.phase.get_untracked() == WorkerPhase::Absent {
            self.restart();
        }
    }

    fn handle_crash(self, cause: &str) {
        let session = self.session;
        self.health.write_value().crashes += 1;
        let is_hopeless = self.health.read_value().crashes >= MOST_CRASHES;
        let outcome = if is_hopeless {
            "That happened twice, so it was left stopped. The data may be too large for this browser. Change a setting or open other data to try again"
        } else {
            "It was restarted, and your work was kept"
        };
        session.worker_notice.set(Some(format!("The worker that does the solving stopped ({cause}). {outcome}.")));
        if !is_hopeless {
            return self.restart();
        }
        self.health.update_value(|health| {
            *health = WorkerHealth { crashes: health.crashes, reload_ms: health.reload_ms, ..WorkerHealth::default() }
        });
        self.phase.set(WorkerPhase::Absent);
        self.forget_path_request();
        session.opening.set(None);
        session.community.job.set(TrackingStatus::Idle);
    }
}
