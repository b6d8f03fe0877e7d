//! What the parts of the Learn page share.

use std::collections::BTreeSet;

use leptos::prelude::*;

use crate::io::project_file::ProjectMetadata;
use crate::ui::lessons::Lesson;
use crate::ui::state::DataSource;

/// The lessons whose tasks are done.
#[derive(Clone, Copy, Default)]
pub(crate) struct PassedLessons(pub(super) RwSignal<BTreeSet<Lesson>>);

/// What the parts of a lesson share.
#[derive(Clone, Copy)]
pub(super) struct LessonContext {
    pub(super) lesson: Lesson,
    pub(super) is_embedded: bool,
}

pub(super) fn lesson_source(lesson: Lesson) -> DataSource {
    let metadata = ProjectMetadata {
        title: format!("Lesson {}", lesson.number()),
        unit: Some("day".to_owned()),
        ..ProjectMetadata::default()
    };
    DataSource::drawn(metadata, lesson.drawing(), Some(lesson.choices()))
}
