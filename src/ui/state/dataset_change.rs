//! What becomes of the question when data has been opened.

use std::num::NonZeroUsize;
use std::sync::Arc;

use leptos::prelude::*;

use super::data_source::DataSource;
use super::dataset::{Dataset, LoadReason};
use super::page_route::Page;
use super::session::Session;
use crate::io::permalink::{Permalink, UserChoices};
use crate::network::EditableNetwork;
use crate::ui::layout::VertexPositions;
use crate::worker::{MOST_DRAWN_WHOLE, NetworkOverview, ResolvedNames, ResultCache, SearchMatches, SuggestedQuery};

impl Session {
    /// That of the open network, with any binning or edit that is on its way.
    pub(crate) fn latest_source(self) -> Option<DataSource> {
        let revision = self.opening.get().filter(|opening| opening.reason != LoadReason::NewNetwork);
        revision
            .map(|opening| opening.next.unwrap_or(opening.source))
            .or_else(|| Some(self.dataset.get()?.source.clone()))
    }

    /// Goes where the data that the user is opening can be seen.
    pub(crate) fn leave_lesson(self) {
        if matches!(self.page.get_untracked(), Page::Learn(_)) {
            self.page.set(Page::Community);
        }
    }

    pub(crate) fn show_dataset(self, mut source: DataSource, reason: LoadReason, overview: Arc<NetworkOverview>) {
        let before = self.dataset.get_untracked();
        if let (Some(metadata), [_]) = (&overview.report.metadata, &source.files[..]) {
            source.take_name(metadata);
        }
        let is_cut_alike = |before: &&Arc<Dataset>| {
            (before.axis().width, before.axis().clock) == (overview.axis.width, overview.axis.clock)
        };
        let extended = before.as_ref().filter(is_cut_alike).filter(|_| reason == LoadReason::Extended);
        // Contacts may have been added before the window on show.
        let moved = |position: usize| overview.axis.bins.binary_search(extended?.axis().bins.get(position)?).ok();
        let window = moved(untrack(|| self.window())).filter(|_| self.timeline.read_untracked().is_some());
        let span = self.paths.span.get_untracked().and_then(|[first, last]| Some([moved(first)?, moved(last)?]));
        self.result_cache.set_value(extended.zip(self.timeline.write().take()).map(|(before, timeline)| {
            let (bins, fingerprints) = (before.axis().bins.clone(), before.overview.fingerprints.clone());
            (timeline.request, ResultCache { bins, fingerprints, results: timeline.results })
        }));
        self.clear_answers();
        self.halted.set(None);
        // A position means another time on another axis.
        if before.is_some_and(|before| *before.axis() != overview.axis) {
            self.picked_window.set(window);
            self.paths.span.set(span);
        }
        match (reason, &overview.drawing) {
            (LoadReason::NewNetwork, _) => self.reset_for_new_network(source.question.clone(), &overview),
            (LoadReason::Edited, Some(drawing)) => self.forget_all_but(drawing),
            (LoadReason::Extended, _) => {
                [self.editor.past, self.editor.future].iter().for_each(|versions| versions.write().clear())
            }
            _ => {}
        }
        if let Some(question) = self.pending_choices.write_value().take().filter(|_| reason != LoadReason::NewNetwork) {
            self.apply_choices(question);
        }
        let snapshots = NonZeroUsize::new(overview.axis.len()).unwrap_or(NonZeroUsize::MIN);
        self.settings.update(|settings| settings.window = settings.window.min(snapshots));
        self.dataset.set(Some(Arc::new(Dataset { source, overview })));
    }

    pub(crate) fn address(self) -> Option<Permalink> {
        let dataset = self.dataset.get()?;
        let (data, binning) = (Some(dataset.source.data.get()), Some(dataset.binning()));
        Some(Permalink {
            data,
            binning,
            question: Some(self.question()),
            ..Permalink::of_page(&self.page.get().route())
        })
    }

    pub(crate) fn question(self) -> UserChoices {
        UserChoices {
            query: self.query.get(),
            settings: self.settings.get(),
            adapts: self.adapts.get(),
            window: self.picked_window.get(),
            picked_vertex: self.picked_vertex.get(),
            picked_pair: self.picked_pair.get(),
            view: self.view.get(),
            shows_context: self.shows_context.get(),
            trace_step: self.trace_step.get(),
            span: self.paths.span.get(),
            alternative: self.paths.alternative.get(),
            ends: self.paths.ends.get(),
            shows_dummies: self.paths.shows_dummies.get(),
            search_step: self.paths.search_step.get(),
            study: self.experiments.design.get(),
        }
    }

    pub(crate) fn apply_choices(self, question: UserChoices) {
        self.query.set(question.query);
        self.settings.set(question.settings);
        self.adapts.set(question.adapts);
        self.picked_window.set(question.window);
        self.picked_vertex.set(question.picked_vertex);
        self.picked_pair.set(question.picked_pair);
        self.view.set(question.view);
        self.shows_context.set(question.shows_context);
        self.trace_step.set(question.trace_step);
        self.paths.span.set(question.span);
        self.paths.alternative.set(question.alternative);
        self.paths.ends.set(question.ends);
        self.paths.shows_dummies.set(question.shows_dummies);
        self.paths.search_step.set(question.search_step);
        self.experiments.design.set(question.study);
    }

    fn reset_for_new_network(self, question: Option<UserChoices>, overview: &NetworkOverview) {
        self.suggested.set(if question.is_some() { Vec::new() } else { overview.suggestion.query.clone() });
        let SuggestedQuery { query, window_length, window } = &overview.suggestion;
        self.apply_choices(question.unwrap_or_else(|| UserChoices {
            window: Some(*window),
            study: self.experiments.design.get_untracked(),
            ..UserChoices::new(query, *window_length)
        }));
        self.experiments.study_results.set(None);
        self.graph_positions.places.set_value(VertexPositions::default());
        self.graph_positions.arranged_for.set_value(None);
        self.trying.set(None);
        self.search_text.set(String::new());
        self.matches.set(SearchMatches::default());
        self.unmatched.set(ResolvedNames::default());

        let (paths, editor) = (self.paths, self.editor);
        paths.entered.set(None);
        paths.shown_paths.set(None);
        paths.refusal.set(None);
        // It is drawn whole in any case, so editing changes nothing in the picture.
        paths.is_editing.set(overview.vertices.max(overview.axis.len()) <= MOST_DRAWN_WHOLE);
        editor.past.write().clear();
        editor.future.write().clear();
        editor.problem.set(None);
    }

    /// Drops the vertices that an edit has removed from the question.
    fn forget_all_but(self, drawing: &EditableNetwork) {
        let is_gone = |name: &mut String| drawing.place(name).is_none();
        self.query.write().retain_mut(|name| !is_gone(name));
        self.picked_vertex.write().take_if(is_gone);
        self.paths.ends.update(|ends| {
            ends.iter_mut().for_each(|end| drop(end.take_if(is_gone)));
            ends.sort_by_key(Option::is_none);
        });
    }
}
