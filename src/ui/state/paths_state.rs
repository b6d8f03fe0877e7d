//! What the Paths page has been asked, and what it has to show.

use std::sync::Arc;

use leptos::prelude::*;

use super::dataset::Dataset;
use super::session::Session;
use crate::paths::{Alpha, ComparisonPath};
use crate::ui::captions::PathCaptions;
use crate::worker::{PathRequest, PathResponse, ResolvedNames};

/// The page opens on no more of a network than this, since a search of all its time could run out of memory.
const MOST_CONTACTS_AT_FIRST: usize = 2_000_000;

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

impl Session {
    /// The first and last snapshot that paths may use.
    pub(crate) fn span(self) -> Option<[usize; 2]> {
        let dataset = self.dataset.get()?;
        let fitting = || {
            let mut contacts = 0;
            let fits = |&&count: &&usize| {
                contacts += count;
                contacts - count < MOST_CONTACTS_AT_FIRST
            };
            [0, dataset.overview.activity.iter().take_while(fits).count() - 1]
        };
        Some(self.paths.span.get().unwrap_or_else(fitting).map(|end| end.min(dataset.axis().len() - 1)))
    }

    pub(crate) fn path_request(self) -> Option<PathRequest> {
        let (ends, records_search) = (self.paths.ends.get(), self.paths.search_step.read().is_some());
        let mut request = PathRequest {
            span: self.span()?,
            model: self.path_model(),
            alternative: self.paths.alternative.get(),
            draws_all: self.is_editing(),
            records_search,
            ends,
        };
        if request.holds_for_every_alpha() {
            request.model = request.model.with_alpha(Alpha::default());
        }
        Some(request)
    }

    pub(crate) fn is_editing(self) -> bool {
        self.paths.is_editing.get() && self.dataset.get().is_some_and(|dataset| dataset.overview.drawing.is_some())
    }

    /// Reads the survey on show. Where that holds for every α, it is told at the α of this very moment.
    pub(crate) fn with_captions<T>(self, read: impl FnOnce(PathCaptions) -> Option<T>) -> Option<T> {
        let ShownPaths { path_response, dataset } = &*self.paths.shown_paths.get()?;
        let request = &path_response.path_request;
        let model = if request.holds_for_every_alpha() {
            request.model.with_alpha(self.settings.read().alpha)
        } else {
            request.model
        };
        read(PathCaptions { path_response, axis: dataset.axis(), unit: dataset.unit(), model })
    }
}
