//! What outlasts one lesson: the tasks that are done, and whether the lessons are being presented.

use std::collections::BTreeSet;

use leptos::prelude::*;

use crate::shared_sort::CollectByInserting;
use crate::ui::lessons::Lesson;

#[derive(Clone, Copy)]
pub(crate) struct LearnerState {
    passed: RwSignal<BTreeSet<Lesson>>,
    pub(super) is_presenting: RwSignal<bool>,
    /// Whether a lesson has been shown before, whose links may have taken the focus with them.
    pub(super) has_visited: StoredValue<bool>,
}

/// Each lesson has a key of its own, so that two tabs cannot undo each other. Released keys may not change.
fn storage_key(lesson: Lesson) -> String {
    format!("throughline/lesson/{}", lesson.slug())
}

/// `None` where the browser refuses storage. Tasks then stay done until the page is closed.
fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

impl LearnerState {
    pub(crate) fn load() -> Self {
        let is_stored = |&lesson: &Lesson| storage().and_then(|all| all.get_item(&storage_key(lesson)).ok()?).is_some();
        Self {
            passed: RwSignal::new(Lesson::all().filter(is_stored).collect_by_inserting()),
            is_presenting: RwSignal::new(false),
            has_visited: StoredValue::new(false),
        }
    }

    pub(super) fn has_passed(self, lesson: Lesson) -> bool {
        self.passed.read().contains(&lesson)
    }

    pub(super) fn pass(self, lesson: Lesson) {
        storage().and_then(|all| all.set_item(&storage_key(lesson), "done").ok());
        self.passed.write().insert(lesson);
    }

    pub(super) fn forget_tasks(self) {
        for lesson in Lesson::all() {
            storage().and_then(|all| all.remove_item(&storage_key(lesson)).ok());
        }
        self.passed.write().clear();
    }
}
