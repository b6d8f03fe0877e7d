//! What the parts of one lesson share.

use leptos::prelude::*;

use crate::io::project_file::ProjectMetadata;
use crate::ui::components::prefers_reduced_motion;
use crate::ui::lessons::Lesson;
use crate::ui::state::DataSource;

/// A step that stays the last one when the journey changes its length.
pub(super) const LAST_STEP: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(super) struct LessonContext {
    pub(super) lesson: Lesson,
    pub(super) is_embedded: bool,
    /// Whether the learner has made their prediction, or skipped it. Until then nothing may show the answer.
    pub(super) is_revealed: RwSignal<bool>,
    /// The shown step of the news's journey.
    pub(super) step: RwSignal<usize>,
    pub(super) is_playing: RwSignal<bool>,
}

impl LessonContext {
    pub(super) fn new(lesson: Lesson, is_embedded: bool) -> Self {
        let (is_revealed, step, is_playing) = Default::default();
        Self { lesson, is_embedded, is_revealed, step, is_playing }
    }

    /// Plays the journey from its start. For a learner who wants less motion, it shows the end instead.
    pub(super) fn replay(self) {
        let is_still = prefers_reduced_motion();
        self.step.set(if is_still { LAST_STEP } else { 0 });
        self.is_playing.set(!is_still);
    }

    pub(super) fn show_end(self) {
        self.is_playing.set(false);
        self.step.set(LAST_STEP);
    }

    pub(super) fn rewind(self) {
        self.is_playing.set(false);
        self.step.set(0);
    }

    pub(super) fn hide_answer(self) {
        self.rewind();
        self.is_revealed.set(false);
    }
}

pub(super) fn lesson_source(lesson: Lesson) -> DataSource {
    let metadata = ProjectMetadata {
        title: format!("Lesson {}", lesson.number()),
        unit: Some(lesson.unit().to_owned()),
        ..ProjectMetadata::default()
    };
    DataSource::drawn(metadata, lesson.drawing(), Some(lesson.choices()))
}
