use std::num::NonZeroUsize;
use std::sync::Arc;

use leptos::prelude::*;

use super::dataset::{Dataset, PendingLoad};
use super::experiments_state::ExperimentsState;
use super::page_route::Page;
use super::paths_state::PathsState;
use crate::io::export::ShownResult;
use crate::io::permalink::{CommunityView, UserChoices};
use crate::paths::PathModel;
use crate::tracking::TrackSettings;
use crate::ui::captions::{headline, study_headline};
use crate::ui::components::show_if_above;
use crate::ui::layout::{CommunityTimeline, VertexPositions};
use crate::ui::worker_client::EditorState;
use crate::worker::{
    Request, ResolvedNames, ResultCache, SearchMatches, SetScore, SolverComparison, SolverTrace, WindowDetail,
};

#[derive(Clone, Default, PartialEq)]
pub(crate) enum TrackingStatus {
    #[default]
    Idle,
    /// Sent, with no window back yet. The last job's pictures are still up.
    Sent,
    Running,
    Halted,
    Refused(String),
}

/// Where a graph's vertices sit, and whom they were arranged for.
#[derive(Clone, Copy, Default)]
pub(crate) struct GraphPositions {
    pub(crate) places: StoredValue<VertexPositions>,
    pub(crate) arranged_for: StoredValue<Option<Vec<String>>>,
}

/// Everything that the page knows, as signals.
#[derive(Clone, Copy)]
pub(crate) struct Session {
    /// Only what this page shows is asked of the worker.
    pub(crate) page: RwSignal<Page>,
    pub(crate) dataset: RwSignal<Option<Arc<Dataset>>>,
    /// What is being downloaded or read from storage, with a key for this attempt.
    pub(crate) fetching: RwSignal<Option<(String, String)>>,
    /// To be posed once the binning that is on its way has arrived.
    pub(crate) pending_choices: StoredValue<Option<UserChoices>>,
    pub(crate) opening: RwSignal<Option<PendingLoad>>,
    pub(crate) share_read: RwSignal<f64>,
    pub(crate) failure: RwSignal<Option<String>>,
    pub(crate) worker_notice: RwSignal<Option<String>>,

    pub(crate) query: RwSignal<Vec<String>>,
    /// Its λ values count only while `adapts`, so that switching that off does not forget them.
    pub(crate) settings: RwSignal<TrackSettings>,
    pub(crate) adapts: RwSignal<bool>,
    pub(crate) search_text: RwSignal<String>,
    pub(crate) matches: RwSignal<SearchMatches>,
    /// Text that was entered, waiting for the worker to say which vertex it means.
    pub(crate) entered: RwSignal<Vec<String>>,
    /// What was last entered, for the pieces of it that name no one vertex.
    pub(crate) unmatched: RwSignal<ResolvedNames>,
    /// Text that was entered to be tried, while the worker looks for it; an error if it names no one vertex.
    pub(crate) trying: RwSignal<Option<Result<String, ResolvedNames>>>,
    /// The query that the page came up with, until the user has made it their own.
    pub(crate) suggested: RwSignal<Vec<String>>,

    pub(crate) job: RwSignal<TrackingStatus>,
    /// A request that was stopped, and is not to be sent again unasked.
    pub(crate) halted: RwSignal<Option<Request>>,
    pub(crate) timeline: RwSignal<Option<CommunityTimeline>>,
    /// The answers from before contacts were added, until the worker has been given them.
    pub(crate) result_cache: StoredValue<Option<(Request, ResultCache)>>,
    /// How many of the timeline's windows were taken from those. `None` for any other job.
    pub(crate) reused: RwSignal<Option<usize>>,
    pub(crate) detail: RwSignal<Option<Arc<WindowDetail>>>,
    pub(crate) comparison: RwSignal<Option<SolverComparison>>,

