//! What the parts of the Learn page share.

use std::collections::BTreeSet;

use leptos::prelude::*;

use crate::io::project_file::Cover;
use crate::ui::lessons::Lesson;
use crate::ui::state::Source;
/// The lessons whose tasks are done.
#[derive(Clone, Copy, Default)]
pub(crate) struct Passed(pub(super) RwSignal<BTreeSet<Lesson>>);

/// What the parts of a lesson share.
#[derive(Clone, Copy)]
pub(super) struct Classroom {
    pub(super) lesson: Lesson,
    pub(super) is_embedded: bool,
}

pub(super) fn source(lesson: Lesson) -> Source {
    let cover =
        Cover { title: format!("Lesson {}", lesson.number()), unit: Some("day".to_owned()), ..Cover::default() };
    Source::drawn(cover, lesson.sketch(), Some(lesson.question()))
}
