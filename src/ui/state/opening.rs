//! Getting a sample into the worker, and cutting its data again. The open network changes only once the new one has been read whole.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::supervisor::Phase;
use super::{JobState, Opening, Reason, Source, Supervisor};
use crate::engine::{Command, Overview, Refusal};
use crate::import::Binning;
use crate::ui::data::Sample;

impl Supervisor {
    pub(in crate::ui) fn open_sample(self, sample: &'static Sample) {
        let session = self.session;
        session.fetching.set(Some(sample));
        session.share_read.set(0.0);
        spawn_local(async move {
            let fetched = sample.fetch().await;
            if session.fetching.get_untracked().is_none_or(|wanted| wanted.file != sample.file) {
                return;
            }
            session.fetching.set(None);
            match fetched {
                Ok(source) => self.open(source, Reason::NewNetwork),
                Err(message) => session.failure.set(Some(message)),
            }
        });
    }

    /// Cuts the open contacts into snapshots again.
    pub(in crate::ui) fn rebin(self, binning: Binning) {
        if self
            .session
            .opening
            .with_untracked(|opening| opening.as_ref().is_some_and(|opening| opening.reason == Reason::NewBinning))
        {
            self.session.opening.update(|opening| opening.iter_mut().for_each(|opening| opening.next = Some(binning)));
        } else if let Some(dataset) = self.session.dataset.get_untracked() {
            self.open(Source { binning, ..dataset.source.clone() }, Reason::NewBinning);
        }
    }

    fn open(self, source: Source, reason: Reason) {
        self.cancel_opening();
        self.session.failure.set(None);
        self.session.opening.set(Some(Opening { source, reason, next: None }));
        self.forgive();
        if self.phase.get_untracked() == Phase::Ready {
            self.send_opening();
        }
    }

    pub(in crate::ui) fn cancel_opening(self) {
        self.session.fetching.set(None);
        let was_opening = self.session.opening.write().take().is_some();
        // A worker cannot be interrupted while it reads.
        if was_opening && self.phase.get_untracked() == Phase::Ready {
            self.restart();
        }
    }

    /// Gives a fresh worker the network that the page has open.
    pub(super) fn restore(self) {
        match self.session.dataset.get_untracked() {
            Some(dataset) => {
                self.phase.set(Phase::Restoring);
                self.send(&dataset.source.open_command(), &dataset.source.files);
            }
            None => self.become_ready(),
        }
    }

    fn become_ready(self) {
        self.phase.set(Phase::Ready);
        self.send_opening();
    }

    fn send_opening(self) {
        let Some(Opening { source, reason, .. }) = self.session.opening.get_untracked() else { return };
        self.session.share_read.set(0.0);
        match reason {
            Reason::NewNetwork => self.send(&source.open_command(), &source.files),
            Reason::NewBinning => self.send(&Command::Rebin(source.binning), &[]),
        }
        self.session.job.set(JobState::Idle);
    }

    pub(super) fn opened(self, outcome: Result<Overview, Refusal>) {
        let session = self.session;
        if self.phase.get_untracked() == Phase::Restoring {
            if let Err(refusal) = outcome {
                session.dataset.set(None);
                session.query.set(Vec::new());
                session.job.set(JobState::Idle);
                session.clear_answers();
                session.opening.update(|opening| drop(opening.take_if(|opening| opening.reason == Reason::NewBinning)));
                session.failure.set(Some(refusal.message));
            }
            return self.become_ready();
        }
        let Some(opening) = session.opening.write().take() else { return };
        match outcome {
            Ok(overview) => session.show_dataset(opening.source, opening.reason, overview.into()),
            Err(refusal) => session.failure.set(Some(refusal.message)),
        }
        if let Some(binning) = opening.next {
            self.rebin(binning);
        }
    }
}
