//! Everything that the user has chosen about a network, as one value.

use std::num::NonZeroUsize;

use crate::engine::Suggestion;
use crate::tracking::TrackSettings;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Question {
    pub(crate) query: Vec<String>,
    /// Its λ values count only while `adapts`, so that switching that off does not forget them.
    pub(crate) settings: TrackSettings,
    pub(crate) adapts: bool,
    /// The window on show.
    pub(crate) window: Option<usize>,
    /// The step on show of how the community was found.
    pub(crate) trace_step: Option<usize>,
    /// A path's source and target.
    pub(crate) ends: [Option<String>; 2],
    pub(crate) shows_dummies: bool,
    /// The step on show of the search for the path.
    pub(crate) search_step: Option<usize>,
}

impl Question {
    pub(crate) fn new(query: &[impl ToString], window_length: usize) -> Self {
        let fixed = TrackSettings::new(NonZeroUsize::new(window_length).unwrap_or(NonZeroUsize::MIN));
        Self {
            query: query.iter().map(ToString::to_string).collect(),
            settings: TrackSettings { lambda_in: NonZeroUsize::new(2), lambda_out: NonZeroUsize::new(3), ..fixed },
            adapts: false,
            window: None,
            trace_step: None,
            ends: [None, None],
            shows_dummies: false,
            search_step: None,
        }
    }

    pub(crate) fn suggested(Suggestion { query, window_length, window }: &Suggestion) -> Self {
        Self { window: Some(*window), ..Self::new(query, *window_length) }
    }

    pub(crate) fn between(self, from: &str, to: &str) -> Self {
        Self { ends: [Some(from.to_owned()), Some(to.to_owned())], ..self }
    }
}