    pub(crate) picked_window: RwSignal<Option<usize>>,
    pub(crate) picked_pair: RwSignal<Option<[String; 2]>>,
    pub(crate) picked_vertex: RwSignal<Option<String>>,
    pub(crate) view: RwSignal<CommunityView>,
    pub(crate) shows_context: RwSignal<bool>,
    pub(crate) graph_positions: GraphPositions,
    /// The step on show; `None` while the trace is closed.
    pub(crate) trace_step: RwSignal<Option<usize>>,
    pub(crate) trace: RwSignal<Option<Arc<SolverTrace>>>,
    /// A set to score as it is.
    pub(crate) scored: RwSignal<Option<Vec<String>>>,
    pub(crate) set_score: RwSignal<Option<SetScore>>,

    pub(crate) paths: PathsState,
    pub(crate) editor: EditorState,
    pub(crate) experiments: ExperimentsState,
}

impl Session {
    pub(crate) fn new(page: Page) -> Self {
        Self {
            page: RwSignal::new(page),
            dataset: RwSignal::default(),
            fetching: RwSignal::default(),
            pending_choices: StoredValue::default(),
            opening: RwSignal::default(),
            share_read: RwSignal::default(),
            failure: RwSignal::default(),
            worker_notice: RwSignal::default(),
            query: RwSignal::default(),
            settings: RwSignal::new(TrackSettings::new(NonZeroUsize::MIN)),
            adapts: RwSignal::default(),
            search_text: RwSignal::default(),
            matches: RwSignal::default(),
            entered: RwSignal::default(),
            unmatched: RwSignal::default(),
            job: RwSignal::default(),
            halted: RwSignal::default(),
            timeline: RwSignal::default(),
            result_cache: StoredValue::default(),
            reused: RwSignal::default(),
            detail: RwSignal::default(),
            comparison: RwSignal::default(),
            picked_window: RwSignal::default(),
            picked_pair: RwSignal::default(),
            picked_vertex: RwSignal::default(),
            view: RwSignal::default(),
            trying: RwSignal::default(),
            suggested: RwSignal::default(),
            shows_context: RwSignal::default(),
            graph_positions: GraphPositions::default(),
            trace_step: RwSignal::default(),
            trace: RwSignal::default(),
            scored: RwSignal::default(),
            set_score: RwSignal::default(),
            paths: PathsState::default(),
            editor: EditorState::default(),
            experiments: ExperimentsState::default(),
        }
    }

    /// The question that the controls ask; `None` with an empty query.
    pub(crate) fn request(self) -> Option<Request> {
        let mut settings = self.settings.get();
        if !self.adapts.get() {
            (settings.lambda_in, settings.lambda_out) = (None, None);
        }
        Some(Request { query: self.query.get(), settings }).filter(|request| !request.query.is_empty())
    }

    pub(crate) fn add_to_query(self, name: String) {
        self.unmatched.set(ResolvedNames::default());
        if !self.query.read_untracked().contains(&name) {
            self.query.write().push(name);
        }
    }

    /// Whoever types names has a question of their own, so these replace a suggestion.
    pub(crate) fn add_typed(self, names: Vec<String>) {
        if !names.is_empty() && untrack(|| self.is_query_suggested()) {
            self.suggested.set(Vec::new());
            self.query.set(Vec::new());
            self.picked_window.set(None);
        }
        names.into_iter().for_each(|name| self.add_to_query(name));
    }

    pub(crate) fn remove_from_query(self, name: &str) {
        self.query.write().retain(|asked| asked != name);
    }

    pub(crate) fn is_query_suggested(self) -> bool {
        self.suggested.with(|suggested| !suggested.is_empty() && *suggested == *self.query.read())
    }

    pub(crate) fn draw_path(self, pair: [String; 2]) {
        self.picked_pair.set(Some(pair));
        self.view.set(CommunityView::TimeExpanded);
        self.trace_step.set(None);
        show_if_above(".community");
    }

