//! Asking the worker whatever the page's state calls for, and taking in its answers.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::{Phase, Supervisor};
use crate::ui::layout::Timeline;
use crate::ui::state::{JobState, Page};
use crate::worker::{Command, Contest, Detail, Inspection, Picks, Progress, Retracing};

impl Supervisor {
    /// Whether the worker holds the network that the page shows. Effects that ask this run again
    /// after a restart, which is all that it takes to resume.
    pub(crate) fn is_in_step(self) -> bool {
        self.phase.get() == Phase::Ready
            && self.session.opening.read().is_none()
            && self.session.dataset.read().is_some()
    }

    pub(crate) fn ask_whenever_the_page_changes(self) {
        let session = self.session;
        let request = Memo::new(move |_| session.request());
        Effect::watch(
            move || request.track(),
            move |(), _, _| {
                session.halted.set(None);
                self.forgive();
            },
            false,
        );
        let is_halted =
            Memo::new(move |_| session.halted.with(|halted| halted.is_some() && *halted == *request.read()));
        let is_wanted = Memo::new(move |_| session.page.get() == Page::Community);
        Effect::new(move || {
            let (request, is_halted) = (request.get(), is_halted.get());
            if !is_wanted.get() || !self.is_in_step() {
                return;
            }
            let number = self.job.read_value().0 + 1;
            self.job.set_value((number, request.clone()));
            let earlier = session.earlier.write_value().take();
            let (command, state) = match request {
                Some(request) if is_halted => {
                    // Stopped before its first window, so what is on show answers an earlier question.
                    if untrack(|| session.read_timeline(|timeline| timeline.request != request)) == Some(true) {
                        session.clear_answers();
                    }
                    (Command::Stop, JobState::Halted)
                }
                Some(request) => match earlier.filter(|(earlier, _)| *earlier == request) {
                    Some((_, earlier)) => (Command::TrackAgain(number, request, earlier), JobState::Sent),
                    None => (Command::Track(number, request), JobState::Sent),
                },
                None => {
                    session.clear_answers();
                    (Command::Stop, JobState::Idle)
                }
            };
            session.reused.set(matches!(command, Command::TrackAgain(..)).then_some(0));
            self.send(&command, &[]);
            session.job.set(state);
        });

        let inspection = Memo::new(move |_| {
            let (window, pair) = (session.window(), session.picked_pair.get());
            session.read_timeline(|timeline| {
                Some(Inspection {
                    frame: timeline.frames.get(window)?.clone(),
                    alpha: timeline.request.settings.alpha,
                    pair,
                    vertex: session.picked_vertex.get(),
                    asked: timeline.request.query.clone(),
                })
            })?
        });
        Effect::new(move || {
            if let Some(inspection) = inspection.get().filter(|_| self.is_in_step()) {
                self.send(&Command::Inspect(inspection), &[]);
            }
        });

        let contest = Memo::new(move |_| {
            let detail = session
                .detail
                .get()
                .filter(|_| *session.job.read() == JobState::Idle && session.is_answer_current())?;
            Some(Contest {
                frame: detail.frame.clone(),
                alpha: detail.alpha,
                rival: session.settings.get().solver.rival(),
            })
        });
        Effect::new(move || {
            if let Some(contest) = contest.get().filter(|_| self.is_in_step()) {
                self.send(&Command::Compare(contest), &[]);
            }
        });

        let retracing = Memo::new(move |_| {
            let detail =
                session.detail.get().filter(|_| session.trace_step.read().is_some() && session.is_answer_current())?;
            // A new job ends any tracing, which is then asked for again.
            let is_sent = *session.job.read() == JobState::Sent;
            (!is_sent).then(|| Retracing {
                frame: detail.frame.clone(),
                alpha: detail.alpha,
                solver: session.settings.get().solver,
            })
        });
        Effect::new(move || {
            if let Some(retracing) = retracing.get().filter(|_| self.is_in_step()) {
                self.send(&Command::Retrace(retracing), &[]);
            }
        });

        Effect::new(move || {
            if let Some(members) = session.scored.get().filter(|_| self.is_in_step()) {
                self.send(&Command::Score(members, session.alpha()), &[]);
            }
        });
        Effect::new(move || {
            if let Some(Ok(text)) = session.trying.get().filter(|_| self.is_in_step()) {
                self.send(&Command::Pick(text), &[]);
            }
        });
        Effect::new(move || {
            let text = session.search_text.get();
            // What is typed will replace a suggested query, so it may well be one of those vertices.
            let is_open = !is_wanted.get() || session.is_query_suggested() && !text.is_empty();
            let query = if is_open { Vec::new() } else { session.query.get() };
            let search = Command::Search { text, query };
            if self.is_in_step() {
                self.send(&search, &[]);
            }
        });
        Effect::new(move || {
            if let Some(text) = session.entered.read().first().filter(|_| self.is_in_step()) {
                self.send(&Command::Pick(text.clone()), &[]);
            }
        });
    }

    pub(crate) fn picked(self, mut picks: Picks) {
        let (session, found) = (self.session, std::mem::take(&mut picks.found));
        if session.entered.read_untracked().contains(&picks.text) {
            session.entered.write().retain(|entered| *entered != picks.text);
            session.add_typed(found);
            session.unmatched.set(picks);
        } else if session.trying.get_untracked() == Some(Ok(picks.text.clone())) {
            session.trying.set(found.is_empty().then_some(Err(picks)));
            found.into_iter().take(1).for_each(|name| session.picked_vertex.set(Some(name)));
        }
    }

    pub(crate) fn progressed(self, Progress { job, windows, frames, reused, refusal }: Progress) {
        let session = self.session;
        let (newest, Some(request)) = self.job.get_value() else { return };
        if job != newest || !untrack(|| session.is_solving()) {
            return;
        }
        if session.job.get_untracked() == JobState::Sent {
            if frames.is_empty() {
                session.clear_answers();
            } else {
                session.timeline.set(Some(Timeline::new(request, windows)));
            }
        }
        session.reused.update(|count| *count = count.and(Some(reused)));
        let mut is_finished = true;
        if let Some(timeline) = session.timeline.write().as_mut() {
            frames.into_iter().for_each(|frame| timeline.push(frame));
            is_finished = timeline.frames.len() == windows;
        }
        session.job.set(match refusal {
            Some(reason) => JobState::Refused(reason),
            None if is_finished => JobState::Idle,
            None => JobState::Running,
        });
    }

    pub(crate) fn inspected(self, detail: Detail) {
        if self.session.timeline.read_untracked().is_some() {
            self.session.detail.set(Some(Arc::new(detail)));
        }
    }
}
