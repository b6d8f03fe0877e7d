//! Sends the Paths page's requests to the worker. One runs at a time, and when it ends only the newest is sent.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::MainWorker;
use crate::ui::state::{Page, ShownPaths};
use crate::worker::{PathResponse, ResolvedNames, WorkerRequest};

impl MainWorker {
    pub(crate) fn request_paths_on_change(self) {
        let (session, paths) = (self.session, self.session.paths);
        let path_request = Memo::new(move |_| session.path_request().filter(|_| session.shows_answer_of(Page::Paths)));
        Effect::watch(move || path_request.track(), move |(), _, _| self.reset_failure_count(), false);
        Effect::new(move || {
            if session.page.get() == Page::Community {
                paths.follow_query(&session.query.read());
            }
        });
        Effect::new(move || {
            let Some(path_request) =
                path_request.get().filter(|_| self.is_synchronised() && !paths.is_finding_paths.get())
            else {
                return;
            };
            if self.path_request.read_value().as_ref() != Some(&path_request) {
                self.path_request.set_value(Some(path_request.clone()));
                paths.is_finding_paths.set(true);
                self.send(&WorkerRequest::FindPaths(path_request), &[]);
            }
        });
        Effect::new(move || {
            if let Some((_, Ok(text))) = paths.entered.get().filter(|_| self.is_synchronised()) {
                self.send(&WorkerRequest::ResolveNames(text), &[]);
            }
        });
    }

    /// Lets the last request be sent again, because the worker or its network has changed.
    pub(crate) fn forget_path_request(self) {
        self.path_request.set_value(None);
        self.session.paths.is_finding_paths.set(false);
    }

    /// A path search cannot be interrupted, so the worker is replaced.
    pub(crate) fn cancel_path_request(self) {
        let paths = self.session.paths;
        self.restart();
        self.path_request.set_value(untrack(|| self.session.path_request()));
        paths.shown_paths.set(None);
        paths.refusal.set(Some("the search was cancelled. Shorten the window, or choose other vertices".to_owned()));
    }

    pub(crate) fn receive_paths(self, outcome: Result<PathResponse, String>) {
        let (session, paths) = (self.session, self.session.paths);
        paths.refusal.set(outcome.as_ref().err().cloned());
        if let Ok(path_response) = &outcome
            && path_response.path_request.ends[0].is_none()
            && paths.ends.read_untracked()[0].is_none()
        {
            paths.ends_given_for.set_value(Some(session.query.get_untracked()));
            paths
                .ends
                .set([Some(path_response.from), path_response.to].map(|end| Some(path_response.names[end?].clone())));
        }
        let both = outcome.ok().zip(session.dataset.get_untracked());
        paths.shown_paths.set(both.map(|(path_response, dataset)| Arc::new(ShownPaths { path_response, dataset })));
        paths.is_finding_paths.set(false);
    }

    pub(crate) fn receive_endpoint(self, picks: &ResolvedNames) {
        let paths = self.session.paths;
        match (paths.entered.get_untracked(), picks.found.first()) {
            (Some((end, Ok(text))), Some(name)) if text == picks.text => paths.set_end(end, Some(name.clone())),
            (Some((end, Ok(text))), None) if text == picks.text => paths.entered.set(Some((end, Err(picks.clone())))),
            _ => {}
        }
    }
}
