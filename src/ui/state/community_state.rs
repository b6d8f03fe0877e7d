//! The Community page's state: the user's selections, the status of the tracking job, and its results.

use std::sync::Arc;

use leptos::prelude::*;

use crate::community::Question;
use crate::io::permalink::{CommunityChoices, CommunityView};
use crate::tracking::Query;
use crate::ui::components::show_if_above;
use crate::ui::layout::{CommunityTimeline, VertexPositions};
use crate::worker::{
    ConnectorCurve, ResolvedNames, ResultCache, SolverComparison, SolverTrace, VertexGroup, WindowDetail,
};

#[derive(Clone, Default, PartialEq)]
pub(crate) enum TrackingStatus {
    #[default]
    Idle,
    /// The request has been sent, but no result is back yet. The last job's pictures are still shown.
    Sent,
    Running,
    Halted,
    Refused(String),
}

/// A graph's vertex positions, and the vertices that they were arranged for.
#[derive(Clone, Copy, Default)]
pub(crate) struct GraphPositions {
    pub(crate) places: StoredValue<VertexPositions>,
    pub(crate) arranged_for: StoredValue<Option<Vec<String>>>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct CommunityState {
    /// Text that was entered, waiting for the worker to say which vertex it means.
    pub(crate) entered: RwSignal<Vec<String>>,
    /// The worker's response to the last entered text, kept to report the names that were corrected or not found.
    pub(crate) unmatched: RwSignal<ResolvedNames>,
    /// The group that was clicked in a legend, while the worker lists its vertices.
    pub(crate) clicked_group: RwSignal<Option<String>>,
    /// The groups that the query held whole when the worker last looked, and any added since.
    pub(crate) whole_groups: RwSignal<Vec<VertexGroup>>,
    /// The text of "Try any vertex" while the worker resolves it, or an error if it names no single vertex.
    pub(crate) pending_trial_vertex: RwSignal<Option<Result<String, ResolvedNames>>>,
    /// The suggested query. It counts as a suggestion for as long as the query equals it.
    pub(crate) suggested: RwSignal<Vec<String>>,

    pub(crate) job: RwSignal<TrackingStatus>,
    /// A query that the user stopped. It is not sent again until they ask.
    pub(crate) halted: RwSignal<Option<Query>>,
    pub(crate) timeline: RwSignal<Option<CommunityTimeline>>,
    /// The results from before contacts were added, held until they are sent to the worker.
    pub(crate) result_cache: StoredValue<Option<(Query, ResultCache)>>,
    /// How many of the timeline's windows came from `result_cache`, or `None` if the job had no cache.
    pub(crate) reused: RwSignal<Option<usize>>,
    pub(crate) detail: RwSignal<Option<Arc<WindowDetail>>>,
    pub(crate) comparison: RwSignal<Option<SolverComparison>>,
    pub(crate) curve: RwSignal<Option<Arc<ConnectorCurve>>>,

    /// A lesson is about the paper's community, even when its query is one vertex.
    pub(crate) is_in_lesson: StoredValue<bool>,
    /// The query that `picked_window` was last found to suit, or was given with.
    pub(crate) window_picked_for: StoredValue<Vec<String>>,
    pub(crate) picked_window: RwSignal<Option<usize>>,
    pub(crate) picked_pair: RwSignal<Option<[String; 2]>>,
    pub(crate) picked_vertex: RwSignal<Option<String>>,
    pub(crate) view: RwSignal<CommunityView>,
    pub(crate) shows_context: RwSignal<bool>,
    pub(crate) graph_positions: GraphPositions,
    /// The shown step of the solver trace, or `None` while the trace is closed.
    pub(crate) trace_step: RwSignal<Option<usize>>,
    pub(crate) trace: RwSignal<Option<Arc<SolverTrace>>>,
}

impl CommunityState {
    pub(crate) fn choices(self) -> CommunityChoices {
        CommunityChoices {
            window: self.picked_window.get(),
            picked_vertex: self.picked_vertex.get(),
            picked_pair: self.picked_pair.get(),
            view: self.view.get(),
            shows_context: self.shows_context.get(),
            trace_step: self.trace_step.get(),
        }
    }

    pub(crate) fn apply_choices(self, choices: CommunityChoices) {
        self.picked_window.set(choices.window);
        self.picked_vertex.set(choices.picked_vertex);
        self.picked_pair.set(choices.picked_pair);
        self.view.set(choices.view);
        self.shows_context.set(choices.shows_context);
        self.trace_step.set(choices.trace_step);
    }

    pub(crate) fn reset_for_new_network(self) {
        self.graph_positions.places.set_value(VertexPositions::default());
        self.graph_positions.arranged_for.set_value(None);
        self.pending_trial_vertex.set(None);
        self.clicked_group.set(None);
        self.whole_groups.set(Vec::new());
        self.unmatched.set(ResolvedNames::default());
    }

    pub(crate) fn draw_path(self, pair: [String; 2]) {
        self.picked_pair.set(Some(pair));
        self.view.set(CommunityView::TimeExpanded);
        self.trace_step.set(None);
        show_if_above(".community");
    }

    pub(crate) fn is_solving(self) -> bool {
        matches!(*self.job.read(), TrackingStatus::Sent | TrackingStatus::Running)
    }

    pub(crate) fn read_timeline<T>(self, read: impl FnOnce(&CommunityTimeline) -> T) -> Option<T> {
        self.timeline.with(|timeline| timeline.as_ref().map(read))
    }

    pub(crate) fn window_count(self) -> usize {
        self.read_timeline(|timeline| timeline.windows).unwrap_or(1)
    }

    /// The shown window: the one that the user picked, or else the one that the timeline opens on.
    pub(crate) fn window(self) -> usize {
        let picked = self.picked_window.get();
        self.read_timeline(|timeline| picked.unwrap_or_else(|| timeline.opening_window()).min(timeline.windows - 1))
            .unwrap_or(0)
    }

    /// Lets go of the picked window if a new query has no circle there. The user may still go back to it.
    pub(crate) fn leave_window_without_circle(self) {
        let (Some(timeline), Some(picked)) = (&*self.timeline.read_untracked(), self.picked_window.get_untracked())
        else {
            return;
        };
        let Some(result) = timeline.results.get(picked.min(timeline.windows - 1)) else { return };
        let before = std::mem::replace(&mut *self.window_picked_for.write_value(), timeline.query.vertices.clone());
        if timeline.is_circle() && result.edges == 0 && before != timeline.query.vertices {
            self.picked_window.set(None);
        }
    }

    /// The question of the pictures that are shown, which may be outdated.
    pub(crate) fn answered_question(self) -> Question {
        self.detail.read().as_ref().map(|detail| detail.result.question).unwrap_or_default()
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
        self.curve.set(None);
        self.trace.set(None);
    }
}
