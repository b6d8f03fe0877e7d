//! What the Experiments page has been asked, and what it has to show.

use std::sync::Arc;

use leptos::prelude::*;

use super::dataset::Dataset;
use super::session::Session;
use crate::experiments::{Design, Findings, Plan};

#[derive(Clone, Default, PartialEq)]
pub(crate) enum StudyState {
    #[default]
    Running,
    Complete,
    Halted,
    Refused(String),
}

/// A plan, and the data that it is for.
#[derive(Clone)]
pub(crate) struct Subject(pub(crate) Plan, pub(crate) Arc<Dataset>);

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 && Arc::ptr_eq(&self.1, &other.1)
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Studies {
    pub(crate) design: RwSignal<Design>,
    /// What `state` is about.
    pub(crate) subject: RwSignal<Option<Subject>>,
    pub(crate) state: RwSignal<StudyState>,
    /// They stay on show until the next study has something in their place.
    pub(crate) findings: RwSignal<Option<(Findings, Arc<Dataset>)>>,
    pub(crate) tasks_done: RwSignal<usize>,
}

impl Studies {
    pub(crate) fn run_again(self) {
        self.subject.set(None);
    }
}

impl Session {
    pub(crate) fn subject(self) -> Option<Subject> {
        Some(Subject(Plan::new(self.studies.design.get(), self.settings.get()), self.dataset.get()?))
    }

    pub(crate) fn is_studying(self) -> bool {
        let is_due = self.subject() != self.studies.subject.get();
        self.dataset.read().is_some() && (is_due || *self.studies.state.read() == StudyState::Running)
    }

    pub(crate) fn are_findings_outdated(self) -> bool {
        self.studies.findings.read().as_ref().map(|(findings, dataset)| Subject(findings.plan, dataset.clone()))
            != self.subject()
    }

    pub(crate) fn read_findings<T>(self, read: impl FnOnce(&Findings, &Dataset) -> Option<T>) -> Option<T> {
        self.studies.findings.read().as_ref().and_then(|(findings, dataset)| read(findings, dataset))
    }
}
