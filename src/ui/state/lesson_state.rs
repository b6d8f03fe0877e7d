//! The state of a request that only the lessons make: to score a given set of vertices.

use leptos::prelude::*;

use crate::worker::SetScore;

#[derive(Clone, Copy, Default)]
pub(crate) struct LessonState {
    pub(crate) scored: RwSignal<Option<Vec<String>>>,
    pub(crate) set_score: RwSignal<Option<SetScore>>,
}

impl LessonState {
    pub(crate) fn is_scoring(self) -> bool {
        let is_unscored = |members| self.set_score.read().as_ref().is_none_or(|score| score.members != members);
        self.scored.get().is_some_and(is_unscored)
    }
}
