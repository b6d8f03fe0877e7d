//! Loads a sample, linked or autosaved data, a drawing or a new binning into the main worker. The open network changes
//! only once the new one has been read whole.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::main_worker::{MainWorker, WorkerPhase};
use crate::error::SettingHint;
use crate::io::permalink::{DataLocation, UserChoices};
use crate::network::{Binning, SnapshotWidth, WidthKind};
use crate::ui::state::{DataSource, LoadReason, PendingLoad, SampleDataset, TrackingStatus, fresh_key};
use crate::worker::{ImportFailure, NetworkOverview, WorkerRequest};

impl MainWorker {
    pub(crate) fn open_sample(self, sample: &'static SampleDataset) {
        // A study names no vertex, so it can be tried on one data set after another.
        let study = self.session.experiments.design.get_untracked();
        self.open_when_fetched(sample.title, async move {
            let source = sample.fetch().await?;
            Ok(Some(DataSource {
                choices: source.choices.clone().map(|choices| UserChoices { study, ..choices }),
                ..source
            }))
        });
    }

    /// `fetch` may find that there is nothing to open.
    pub(crate) fn open_when_fetched(
        self,
        title: &str,
        fetch: impl Future<Output = Result<Option<DataSource>, String>> + 'static,
    ) {
        let (session, attempt) = (self.session, Some((title.to_owned(), fresh_key())));
        self.cancel_opening();
        session.fetching.set(attempt.clone());
        session.share_read.set(0.0);
        spawn_local(async move {
            let fetched = fetch.await;
            if session.fetching.get_untracked() != attempt {
                return;
            }
            session.fetching.set(None);
            match fetched {
                Ok(source) => source.into_iter().for_each(|source| self.open_network(source)),
                Err(message) => session.failure.set(Some(message)),
            }
        });
    }

    /// Restores another binning and other choices of the open network, as Back and Forward need.
    pub(crate) fn return_to(self, source: DataSource, binning: Binning, choices: UserChoices) {
        let session = self.session;
        let is_settled = session.opening.read_untracked().is_none() && session.fetching.read_untracked().is_none();
        let is_same_cut = |open: Binning| {
            Binning { min_contacts: open.min_contacts.max(1), ..open }
                == Binning { min_contacts: binning.min_contacts.max(1), ..binning }
        };
        if is_settled && session.dataset.get_untracked().is_some_and(|dataset| is_same_cut(dataset.binning())) {
            return session.apply_choices(choices);
        }
        session.pending_choices.set_value(Some(choices));
        self.open_revision(DataSource { binning, ..source });
    }

    pub(crate) fn open_network(self, source: DataSource) {
        self.open(source, LoadReason::NewNetwork);
    }

    /// Bins the open contacts into snapshots again.
    pub(crate) fn rebin(self, binning: Binning) {
        if let Some(source) = untrack(|| self.session.latest_source()) {
            self.open_revision(DataSource { binning, ..source });
        }
    }

    /// Opens another binning or version of the open network, after any that is being loaded.
    pub(crate) fn open_revision(self, source: DataSource) {
        let session = self.session;
        if session.opening.read_untracked().as_ref().is_some_and(|opening| opening.reason != LoadReason::NewNetwork) {
            session.opening.write().iter_mut().for_each(|opening| opening.next = Some(source.clone()));
        } else if let Some(dataset) = session.dataset.get_untracked() {
            let reason =
                if dataset.source.has_same_contacts(&source) { LoadReason::NewBinning } else { LoadReason::Edited };
            self.open(source, reason);
        }
    }

    pub(crate) fn open(self, source: DataSource, reason: LoadReason) {
        self.cancel_opening();
        self.session.failure.set(None);
        self.session.opening.set(Some(PendingLoad { source, reason, next: None }));
        self.reset_failure_count();
        if self.needs_full_worker() {
            self.restart();
        } else if self.phase.get_untracked() == WorkerPhase::Ready {
            self.send_opening();
        }
    }

