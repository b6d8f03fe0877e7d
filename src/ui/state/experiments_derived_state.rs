//! The `Session` methods that need both the Experiments page's state and the shared state.

use leptos::prelude::*;

use super::dataset::Dataset;
use super::experiments_state::{StudyInput, StudyStatus};
use super::session::Session;
use crate::experiments::{StudyPlan, StudyResults};

impl Session {
    pub(crate) fn study_input(self) -> Option<StudyInput> {
        Some(StudyInput(StudyPlan::new(self.experiments.design.get(), self.settings.get()), self.dataset.get()?))
    }

    pub(crate) fn is_studying(self) -> bool {
        let is_due = self.study_input() != self.experiments.study_input.get();
        self.dataset.read().is_some() && (is_due || *self.experiments.state.read() == StudyStatus::Running)
    }

    pub(crate) fn is_study_outdated(self) -> bool {
        self.experiments
            .study_results
            .read()
            .as_ref()
            .map(|(study_results, dataset)| StudyInput(study_results.plan, dataset.clone()))
            != self.study_input()
    }

    pub(crate) fn with_study_results<T>(self, read: impl FnOnce(&StudyResults, &Dataset) -> Option<T>) -> Option<T> {
        self.experiments.study_results.read().as_ref().and_then(|(study_results, dataset)| read(study_results, dataset))
    }
}
