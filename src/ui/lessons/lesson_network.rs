//! A lesson's network, ready for the solver. It is so small that the page can search it without the worker.

use super::lesson::Lesson;
use crate::network::{Contact, EditableNetwork, Snapshot, VertexId, Window, during_snapshot};
use crate::paths::{Path, PathModel};

#[derive(Clone)]
pub(crate) struct LessonNetwork {
    drawing: EditableNetwork,
    pub(super) unit: &'static str,
    pub(super) window: Window,
    pub(super) model: PathModel,
}

impl LessonNetwork {
    /// The network and the rules that the lesson opens with.
    pub(crate) fn of(lesson: Lesson) -> Self {
        Self::new(lesson.drawing(), lesson.unit(), lesson.choices().query.settings.path_model())
    }

    pub(super) fn new(drawing: EditableNetwork, unit: &'static str, model: PathModel) -> Self {
        Self { window: merged_window(&drawing, 1), drawing, unit, model }
    }

    /// The same contacts, in snapshots that are twice as wide.
    pub(super) fn widened(&self) -> Self {
        Self { window: merged_window(&self.drawing, 2), ..self.clone() }
    }

    pub(crate) fn under(&self, model: PathModel) -> Self {
        Self { model, ..self.clone() }
    }

    pub(super) fn people(&self) -> impl Iterator<Item = VertexId> + Clone + use<> {
        (0..self.drawing.vertices.len() as u32).map(VertexId)
    }

    pub(super) fn snapshots(&self) -> std::ops::Range<usize> {
        0..self.drawing.axis.len()
    }

    /// The name must be one of the lesson's own.
    pub(super) fn vertex(&self, name: &str) -> VertexId {
        VertexId(self.drawing.index_of(name).unwrap_or_default() as u32)
    }

    pub(super) fn name(&self, vertex: VertexId) -> &str {
        &self.drawing.vertices[vertex.index()].title
    }

    /// `on day 3`
    pub(super) fn during(&self, snapshot: usize) -> String {
        during_snapshot(&self.drawing.axis, self.unit, snapshot)
    }

    /// `Ada → Ben → Cal`
    pub(super) fn route(&self, path: &Path) -> String {
        let vertices = path.steps.iter().take(1).map(|step| step.from).chain(path.steps.iter().map(|step| step.to));
        vertices.map(|vertex| self.name(vertex)).collect::<Vec<_>>().join(" → ")
    }

    /// The contact by which news from `source` first reaches `target`.
    pub(super) fn first_heard(&self, source: VertexId, target: VertexId) -> Option<Contact> {
        self.model.earliest_arrivals(&self.window, source).into_iter().find(|contact| contact.to == target)
    }
}

/// All of a drawing, with each run of `width` snapshots merged into one.
fn merged_window(drawing: &EditableNetwork, width: usize) -> Window {
    let snapshot = |position: usize| {
        let own = drawing.contacts.iter().filter(|[snapshot, ..]| snapshot / width == position);
        let pairs: Vec<_> = own.map(|&[_, from, to]| (VertexId(from as u32), VertexId(to as u32))).collect();
        Snapshot::new(&pairs, false)
    };
    Window::new(0, (0..drawing.axis.len().div_ceil(width)).map(snapshot).collect::<Vec<_>>().iter())
}
