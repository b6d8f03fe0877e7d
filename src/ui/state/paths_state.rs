//! The Paths page's state: the user's choices, and the last response.

use std::sync::Arc;

use leptos::prelude::*;

use super::dataset::Dataset;
use crate::io::permalink::PathChoices;
use crate::paths::ComparisonPath;
use crate::worker::{PathResponse, ResolvedNames};

/// A `PathResponse` with its data set, so that it can stay shown while an edited network is being opened.
pub(crate) struct ShownPaths {
    pub(crate) path_response: PathResponse,
    pub(crate) dataset: Arc<Dataset>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct PathsState {
    pub(crate) ends: RwSignal<[Option<String>; 2]>,
    /// The query that the ends came with, or `None` once the user has chosen an end.
    pub(crate) ends_given_for: StoredValue<Option<Vec<String>>>,
    /// The first and last snapshot, or `None` until the user chooses them.
    pub(crate) span: RwSignal<Option<[usize; 2]>>,
    pub(crate) alternative: RwSignal<Option<ComparisonPath>>,
    pub(crate) shows_dummies: RwSignal<bool>,
    /// The shown step of Dijkstra's search, or `None` while the search is closed.
    pub(crate) search_step: RwSignal<Option<usize>>,
    /// The step of the path's journey that is drawn while it is exported as an animation.
    pub(crate) journey_step: RwSignal<Option<usize>>,
    pub(crate) is_editing: RwSignal<bool>,
    /// The text entered for one end while the worker resolves it, or an error if it names no single vertex.
    pub(crate) entered: RwSignal<Option<(usize, Result<String, ResolvedNames>)>>,

    pub(crate) is_finding_paths: RwSignal<bool>,
    pub(crate) shown_paths: RwSignal<Option<Arc<ShownPaths>>>,
    /// Why there are no paths to show.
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

    /// Sets the source (`end` 0) or the target. Choosing the vertex that is at the other end swaps the two.
    pub(crate) fn set_end(self, end: usize, name: Option<String>) {
        self.ends_given_for.set_value(None);
        self.entered.set(None);
        self.alternative.write().take_if(|alternative| *alternative == ComparisonPath::Back);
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

    /// Asks for another path, or with `None` for the shortest-fastest. Only that one has a search to step through.
    pub(crate) fn ask_for(self, alternative: Option<ComparisonPath>) {
        self.search_step.set(None);
        self.alternative.set(alternative);
    }

    /// Drops ends that came with another query, so that the page opens on this one's vertices.
    pub(crate) fn follow_query(self, query: &[String]) {
        if self.ends_given_for.write_value().take_if(|given_for| given_for != query).is_some() {
            self.ends.set([None, None]);
        }
    }

    pub(crate) fn swap(self) {
        if let [_, to @ Some(_)] = self.ends.get_untracked() {
            self.set_end(0, to);
        }
    }

    /// The indices of the shown step and of the last one, once the search has been recorded.
    pub(crate) fn step(self) -> Option<(usize, usize)> {
        let last = self.shown_paths.get()?.path_response.search.len().checked_sub(1)?;
        Some((self.search_step.get()?.min(last), last))
    }
}
