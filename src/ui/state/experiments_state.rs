//! The Experiments page's state: the study's design, its status and its results.

use std::sync::Arc;

use leptos::prelude::*;

use super::dataset::Dataset;
use crate::experiments::{StudyDesign, StudyPlan, StudyResults};

#[derive(Clone, Default, PartialEq)]
pub(crate) enum StudyStatus {
    #[default]
    Running,
    Complete,
    Halted,
    Refused(String),
}

/// A plan, and the data that it is for.
#[derive(Clone)]
pub(crate) struct StudyInput(pub(crate) StudyPlan, pub(crate) Arc<Dataset>);

impl PartialEq for StudyInput {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 && Arc::ptr_eq(&self.1, &other.1)
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct ExperimentsState {
    pub(crate) design: RwSignal<StudyDesign>,
    /// The study that `state` refers to.
    pub(crate) study_input: RwSignal<Option<StudyInput>>,
    pub(crate) state: RwSignal<StudyStatus>,
    /// The results stay shown until the next study has some to replace them.
    pub(crate) study_results: RwSignal<Option<(StudyResults, Arc<Dataset>)>>,
    pub(crate) tasks_done: RwSignal<usize>,
}

impl ExperimentsState {
    pub(crate) fn run_again(self) {
        self.study_input.set(None);
    }
}
