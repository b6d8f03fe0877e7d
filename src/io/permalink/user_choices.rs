//! Everything that the user has chosen about a network: the query, and apart from it what each page shows.

use std::num::NonZeroUsize;

use crate::community::Question;
use crate::experiments::StudyDesign;
use crate::network::TimeAxis;
use crate::paths::ComparisonPath;
use crate::tracking::{Query, TrackSettings};

/// The size of a circle on the page, until the user sets one.
pub(crate) const DEFAULT_CIRCLE: usize = 12;

/// The question that the page answers about a query of this size. One vertex has no pairs, so it gets its circle.
pub(crate) fn shown_question(chosen: Question, query_size: usize) -> Question {
    if query_size == 1 && !chosen.is_circle() { Question::Circle(DEFAULT_CIRCLE) } else { chosen }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UserChoices {
    /// The query's λ values count only while `adapts` is on, so that switching that off does not forget them.
    pub(crate) query: Query,
    pub(crate) adapts: bool,
    pub(crate) community: CommunityChoices,
    pub(crate) network: NetworkChoices,
    pub(crate) paths: PathChoices,
    pub(crate) study: StudyDesign,
}

/// What the Community page shows. None of it changes an answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct CommunityChoices {
    /// The position of the first snapshot of the window that is shown.
    pub(crate) window: Option<usize>,
    pub(crate) picked_vertex: Option<String>,
    pub(crate) picked_pair: Option<[String; 2]>,
    pub(crate) view: CommunityView,
    /// Whether the nearest non-members are drawn.
    pub(crate) shows_context: bool,
    /// The step of the solver's trace that is shown.
    pub(crate) trace_step: Option<usize>,
}

/// What the Network page shows. Its window and its one picked vertex are the Community page's.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct NetworkChoices {
    /// The selection, if it has several vertices.
    pub(crate) selection: Vec<String>,
    pub(crate) group_pair: Option<[String; 2]>,
    pub(crate) overlay: OverlayKind,
    /// The snapshot in which a spread sets out.
    pub(crate) spread_since: usize,
}

/// What is drawn on top of the whole network.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum OverlayKind {
    #[default]
    Selection,
    Community,
    Path,
    Spread,
}

/// What the Paths page shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PathChoices {
    /// The source and the target.
    pub(crate) ends: [Option<String>; 2],
    /// The first and last snapshot that paths may use.
    pub(crate) span: Option<[usize; 2]>,
    pub(crate) alternative: Option<ComparisonPath>,
    pub(crate) shows_dummies: bool,
    /// The step of Dijkstra's search that is shown.
    pub(crate) search_step: Option<usize>,
}

/// The form in which the community is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum CommunityView {
    #[default]
    Graph,
    TimeExpanded,
    Table,
}

impl UserChoices {
    pub(crate) fn new(vertices: &[impl AsRef<str>], window_length: usize) -> Self {
        let fixed = TrackSettings::new(NonZeroUsize::new(window_length).unwrap_or(NonZeroUsize::MIN));
        let settings = TrackSettings { lambda_in: NonZeroUsize::new(2), lambda_out: NonZeroUsize::new(3), ..fixed };
        let (community, network, paths, study) = Default::default();
        Self { query: Query::new(vertices, settings), adapts: false, community, network, paths, study }
    }

    pub(crate) fn between(mut self, from: &str, to: &str) -> Self {
        self.paths.ends = [Some(from.to_owned()), Some(to.to_owned())];
        self
    }

    /// The settings, with the λ values only if they count.
    pub(crate) fn settings_in_force(&self) -> TrackSettings {
        if self.adapts { self.query.settings } else { self.query.settings.without_adapting() }
    }

    /// The settings of the answer that the Community page shows.
    pub(crate) fn shown_settings(&self) -> TrackSettings {
        self.settings_in_force().asking(shown_question(self.query.settings.question, self.query.vertices.len()))
    }

    /// Keeps the window and the span at the same times on another axis. Where those have no snapshot, they are unset.
    pub(crate) fn move_to_axis(&mut self, from: &TimeAxis, to: &TimeAxis) {
        let translate = |span: Option<[usize; 2]>| from.translate(span?, to);
        self.community.window = translate(self.window_span(from.len())).map(|[first, _]| first);
        self.network.spread_since = from.translate_start(self.network.spread_since, to);
        self.paths.span = translate(self.path_span(from.len()));
    }

    /// The first and last snapshot of the window that the Community page shows, in a network of this many.
    ///
    /// A window that was lengthened after it was picked may run past the end. The page then shows the last one.
    pub(crate) fn window_span(&self, snapshots: usize) -> Option<[usize; 2]> {
        let length = self.query.settings.window.get().min(snapshots);
        self.community.window.map(|first| first.min(snapshots - length)).map(|first| [first, first + length - 1])
    }

    /// The first and last snapshot that the Paths page searches, in a network of this many.
    pub(crate) fn path_span(&self, snapshots: usize) -> Option<[usize; 2]> {
        self.paths.span.map(|span| span.map(|position| position.min(snapshots - 1)))
    }
}
