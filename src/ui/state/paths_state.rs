//! What the Paths page has been asked, and what it has to show.

use std::sync::Arc;

use leptos::prelude::*;

use super::dataset::Dataset;
use crate::io::permalink::PathChoices;
use crate::paths::ComparisonPath;
use crate::worker::{PathResponse, ResolvedNames};

/// A survey with the data that it is of, so that it can stay on show while an edited network is opened.
pub(crate) struct ShownPaths {
    pub(crate) path_response: PathResponse,
    pub(crate) dataset: Arc<Dataset>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct PathsState {
    pub(crate) ends: RwSignal<[Option<String>; 2]>,
    /// `None` until the user chooses one.
    pub(crate) span: RwSignal<Option<[usize; 2]>>,
    pub(crate) alternative: RwSignal<Option<ComparisonPath>>,
    pub(crate) shows_dummies: RwSignal<bool>,
    /// The step on show; `None` while the search is closed.
    pub(crate) search_step: RwSignal<Option<usize>>,
    pub(crate) is_editing: RwSignal<bool>,
    /// Text that was entered for one end, while the worker looks for it; an error if it names no one vertex.
    pub(crate) entered: RwSignal<Option<(usize, Result<String, ResolvedNames>)>>,

    pub(crate) is_finding_paths: RwSignal<bool>,
    pub(crate) shown_paths: RwSignal<Option<Arc<ShownPaths>>>,
    /// Why there is no survey.
    pub(crate) refusal: RwSignal<Option<String>>,
}

impl PathsState {
    pub(crate) fn choices(self) -> PathChoices {
        PathChoices {
            ends: self.ends.get(),
            span: self.span.get(),
            alternative: self.alternative.get(),
            shows_dummies: self.shows_dummies.get(),
            search_step: self.search_step.get(),
        }
    }

    pub(crate) fn apply_choices(self, choices: PathChoices) {
        self.ends.set(choices.ends);
        self.span.set(choices.span);
        self.alternative.set(choices.alternative);
        self.shows_dummies.set(choices.shows_dummies);
        self.search_step.set(choices.search_step);
    }

    /// Choosing the other end turns the path round.
    pub(crate) fn set_end(self, end: usize, name: Option<String>) {
        self.entered.set(None);
        self.alternative.set(None);
        self.search_step.update(|step| *step = step.map(|_| 0));
        self.ends.update(|ends| {
            if name.is_some() && ends[1 - end] == name {
                ends.reverse();
            }
            ends[end] = name;
            if ends[0].is_none() {
                ends.reverse();
            }
        });
    }

    pub(crate) fn swap(self) {
        if let [_, to @ Some(_)] = self.ends.get_untracked() {
            self.set_end(0, to);
        }
    }

    /// The step on show and the last one, once the search has been recorded.
    pub(crate) fn step(self) -> Option<(usize, usize)> {
        let last = self.shown_paths.get()?.path_response.search.len().checked_sub(1)?;
        Some((self.search_step.get()?.min(last), last))
    }
}
