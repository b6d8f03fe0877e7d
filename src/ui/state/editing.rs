//! Editing a small network. Each version is opened as a data set, so undoing is opening an earlier one.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Page, Reason, Source, Supervisor};
use crate::network::{Edit, Sketch};
use crate::question::Question;

#[derive(Clone, Copy, Default)]
pub(in crate::ui) struct Editor {
    pub(in crate::ui) past: RwSignal<Vec<Source>>,
    pub(in crate::ui) future: RwSignal<Vec<Source>>,
    /// Why the last edit was refused.
    pub(in crate::ui) problem: RwSignal<Option<String>>,
    /// Edited networks that other data has since replaced.
    pub(in crate::ui) shelf: RwSignal<Vec<Source>>,
}

impl Supervisor {
    pub(in crate::ui) fn start_blank(self) {
        let question = Question::new(&["A", "D"], 3).between("A", "D");
        self.open_network(Source::drawn("Your network", Sketch::blank(["A", "B", "C", "D"], 3), None, Some(question)));
        Page::Paths.visit();
    }

    pub(in crate::ui) fn take_from_shelf(self, place: usize) {
        let shelf = self.session.editor.shelf;
        if place < shelf.read_untracked().len() {
            let source = shelf.write().remove(place);
            self.open_network(source);
        }
    }

    /// With the edits that the worker has yet to take in. `None` if it is too large, or other data is on its way.
    pub(in crate::ui) fn sketch(self) -> Option<Arc<Sketch>> {
        match self.session.opening.get() {
            Some(opening) if opening.reason == Reason::Edited => opening.next.unwrap_or(opening.source).sketch,
            Some(_) => None,
            None => self.session.dataset.get()?.overview.sketch.clone().map(Arc::new),
        }
    }

    pub(in crate::ui) fn edit(self, edit: &Edit) {
        let editor = self.session.editor;
        let Some((sketch, source)) = untrack(|| self.sketch().zip(self.session.latest_source())) else { return };
        let outcome = sketch.edited(edit);
        editor.problem.set(outcome.as_ref().err().map(ToString::to_string));
        if let Ok(sketch) = outcome {
            self.revise(source.edited(sketch));
            editor.past.write().push(source);
            editor.future.write().clear();
        }
    }

    pub(in crate::ui) fn undo(self) {
        self.travel(self.session.editor.past, self.session.editor.future);
    }

    pub(in crate::ui) fn redo(self) {
        self.travel(self.session.editor.future, self.session.editor.past);
    }

    fn travel(self, to: RwSignal<Vec<Source>>, from: RwSignal<Vec<Source>>) {
        let Some(present) = untrack(|| self.session.latest_source()) else { return };
        let Some(version) = to.write().pop() else { return };
        from.write().push(present);
        self.session.editor.problem.set(None);
        self.revise(version);
    }
}
