//! Everything that the user has chosen about a network, as one value.

use std::num::NonZeroUsize;

use crate::experiments::StudyDesign;
use crate::paths::ComparisonPath;
use crate::tracking::TrackSettings;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UserChoices {
    pub(crate) query: Vec<String>,
    /// Its λ values count only while `adapts`, so that switching that off does not forget them.
    pub(crate) settings: TrackSettings,
    pub(crate) adapts: bool,
    /// The window on show.
    pub(crate) window: Option<usize>,
    pub(crate) picked_vertex: Option<String>,
    pub(crate) picked_pair: Option<[String; 2]>,
    pub(crate) view: CommunityView,
    pub(crate) shows_context: bool,
    /// The step on show of how the community was found.
    pub(crate) trace_step: Option<usize>,

    /// A path's source and target.
    pub(crate) ends: [Option<String>; 2],
    /// The first and last snapshot that paths may use.
    pub(crate) span: Option<[usize; 2]>,
    pub(crate) alternative: Option<ComparisonPath>,
    pub(crate) shows_dummies: bool,
    /// The step on show of the search for the path.
    pub(crate) search_step: Option<usize>,

    pub(crate) study: StudyDesign,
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
    pub(crate) fn new(query: &[impl ToString], window_length: usize) -> Self {
        let fixed = TrackSettings::new(NonZeroUsize::new(window_length).unwrap_or(NonZeroUsize::MIN));
        Self {
            query: query.iter().map(ToString::to_string).collect(),
            settings: TrackSettings { lambda_in: NonZeroUsize::new(2), lambda_out: NonZeroUsize::new(3), ..fixed },
            adapts: false,
            window: None,
            picked_vertex: None,
            picked_pair: None,
            view: CommunityView::default(),
            shows_context: false,
            trace_step: None,
            ends: [None, None],
            span: None,
            alternative: None,
            shows_dummies: false,
            search_step: None,
            study: StudyDesign::default(),
        }
    }

    pub(crate) fn between(self, from: &str, to: &str) -> Self {
        Self { ends: [Some(from.to_owned()), Some(to.to_owned())], ..self }
    }

    /// With the λ values only if they count.
    pub(crate) fn settings_in_force(&self) -> TrackSettings {
        if self.adapts { self.settings } else { TrackSettings { lambda_in: None, lambda_out: None, ..self.settings } }
    }
}
