//! Asking the worker about paths. One survey runs at a time, and then the newest question is asked.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::Supervisor;
use crate::ui::state::{Page, Surveyed};
use crate::worker::{Command, Picks, Survey};

impl Supervisor {
    pub(crate) fn survey_whenever_the_page_changes(self) {
        let (session, paths) = (self.session, self.session.paths);
        let journey = Memo::new(move |_| session.journey().filter(|_| session.page.get() == Page::Paths));
        Effect::watch(move || journey.track(), move |(), _, _| self.forgive(), false);
        Effect::new(move || {
            let Some(journey) = journey.get().filter(|_| self.is_in_step() && !paths.is_surveying.get()) else {
                return;
            };
            if self.journey.read_value().as_ref() != Some(&journey) {
                self.journey.set_value(Some(journey.clone()));
                paths.is_surveying.set(true);
                self.send(&Command::Survey(journey), &[]);
            }
        });
        Effect::new(move || {
            if let Some((_, Ok(text))) = paths.entered.get().filter(|_| self.is_in_step()) {
                self.send(&Command::Pick(text), &[]);
            }
        });
    }

    /// The worker has changed, or its network has, so the last question is open again.
    pub(crate) fn forget_journey(self) {
        self.journey.set_value(None);
        self.session.paths.is_surveying.set(false);
    }

    /// A survey cannot be interrupted, so its worker is replaced.
    pub(crate) fn cancel_survey(self) {
        let paths = self.session.paths;
        self.restart();
        self.journey.set_value(untrack(|| self.session.journey()));
        paths.surveyed.set(None);
        paths.refusal.set(Some("the search was cancelled. Shorten the window, or choose other vertices".to_owned()));
    }

    pub(crate) fn surveyed(self, outcome: Result<Survey, String>) {
        let (session, paths) = (self.session, self.session.paths);
        paths.refusal.set(outcome.as_ref().err().cloned());
        if let Ok(survey) = &outcome
            && survey.journey.ends[0].is_none()
            && paths.ends.read_untracked()[0].is_none()
        {
            paths.ends.set([Some(survey.from), survey.to].map(|end| Some(survey.names[end?].clone())));
        }
        let both = outcome.ok().zip(session.dataset.get_untracked());
        paths.surveyed.set(both.map(|(survey, dataset)| Arc::new(Surveyed { survey, dataset })));
        paths.is_surveying.set(false);
    }

    pub(crate) fn picked_end(self, picks: &Picks) {
        let paths = self.session.paths;
        match (paths.entered.get_untracked(), picks.found.first()) {
            (Some((end, Ok(text))), Some(name)) if text == picks.text => paths.set_end(end, Some(name.clone())),
            (Some((end, Ok(text))), None) if text == picks.text => paths.entered.set(Some((end, Err(picks.clone())))),
            _ => {}
        }
    }
}