    pub(crate) fn cancel_opening(self) {
        self.session.fetching.set(None);
        let was_opening = self.session.opening.write().take().is_some();
        // A worker cannot be interrupted while it reads.
        if was_opening && self.phase.get_untracked() == WorkerPhase::Ready {
            self.restart();
        }
    }

    /// Gives a fresh worker the network that the page has open.
    pub(crate) fn restore(self) {
        match self.session.dataset.get_untracked() {
            Some(dataset) => {
                self.phase.set(WorkerPhase::Restoring);
                self.send(&dataset.source.open_request(), &dataset.source.files);
            }
            None => self.become_ready(),
        }
    }

    fn become_ready(self) {
        self.phase.set(WorkerPhase::Ready);
        self.send_opening();
    }

    fn send_opening(self) {
        let Some(PendingLoad { source, reason, .. }) = self.session.opening.get_untracked() else { return };
        self.session.share_read.set(0.0);
        match reason {
            LoadReason::NewNetwork | LoadReason::Edited | LoadReason::Extended => {
                self.send(&source.open_request(), &source.files)
            }
            LoadReason::NewBinning => self.send(&WorkerRequest::Rebin(source.binning), &[]),
        }
        self.session.community.job.set(TrackingStatus::Idle);
    }

    pub(crate) fn receive_opened(self, outcome: Result<NetworkOverview, ImportFailure>) {
        let session = self.session;
        if self.phase.get_untracked() == WorkerPhase::Restoring {
            if let Err(refusal) = outcome {
                session.dataset.set(None);
                session.query.set(Vec::new());
                session.community.job.set(TrackingStatus::Idle);
                session.community.clear_answers();
                session.paths.shown_paths.set(None);
                session
                    .opening
                    .update(|opening| drop(opening.take_if(|opening| opening.reason != LoadReason::NewNetwork)));
                session.failure.set(Some(refusal.message));
            }
            return self.become_ready();
        }
        let Some(opening) = session.opening.write().take() else { return };
        match outcome {
            Ok(overview) => {
                // A permalink that names a project file and nothing more opens with that file's settings.
                let (mut source, is_unasked) = (
                    opening.source.clone(),
                    opening.reason == LoadReason::NewNetwork && opening.source.choices.is_none(),
                );
                let metadata = overview.report.metadata.as_ref().filter(|_| is_unasked);
                if metadata.is_some_and(|metadata| source.take_settings(metadata).is_ok()) && source.choices.is_some() {
                    return self.open_network(source);
                }
                session.show_dataset(opening.source, opening.reason, overview.into());
            }
            // A link must open, even if it was made with a width that misread its times.
            Err(refusal)
                if opening.reason == LoadReason::NewNetwork && is_unsuited_width(&refusal, opening.source.binning) =>
            {
                let binning = Binning { width: None, ..opening.source.binning };
                self.open_network(DataSource { binning, ..opening.source });
                let notice = format!("The default snapshot width is used, since {}.", refusal.message);
                return session.worker_notice.set(Some(notice));
            }
            // Nor can a link answer a question about its columns, so it gets the reading that it was made with.
            Err(refusal)
                if opening.reason == LoadReason::NewNetwork
                    && refusal.is_about_guess
                    && is_reviewed_link(&opening.source) =>
            {
                let mut source = opening.source;
                source.readings.iter_mut().for_each(|reading| reading.trusts_first_guess = true);
                self.open_network(source);
                return session
                    .worker_notice
                    .set(Some(format!("The linked data may not be read as it is meant: {}.", refusal.message)));
            }
            Err(refusal) => session.failure.set(Some(refusal.message)),
        }
        self.forget_path_request();
        if let Some(source) = opening.next {
            self.open_revision(source);
        }
    }
}

fn is_unsuited_width(refusal: &ImportFailure, binning: Binning) -> bool {
    refusal.setting == Some(SettingHint::SnapshotWidth)
        && matches!(binning.width, Some(SnapshotWidth(WidthKind::Clock(..))))
}

fn is_reviewed_link(source: &DataSource) -> bool {
    matches!(*source.data.read_untracked(), DataLocation::Url(_))
        && source.readings.iter().any(|reading| !reading.trusts_first_guess)
}