    pub(crate) fn halt(self) {
        self.halted.set(untrack(|| self.request()));
    }

    pub(crate) fn is_solving(self) -> bool {
        matches!(*self.job.read(), TrackingStatus::Sent | TrackingStatus::Running)
    }

    pub(crate) fn path_model(self) -> PathModel {
        self.settings.read().path_model()
    }

    /// The answer on show, in a sentence.
    pub(crate) fn headline(self) -> Option<String> {
        match self.page.get() {
            Page::Paths => return self.with_captions(|captions| Some(captions.headline().0)),
            Page::Experiments => {
                return self.with_study_results(|study_results, _| Some(study_headline(study_results)?.0));
            }
            _ => {}
        }
        let (dataset, detail) = (self.dataset.get()?, self.detail.get()?);
        Some(format!("{}: {}", dataset.window_name(detail.result.first, detail.result.last), headline(&detail)))
    }

    pub(crate) fn asked(self) -> ShownResult {
        match self.page.get() {
            Page::Paths => ShownResult::Paths(self.span().unwrap_or_default()),
            Page::Experiments => ShownResult::Study,
            _ => ShownResult::Community,
        }
    }

    /// Whether the pictures on show are those of an earlier question.
    pub(crate) fn is_outdated(self) -> bool {
        self.timeline.read().is_some() && !self.is_answer_current()
    }

    pub(crate) fn is_busy(self) -> bool {
        let is_scoring = || {
            self.scored
                .get()
                .is_some_and(|members| self.set_score.read().as_ref().is_none_or(|card| card.members != members))
        };
        let is_working = match self.page.get() {
            Page::Paths => self.paths.is_finding_paths.get() || matches!(*self.paths.entered.read(), Some((_, Ok(_)))),
            Page::Experiments => self.is_studying(),
            _ => self.is_solving() || self.is_outdated() && *self.job.read() == TrackingStatus::Idle || is_scoring(),
        };
        is_working || self.opening.read().is_some() || self.fetching.read().is_some()
    }

    /// Whether the detail on show answers the present question, for the present window.
    pub(crate) fn is_answer_current(self) -> bool {
        let (window, request) = (self.window(), self.request());
        let is_current = |timeline: &CommunityTimeline| {
            Some(&timeline.request) == request.as_ref()
                && self
                    .detail
                    .read()
                    .as_ref()
                    .is_some_and(|detail| timeline.results.get(window) == Some(&detail.result))
        };
        self.read_timeline(is_current) == Some(true)
    }

    pub(crate) fn read_timeline<T>(self, read: impl FnOnce(&CommunityTimeline) -> T) -> Option<T> {
        self.timeline.with(|timeline| timeline.as_ref().map(read))
    }

    /// What one snapshot of the open data is called.
    pub(crate) fn unit(self) -> &'static str {
        self.dataset.get().map_or("snapshot", |dataset| dataset.unit())
    }

    pub(crate) fn window_count(self) -> usize {
        self.read_timeline(|timeline| timeline.windows).unwrap_or(1)
    }

    /// The window on show: the one picked, or until then the first in which anyone meets.
    pub(crate) fn window(self) -> usize {
        let picked = self.picked_window.get();
        self.read_timeline(|timeline| {
            picked.or_else(|| timeline.nearest_window_with_contacts(0)).unwrap_or(0).min(timeline.windows - 1)
        })
        .unwrap_or(0)
    }

    pub(crate) fn is_picked(self, name: &str) -> bool {
        self.picked_vertex.with(|picked| picked.as_deref() == Some(name))
    }

    pub(crate) fn toggle_vertex(self, name: &str) {
        self.picked_vertex.update(|picked| *picked = (picked.as_deref() != Some(name)).then(|| name.to_owned()));
    }

    pub(crate) fn clear_answers(self) {
        self.timeline.set(None);
        self.detail.set(None);
        self.comparison.set(None);
        self.trace.set(None);
    }
}
