//! Sends the requests that the Community page, the lessons and the vertex search need whenever the session changes, and
//! stores the responses.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::{MainWorker, WorkerPhase};
use crate::ui::layout::CommunityTimeline;
use crate::ui::state::{Page, TrackingStatus};
use crate::worker::{DetailRequest, ResolvedNames, TrackingProgress, VertexGroup, WindowDetail, WorkerRequest};

impl MainWorker {
    /// Whether the worker holds the network that the page shows. Effects that ask this run again
    /// after a restart, which is all that it takes to resume.
    pub(crate) fn is_synchronised(self) -> bool {
        self.phase.get() == WorkerPhase::Ready
            && self.session.opening.read().is_none()
            && self.session.dataset.read().is_some()
    }

    pub(crate) fn request_community_on_change(self) {
        let session = self.session;
        let request = Memo::new(move |_| session.current_query());
        Effect::watch(
            move || request.track(),
            move |(), _, _| {
                session.community.halted.set(None);
                self.reset_failure_count();
            },
            false,
        );
        let is_halted =
            Memo::new(move |_| session.community.halted.with(|halted| halted.is_some() && *halted == *request.read()));
        let is_wanted = Memo::new(move |_| session.shows_answer_of(Page::Community));
        Effect::new(move || {
            let (request, is_halted) = (request.get(), is_halted.get());
            if !is_wanted.get() || !self.is_synchronised() {
                return;
            }
            let number = self.job.read_value().0 + 1;
            self.job.set_value((number, request.clone()));
            let result_cache = session.community.result_cache.write_value().take();
            let (command, state) = match request {
                Some(request) if is_halted => {
                    // The job was stopped before its first window, so what is shown belongs to an earlier query.
                    if untrack(|| session.community.read_timeline(|timeline| timeline.query != request)) == Some(true) {
                        session.community.clear_answers();
                    }
                    (WorkerRequest::Stop, TrackingStatus::Halted)
                }
                Some(request) => match result_cache.filter(|(result_cache, _)| *result_cache == request) {
                    Some((_, result_cache)) => {
                        (WorkerRequest::TrackAgain(number, request, result_cache), TrackingStatus::Sent)
                    }
                    None => (WorkerRequest::Track(number, request), TrackingStatus::Sent),
                },
                None => {
                    session.community.clear_answers();
                    (WorkerRequest::Stop, TrackingStatus::Idle)
                }
            };
            session.community.reused.set(matches!(command, WorkerRequest::TrackAgain(..)).then_some(0));
            self.send(&command, &[]);
            session.community.job.set(state);
        });

        let detail_request = Memo::new(move |_| {
            let (window, pair) = (session.community.window(), session.community.picked_pair.get());
            session.community.read_timeline(|timeline| {
                Some(DetailRequest {
                    result: timeline.results.get(window)?.clone(),
                    model: timeline.query.settings.path_model(),
                    pair,
                    vertex: session.community.picked_vertex.get(),
                    asked: timeline.query.vertices.clone(),
                })
            })?
        });
        Effect::new(move || {
            if let Some(detail_request) = detail_request.get().filter(|_| is_wanted.get() && self.is_synchronised()) {
                self.send(&WorkerRequest::Detail(detail_request), &[]);
            }
        });

        self.request_explanations_on_change();

        Effect::new(move || {
            if let Some(members) = session.lesson.scored.get().filter(|_| self.is_synchronised()) {
                self.send(&WorkerRequest::Score(members, session.path_model()), &[]);
            }
        });
        Effect::new(move || {
            if let Some(Ok(text)) = session.community.pending_trial_vertex.get().filter(|_| self.is_synchronised()) {
                self.send(&WorkerRequest::ResolveNames(text), &[]);
            }
        });
        Effect::new(move || {
            let text = session.search_text.get();
            // Typed names replace a suggested query, so the search must not exclude that query's vertices.
            let is_open = session.page.get() != Page::Community || session.is_query_suggested() && !text.is_empty();
            let query = if is_open { Vec::new() } else { session.query.get() };
            let search = WorkerRequest::Search { text, query };
            if self.is_synchronised() {
                self.send(&search, &[]);
            }
        });
        Effect::new(move || {
            if let Some(text) = session.community.entered.read().first().filter(|_| self.is_synchronised()) {
                self.send(&WorkerRequest::ResolveNames(text.clone()), &[]);
            }
        });
        Effect::new(move || {
            if let Some(name) = session.community.clicked_group.get().filter(|_| self.is_synchronised()) {
                self.send(&WorkerRequest::ListGroup(name), &[]);
            }
        });
        Effect::new(move || {
            let query = session.query.get();
            if self.is_synchronised() && session.has_groups() {
                self.send(&WorkerRequest::FindWholeGroups(query), &[]);
            }
        });
    }

    pub(crate) fn receive_group(self, group: Option<VertexGroup>) {
        let was_wanted = self.session.community.clicked_group.write().take().is_some();
        group.filter(|_| was_wanted).into_iter().for_each(|group| self.session.add_group(group, false));
    }

    pub(crate) fn receive_names(self, mut picks: ResolvedNames) {
        let (session, found) = (self.session, std::mem::take(&mut picks.found));
        if session.community.entered.read_untracked().contains(&picks.text) {
            session.community.entered.write().retain(|entered| *entered != picks.text);
            session.add_typed(found);
            // Groups that are too large to add stay, to be reported.
            picks
                .groups
                .extract_if(.., |group| !group.members.is_empty())
                .for_each(|group| session.add_group(group, true));
            session.community.unmatched.set(picks);
        } else if session.community.pending_trial_vertex.get_untracked() == Some(Ok(picks.text.clone())) {
            session.community.pending_trial_vertex.set(found.is_empty().then_some(Err(picks)));
            found.into_iter().take(1).for_each(|name| session.community.picked_vertex.set(Some(name)));
        }
    }

    pub(crate) fn receive_progress(
        self,
        TrackingProgress { job, windows, results, reused, refusal }: TrackingProgress,
    ) {
        let session = self.session;
        let (newest, Some(request)) = self.job.get_value() else { return };
        if job != newest || !untrack(|| session.community.is_solving()) {
            return;
        }
        if session.community.job.get_untracked() == TrackingStatus::Sent {
            if results.is_empty() {
                session.community.clear_answers();
            } else {
                session.community.timeline.set(Some(CommunityTimeline::new(request, windows)));
            }
        }
        session.community.reused.update(|count| *count = count.and(Some(reused)));
        let mut is_finished = true;
        if let Some(timeline) = session.community.timeline.write().as_mut() {
            results.into_iter().for_each(|result| timeline.push(result));
            is_finished = timeline.results.len() == windows;
        }
        session.community.leave_window_without_circle();
        session.community.job.set(match refusal {
            Some(reason) => TrackingStatus::Refused(reason),
            None if is_finished => TrackingStatus::Idle,
            None => TrackingStatus::Running,
        });
    }

    pub(crate) fn receive_detail(self, detail: WindowDetail) {
        if self.session.community.timeline.read_untracked().is_some() {
            self.session.community.detail.set(Some(Arc::new(detail)));
        }
    }
}
