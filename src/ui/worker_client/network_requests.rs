//! Sends the Network page's requests to the worker. One of each kind runs at a time, and when it ends only the newest is
//! sent.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::main_worker::MainWorker;
use crate::ui::state::Page;
use crate::worker::{NetworkRequest, NetworkResponse, ResolvedNames, SelectedArea, WorkerRequest};

impl MainWorker {
    pub(super) fn prepare_for_network_page(self) {
        let session = self.session;
        Effect::new(move || {
            if session.page.get() == Page::Network && self.needs_full_worker() {
                self.restart();
            }
        });
        Effect::new(move || {
            if let Some(Ok(text)) = session.network.entered.get().filter(|_| self.is_synchronised()) {
                self.send(&WorkerRequest::ResolveNames(text), &[]);
            }
        });
    }

    /// Keeps `request` answered for as long as the calling component lives. `receive` says whether a response is
    /// complete; if not, the request is sent again.
    pub(crate) fn follow_network(
        self,
        request: Memo<Option<NetworkRequest>>,
        is_pending: RwSignal<bool>,
        receive: Callback<NetworkResponse, bool>,
    ) {
        let (dataset, is_waiting, answered) = (self.session.dataset, RwSignal::new(false), RwSignal::new(None));
        let overview = move || dataset.read().as_ref().map(|dataset| Arc::as_ptr(&dataset.overview) as usize);
        on_cleanup(move || is_pending.set(false));
        // A worker that has been replaced, or has opened other data, knows nothing of its last answer.
        Effect::new(move || {
            if !self.is_synchronised() {
                answered.set(None);
            }
        });
        Effect::new(move || {
            let wanted = overview().zip(request.get()).filter(|wanted| answered.read().as_ref() != Some(wanted));
            is_pending.set(wanted.is_some() && !self.is_given_up());
            let Some(wanted) = wanted.filter(|_| self.is_synchronised() && !is_waiting.get()) else { return };
            is_waiting.set(true);
            spawn_local(async move {
                let response = self.ask_network(wanted.1.clone()).await;
                let is_wanted = is_waiting.try_set(false).is_none() && untrack(overview) == Some(wanted.0);
                if let Some(response) = response.filter(|_| is_wanted) {
                    // Even a partial response replaces what was shown for the last request that was answered.
                    answered.set(receive.run(response).then_some(wanted));
                }
            });
        });
    }

    /// Selects the vertices in this area, or with `adds`, adds them. A click then also takes one out.
    pub(crate) fn select_area(self, area: SelectedArea, adds: bool) {
        spawn_local(async move {
            let is_click = matches!(area, SelectedArea::Point(_));
            let Some(NetworkResponse::Selected(names)) = self.ask_network(NetworkRequest::Select(area)).await else {
                return;
            };
            match (adds, is_click) {
                (true, true) => names.into_iter().for_each(|name| self.session.toggle_selected(name)),
                (true, false) => self.session.add_selected(names),
                (false, _) => self.session.select(names),
            }
        });
    }

    pub(super) fn receive_sought(self, picks: &ResolvedNames) {
        let session = self.session;
        if session.network.entered.get_untracked() != Some(Ok(picks.text.clone())) {
            return;
        }
        session.add_selected(picks.found.clone());
        picks.groups.iter().for_each(|group| self.select_area(SelectedArea::Group(group.name.clone()), true));
        let has_problem = !picks.missing.is_empty() || picks.found.is_empty() && picks.groups.is_empty();
        session.network.entered.set(has_problem.then(|| Err(picks.clone())));
    }
}
