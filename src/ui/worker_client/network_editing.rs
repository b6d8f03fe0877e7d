//! Editing a small network. Each version is opened as a data set, so undoing is opening an earlier one.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::Supervisor;
use crate::io::permalink::Question;
use crate::io::project_file::Cover;
use crate::network::{Edit, Sketch};
use crate::ui::state::{Page, Reason, Source};

#[derive(Clone, Copy, Default)]
pub(crate) struct Editor {
    pub(crate) past: RwSignal<Vec<Source>>,
    pub(crate) future: RwSignal<Vec<Source>>,
    /// Why the last edit was refused.
    pub(crate) problem: RwSignal<Option<String>>,
}

impl Supervisor {
    pub(crate) fn start_blank(self) {
        let question = Question::new(&["A", "D"], 3).between("A", "D");
        let cover = Cover { title: "Your network".to_owned(), ..Cover::default() };
        self.open_network(Source {
            is_edited: true,
            ..Source::drawn(cover, Sketch::blank(["A", "B", "C", "D"], 3), Some(question))
        });
        self.session.page.set(Page::Paths);
    }

    /// With the edits that the worker has yet to take in. `None` if it is too large, or other data is on its way.
    pub(crate) fn sketch(self) -> Option<Arc<Sketch>> {
        match self.session.opening.get() {
            Some(opening) if opening.reason == Reason::Edited => opening.next.unwrap_or(opening.source).sketch,
            Some(_) => None,
            None => {
                let dataset = self.session.dataset.get()?;
                let read = dataset.overview.sketch.as_ref()?;
                // Only the drawing itself knows which way its undirected contacts were drawn.
                let drawn = dataset.source.sketch.as_deref().filter(|drawn| drawn.axis == read.axis);
                Some(Arc::new(Sketch { directed: read.directed, ..drawn.unwrap_or(read).clone() }))
            }
        }
    }

    pub(crate) fn edit(self, edit: &Edit) {
        let editor = self.session.editor;
        let Some((sketch, source)) = untrack(|| self.sketch().zip(self.session.latest_source())) else { return };
        let outcome = sketch.edited(edit);
        editor.problem.set(outcome.as_ref().err().map(ToString::to_string));
        if let Ok(sketch) = outcome {
            self.revise(source.edited(sketch));
            editor.past.write().push(Source { question: Some(untrack(|| self.session.question())), ..source });
            editor.future.write().clear();
        }
    }

    pub(crate) fn undo(self) {
        self.travel(self.session.editor.past, self.session.editor.future);
    }

    pub(crate) fn redo(self) {
        self.travel(self.session.editor.future, self.session.editor.past);
    }

    fn travel(self, to: RwSignal<Vec<Source>>, from: RwSignal<Vec<Source>>) {
        let Some(present) = untrack(|| self.session.latest_source()) else { return };
        let Some(mut version) = to.write().pop() else { return };
        let (now, sketch) = untrack(|| (self.session.question(), self.sketch()));
        let is_gone = |name: &String| sketch.as_ref().is_some_and(|sketch| sketch.place(name).is_none());
        // A vertex that comes back takes its place in the question again.
        let then =
            version.question.take().filter(|then| then.query.iter().chain(then.ends.iter().flatten()).any(is_gone));
        self.session.awaited.set_value(then.map(|Question { query, ends, .. }| Question {
            query,
            ends,
            ..now.clone()
        }));
        version.binning.directed = present.binning.directed;
        from.write().push(Source { question: Some(now), ..present });
        self.session.editor.problem.set(None);
        self.revise(version);
    }
}
