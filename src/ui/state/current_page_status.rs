//! What the header, the dialogs and embedded figures need to know of whichever page is open.

use leptos::prelude::*;

use super::community_state::TrackingStatus;
use super::page_route::Page;
use super::session::Session;
use crate::io::export::ShownResult;
use crate::ui::captions::{headline, study_headline};

impl Session {
    /// The shown result, in a sentence.
    pub(crate) fn headline(self) -> Option<String> {
        match self.page.get() {
            Page::Paths => return self.with_captions(|captions| Some(captions.headline().0)),
            Page::Experiments => {
                return self.with_study_results(|study_results, _| Some(study_headline(study_results)?.0));
            }
            _ => {}
        }
        let (dataset, detail) = (self.dataset.get()?, self.community.detail.get()?);
        Some(format!("{}: {}", dataset.window_name(detail.result.first, detail.result.last), headline(&detail)))
    }

    pub(crate) fn shown_result(self) -> ShownResult {
        match self.page.get() {
            Page::Paths => ShownResult::Paths(self.span().unwrap_or_default()),
            Page::Experiments => ShownResult::Study,
            _ => ShownResult::Community,
        }
    }

    pub(crate) fn is_busy(self) -> bool {
        let is_working = match self.page.get() {
            Page::Paths => self.paths.is_finding_paths.get() || matches!(*self.paths.entered.read(), Some((_, Ok(_)))),
            Page::Experiments => self.is_studying(),
            _ => {
                self.community.is_solving()
                    || self.is_outdated() && *self.community.job.read() == TrackingStatus::Idle
                    || self.lesson.is_scoring()
            }
        };
        is_working || self.opening.read().is_some() || self.fetching.read().is_some()
    }
}
