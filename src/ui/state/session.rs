//! `Session`, which holds the state that all pages share and the state of each page.

use std::num::NonZeroUsize;
use std::sync::Arc;

use leptos::prelude::*;

use super::community_state::CommunityState;
use super::data_source::DataSource;
use super::dataset::{Dataset, LoadReason, PendingLoad};
use super::editor_undo_state::EditorUndoState;
use super::experiments_state::ExperimentsState;
use super::lesson_state::LessonState;
use super::network_state::NetworkState;
use super::page_route::Page;
use super::paths_state::PathsState;
use crate::io::permalink::{DataLocation, Permalink, UserChoices};
use crate::paths::PathModel;
use crate::tracking::{Query, TrackSettings};
use crate::ui::window_memory::WindowMemory;
use crate::worker::SearchMatches;

/// One open network, with the user's choices and the results. A lesson has a session of its own.
#[derive(Clone, Copy)]
pub(crate) struct Session {
    /// The open page. The worker is asked only for what this page shows.
    pub(crate) page: RwSignal<Page>,

    pub(crate) dataset: RwSignal<Option<Arc<Dataset>>>,
    /// The title of what is being downloaded or read from storage, and a key that identifies this attempt.
    pub(crate) fetching: RwSignal<Option<(String, String)>>,
    /// Choices to apply once the binning or edit that is being loaded has arrived.
    pub(crate) pending_choices: StoredValue<Option<UserChoices>>,
    /// A link whose data this browser lacks, while the user is asked for its file.
    pub(crate) awaited_link: RwSignal<Option<Permalink>>,
    pub(crate) opening: RwSignal<Option<PendingLoad>>,
    pub(crate) share_read: RwSignal<f64>,
    pub(crate) failure: RwSignal<Option<String>>,
    pub(crate) worker_notice: RwSignal<Option<String>>,

    pub(crate) query: RwSignal<Vec<String>>,
    /// Its λ values count only while `adapts`, so that switching that off does not forget them.
    pub(crate) settings: RwSignal<TrackSettings>,
    pub(crate) adapts: RwSignal<bool>,
    pub(crate) window_memory: StoredValue<WindowMemory>,
    pub(crate) search_text: RwSignal<String>,
    pub(crate) matches: RwSignal<SearchMatches>,

    pub(crate) community: CommunityState,
    pub(crate) network: NetworkState,
    pub(crate) paths: PathsState,
    pub(crate) editor: EditorUndoState,
    pub(crate) experiments: ExperimentsState,
    pub(crate) lesson: LessonState,
}

impl Session {
    pub(crate) fn new(page: Page) -> Self {
        Self {
            page: RwSignal::new(page),
            dataset: RwSignal::default(),
            fetching: RwSignal::default(),
            pending_choices: StoredValue::default(),
            awaited_link: RwSignal::default(),
            opening: RwSignal::default(),
            share_read: RwSignal::default(),
            failure: RwSignal::default(),
            worker_notice: RwSignal::default(),
            query: RwSignal::default(),
            settings: RwSignal::new(TrackSettings::new(NonZeroUsize::MIN)),
            adapts: RwSignal::default(),
            window_memory: StoredValue::default(),
            search_text: RwSignal::default(),
            matches: RwSignal::default(),
            community: CommunityState::default(),
            network: NetworkState::default(),
            paths: PathsState::default(),
            editor: EditorUndoState::default(),
            experiments: ExperimentsState::default(),
            lesson: LessonState::default(),
        }
    }

    pub(crate) fn path_model(self) -> PathModel {
        self.settings.read().path_model()
    }

    /// What one snapshot of the open data is called.
    pub(crate) fn unit(self) -> &'static str {
        self.dataset.get().map_or("snapshot", |dataset| dataset.unit())
    }

    pub(crate) fn choices(self) -> UserChoices {
        UserChoices {
            query: Query { id: None, vertices: self.query.get(), settings: self.settings.get() },
            adapts: self.adapts.get(),
            community: self.community.choices(),
            network: self.network.choices(),
            paths: self.paths.choices(),
            study: self.experiments.design.get(),
        }
    }

    pub(crate) fn apply_choices(self, UserChoices { query, adapts, community, network, paths, study }: UserChoices) {
        self.window_memory.set_value(WindowMemory::default());
        self.paths.ends_given_for.set_value(Some(query.vertices.clone()));
        self.community.window_picked_for.set_value(query.vertices.clone());
        self.query.set(query.vertices);
        self.settings.set(query.settings);
        self.adapts.set(adapts);
        self.community.apply_choices(community);
        self.network.apply_choices(network);
        self.paths.apply_choices(paths);
        self.experiments.design.set(study);
    }

    pub(crate) fn permalink(self) -> Option<Permalink> {
        let dataset = self.dataset.get()?;
        let (data, binning) = (Some(dataset.source.data.get()), Some(dataset.binning()));
        let file_name = Some(dataset.source.file_names()).filter(|_| matches!(data, Some(DataLocation::Work(_))));
        Some(Permalink {
            data,
            file_name,
            binning,
            choices: Some(self.choices()),
            ..Permalink::of_page(&self.page.get().route())
        })
    }

    /// The source of the open network, including any binning or edit that the worker has not finished loading.
    pub(crate) fn latest_source(self) -> Option<DataSource> {
        let revision = self.opening.get().filter(|opening| opening.reason != LoadReason::NewNetwork);
        revision
            .map(|opening| opening.next.unwrap_or(opening.source))
            .or_else(|| Some(self.dataset.get()?.source.clone()))
    }

    /// Switches from a lesson to the Community page, where the data that the user is opening can be seen.
    pub(crate) fn leave_lesson(self) {
        if matches!(self.page.get_untracked(), Page::Learn(_)) {
            self.page.set(Page::Community);
        }
    }
}
