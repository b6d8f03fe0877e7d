//! Edits a small network. Each version is opened as a data set, so undo opens an earlier one.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::MainWorker;
use crate::io::permalink::UserChoices;
use crate::io::project_file::ProjectMetadata;
use crate::network::{EditableNetwork, NetworkEdit};
use crate::ui::state::{DataSource, LoadReason, Page};

impl MainWorker {
    pub(crate) fn start_blank(self) {
        let choices = UserChoices::new(&["A", "D"], 3).between("A", "D");
        let metadata = ProjectMetadata { title: "Your network".to_owned(), ..ProjectMetadata::default() };
        self.open_network(DataSource {
            is_edited: true,
            ..DataSource::drawn(metadata, EditableNetwork::blank(["A", "B", "C", "D"], 3), Some(choices))
        });
        self.session.page.set(Page::Paths);
    }

    /// The editable network, including edits that the worker has not loaded yet. Returns `None` if the network is too
    /// large to edit, or if something other than an edit is being loaded.
    pub(crate) fn drawing(self) -> Option<Arc<EditableNetwork>> {
        match self.session.opening.get() {
            Some(opening) if opening.reason == LoadReason::Edited => opening.next.unwrap_or(opening.source).drawing,
            Some(_) => None,
            None => {
                let dataset = self.session.dataset.get()?;
                let read = dataset.overview.drawing.as_ref()?;
                // Only the drawing itself knows which way its undirected contacts were drawn.
                let drawn = dataset.source.drawing.as_deref().filter(|drawn| drawn.axis.has_same_times(&read.axis));
                Some(Arc::new(EditableNetwork { directed: read.directed, ..drawn.unwrap_or(read).clone() }))
            }
        }
    }

    pub(crate) fn edit(self, edit: &NetworkEdit) {
        let editor = self.session.editor;
        let Some((drawing, source)) = untrack(|| self.drawing().zip(self.session.latest_source())) else { return };
        let outcome = drawing.edited(edit);
        editor.problem.set(outcome.as_ref().err().map(ToString::to_string));
        if let Ok(drawing) = outcome {
            self.open_revision(source.edited(drawing));
            editor.past.write().push(DataSource { choices: Some(untrack(|| self.session.choices())), ..source });
            editor.future.write().clear();
        }
    }

    pub(crate) fn undo(self) {
        self.switch_version(self.session.editor.past, self.session.editor.future);
    }

    pub(crate) fn redo(self) {
        self.switch_version(self.session.editor.future, self.session.editor.past);
    }

    fn switch_version(self, source_stack: RwSignal<Vec<DataSource>>, target_stack: RwSignal<Vec<DataSource>>) {
        let Some(present) = untrack(|| self.session.latest_source()) else { return };
        let Some(mut version) = source_stack.write().pop() else { return };
        let (now, drawing) = untrack(|| (self.session.choices(), self.drawing()));
        let is_gone = |name: &String| drawing.as_ref().is_some_and(|drawing| drawing.index_of(name).is_none());
        // A vertex that comes back returns to the query and to the path's ends.
        let then = version
            .choices
            .take()
            .filter(|then| then.query.vertices.iter().chain(then.paths.ends.iter().flatten()).any(is_gone));
        self.session.pending_choices.set_value(then.map(|then| {
            let mut choices = now.clone();
            (choices.query.vertices, choices.paths.ends) = (then.query.vertices, then.paths.ends);
            choices
        }));
        version.binning.directed = present.binning.directed;
        target_stack.write().push(DataSource { choices: Some(now), ..present });
        self.session.editor.problem.set(None);
        self.open_revision(version);
    }
}
