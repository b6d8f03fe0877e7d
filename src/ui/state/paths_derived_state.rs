//! The `Session` methods that need both the Paths page's state and the shared state.

use leptos::prelude::*;

use super::paths_state::ShownPaths;
use super::session::Session;
use crate::paths::Alpha;
use crate::ui::captions::PathCaptions;
use crate::worker::PathRequest;

/// The default span ends at about this many contacts, since a search of all snapshots could run out of memory.
const MOST_CONTACTS_AT_FIRST: usize = 2_000_000;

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
            query: if ends[0].is_none() { self.query.get() } else { Vec::new() },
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

    /// Calls `read` with the captions of the shown `PathResponse`. One that holds for every α is read at the current α.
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
