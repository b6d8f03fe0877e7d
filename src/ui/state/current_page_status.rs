//! What the header, the dialogs and embedded figures need to know of whichever page is open.

use leptos::prelude::*;

use super::community_state::TrackingStatus;
use super::page_route::Page;
use super::session::Session;
use crate::io::export::ShownResult;
use crate::ui::captions::{CaptionAudience, headline_for, study_headline};

impl Session {
    /// The shown result, in a sentence.
    pub(crate) fn headline(self) -> Option<String> {
        self.headline_for(CaptionAudience::User)
    }

    pub(crate) fn headline_for(self, audience: CaptionAudience) -> Option<String> {
        match self.page.get() {
            Page::Network => {
                let (dataset, frame) = (self.dataset.get()?, self.network.frame.get()?);
                return Some(format!("{}: {}", dataset.window_name(frame.span[0], frame.span[1]), frame.headline[0]));
            }
            Page::Paths => return self.with_captions(|captions| Some(captions.headline().0)),
            Page::Experiments => {
                return self.with_study_results(|study_results, _| Some(study_headline(study_results)?.0));
            }
            _ => {}
        }
        let (dataset, detail) = (self.dataset.get()?, self.community.detail.get()?);
        Some(format!(
            "{}: {}",
            dataset.window_name(detail.result.first, detail.result.last),
            headline_for(&detail, audience)
        ))
    }

    pub(crate) fn shown_result(self) -> ShownResult {
        match self.page.get() {
            Page::Paths => ShownResult::Paths(self.span().unwrap_or_default()),
            Page::Experiments => ShownResult::Study,
            Page::Network => ShownResult::Activity(
                self.table_request().map_or([0; 2], |table| table.span),
                self.network.table.has_reach.get(),
            ),
            _ => ShownResult::Community,
        }
    }

    pub(crate) fn is_busy(self) -> bool {
        let is_finding_paths =
            || self.paths.is_finding_paths.get() || matches!(*self.paths.entered.read(), Some((_, Ok(_))));
        let is_solving = || {
            let is_outdated = self.is_outdated() && *self.community.job.read() == TrackingStatus::Idle;
            self.community.is_solving() || is_outdated || self.lesson.is_scoring()
        };
        let network = self.network;
        let is_working = match self.page.get() {
            Page::Experiments => self.is_studying(),
            Page::Network
                if network.is_drawing.get()
                    || network.table.is_pending.get()
                    || matches!(*network.entered.read(), Some(Ok(_))) =>
            {
                true
            }
            _ => {
                self.shows_answer_of(Page::Paths) && is_finding_paths()
                    || self.shows_answer_of(Page::Community) && is_solving()
            }
        };
        is_working || self.opening.read().is_some() || self.fetching.read().is_some()
    }
}
