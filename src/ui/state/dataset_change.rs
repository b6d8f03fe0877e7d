//! Updates the session when data has been opened: which choices and results are kept, and which are reset.

use std::num::NonZeroUsize;
use std::sync::Arc;

use leptos::prelude::*;

use super::data_source::DataSource;
use super::dataset::{Dataset, LoadReason};
use super::session::Session;
use crate::io::permalink::{CommunityChoices, UserChoices};
use crate::network::{EditableNetwork, TimeAxis};
use crate::shared_sort::SharedSort;
use crate::ui::window_memory::{WindowChoice, WindowMemory};
use crate::worker::{MOST_DRAWN_WHOLE, NetworkOverview, ResultCache, SearchMatches, SuggestedQuery};

impl Session {
    pub(crate) fn show_dataset(self, mut source: DataSource, reason: LoadReason, overview: Arc<NetworkOverview>) {
        let before = self.dataset.get_untracked();
        if let (Some(metadata), [_]) = (&overview.report.metadata, &source.files[..]) {
            source.take_name(metadata);
        }
        let is_cut_alike = |before: &&Arc<Dataset>| {
            before.axis().width == overview.axis.width && before.axis().clock.agrees_with(overview.axis.clock)
        };
        let extended = before.as_ref().filter(is_cut_alike).filter(|_| reason == LoadReason::Extended);
        // Contacts may have been added before the shown window, which shifts the snapshot indices.
        let moved = |position: usize| overview.axis.bins.binary_search(extended?.axis().bins.get(position)?).ok();
        let window =
            moved(untrack(|| self.community.window())).filter(|_| self.community.timeline.read_untracked().is_some());
        let span = self.paths.span.get_untracked().and_then(|[first, last]| Some([moved(first)?, moved(last)?]));
        self.community.result_cache.set_value(extended.zip(self.community.timeline.write().take()).map(
            |(before, timeline)| {
                let (bins, fingerprints) = (before.axis().bins.clone(), before.overview.fingerprints.clone());
                (timeline.query, ResultCache { bins, fingerprints, results: timeline.results })
            },
        ));
        self.community.clear_answers();
        self.community.halted.set(None);
        self.network.frame.set(None);
        self.awaited_link.set(None);
        // On another axis the same snapshot index means another time.
        match before.as_ref().filter(|before| !before.axis().has_same_times(&overview.axis)) {
            Some(before) if reason == LoadReason::NewBinning => self.carry_window(before.axis(), &overview.axis),
            Some(_) => {
                self.window_memory.set_value(WindowMemory::default());
                self.community.picked_window.set(window);
                self.paths.span.set(span);
                self.network.spread_since.update(|since| *since = moved(*since).unwrap_or(0));
            }
            None => {}
        }
        match (reason, &overview.drawing) {
            (LoadReason::NewNetwork, _) => self.reset_for_new_network(source.choices.clone(), &overview),
            (LoadReason::Edited, Some(drawing)) => self.forget_all_but(drawing),
            (LoadReason::Extended, _) => {
                [self.editor.past, self.editor.future].iter().for_each(|versions| versions.write().clear())
            }
            _ => {}
        }
        if let Some(choices) = self.pending_choices.write_value().take().filter(|_| reason != LoadReason::NewNetwork) {
            self.apply_choices(choices);
        }
        let snapshots = NonZeroUsize::new(overview.axis.len()).unwrap_or(NonZeroUsize::MIN);
        self.settings.update(|settings| settings.window = settings.window.min(snapshots));
        self.dataset.set(Some(Arc::new(Dataset { source, overview })));
    }

    fn carry_window(self, from: &TimeAxis, to: &TimeAxis) {
        let choice = WindowChoice {
            first: self.community.picked_window.get_untracked(),
            length: self.settings.read_untracked().window.get(),
            span: self.paths.span.get_untracked(),
        };
        let WindowChoice { first, length, span } = self.window_memory.write_value().carry(choice, from, to);
        self.community.picked_window.set(first);
        self.settings.write().window = NonZeroUsize::new(length).unwrap_or(NonZeroUsize::MIN);
        self.paths.span.set(span);
        self.network.spread_since.update(|since| *since = from.translate_start(*since, to));
        self.settings.update(|settings| {
            let limit = settings.rules.max_wait;
            settings.rules.max_wait = limit.and_then(|limit| from.translate_length(limit, to)).or(limit);
        });
    }

    fn reset_for_new_network(self, choices: Option<UserChoices>, overview: &NetworkOverview) {
        self.community.suggested.set(if choices.is_some() { Vec::new() } else { overview.suggestion.query.clone() });
        let SuggestedQuery { query, window_length, window } = &overview.suggestion;
        self.apply_choices(choices.unwrap_or_else(|| UserChoices {
            community: CommunityChoices { window: Some(*window), ..CommunityChoices::default() },
            study: self.experiments.design.get_untracked(),
            ..UserChoices::new(query, *window_length)
        }));
        self.experiments.study_results.set(None);
        self.search_text.set(String::new());
        self.matches.set(SearchMatches::default());
        self.community.reset_for_new_network();
        self.network.reset_for_new_network();

        let (paths, editor) = (self.paths, self.editor);
        paths.entered.set(None);
        paths.shown_paths.set(None);
        paths.refusal.set(None);
        // A network this small is drawn whole in any case, so turning editing on changes nothing in the picture.
        paths.is_editing.set(overview.vertices.max(overview.axis.len()) <= MOST_DRAWN_WHOLE);
        editor.past.write().clear();
        editor.future.write().clear();
        editor.problem.set(None);
    }

    /// Drops the vertices that an edit has removed from the query, the selection and the path's ends.
    fn forget_all_but(self, drawing: &EditableNetwork) {
        let is_gone = |name: &mut String| drawing.index_of(name).is_none();
        self.query.write().retain_mut(|name| !is_gone(name));
        self.network.selection.write().retain_mut(|name| !is_gone(name));
        self.community.picked_vertex.write().take_if(is_gone);
        self.paths.ends.update(|ends| {
            ends.iter_mut().for_each(|end| drop(end.take_if(is_gone)));
            ends.shared_sort_by_key(Option::is_none);
        });
    }
}
