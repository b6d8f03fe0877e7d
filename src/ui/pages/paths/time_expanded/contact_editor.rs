//! Adds and removes contacts in the time-expanded graph, by pointer, touch and key.

use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

use crate::network::NetworkEdit;
use crate::text::listed;
use crate::ui::components::pointer_in_picture;
use crate::ui::layout::PathTimeExpandedLayout;
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;
use crate::worker::IndexedHop;

/// A row and a snapshot.
type GridCell = (usize, usize);

#[derive(Clone, Copy)]
pub(crate) struct ContactEditor {
    session: Session,
    main_worker: MainWorker,
    pub(super) is_on: Signal<bool>,
    cursor: RwSignal<Option<GridCell>>,
    /// The first end of the contact that is being made.
    pub(super) anchor: RwSignal<Option<GridCell>>,
    /// The dot on which the pointer is held down.
    pub(super) grip: RwSignal<Option<GridCell>>,
}

impl ContactEditor {
    pub(crate) fn new(is_on: Signal<bool>) -> Self {
        let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
        let contact_editor = Self {
            session,
            main_worker,
            is_on,
            cursor: RwSignal::default(),
            anchor: RwSignal::default(),
            grip: RwSignal::default(),
        };
        // When the rows or columns change, the selected cell would mean another dot, so the selection is cleared.
        let grid = Memo::new(move |_| {
            session.paths.shown_paths.get().map(|shown| {
                (shown.path_response.names[..shown.path_response.rows].to_vec(), shown.path_response.columns.clone())
            })
        });
        Effect::watch(move || grid.track(), move |(), _, _| contact_editor.clear_selection(), false);
        contact_editor
    }

    /// The dot that was last touched, if it is still there.
    pub(crate) fn cursor(self) -> Option<GridCell> {
        let path_response = &self.session.paths.shown_paths.get()?.path_response;
        self.cursor
            .get()
            .filter(|(row, snapshot)| *row < path_response.rows && path_response.columns.contains(snapshot))
    }

    pub(crate) fn clear_selection(self) {
        [self.cursor, self.anchor, self.grip].iter().for_each(|dot| dot.set(None));
    }

    pub(super) fn toggle(self, hop: IndexedHop) {
        let Some(shown) = self.session.paths.shown_paths.get_untracked() else { return };
        self.anchor.set(None);
        self.main_worker.edit(&NetworkEdit::Toggle(
            [hop.from, hop.to].map(|row| shown.path_response.names[row].clone()),
            hop.snapshot,
        ));
    }

    fn tap(self, dot: GridCell) {
        match self.anchor.get_untracked() {
            Some(anchor) if anchor == dot => self.anchor.set(None),
            Some((from, snapshot)) if snapshot == dot.1 => self.toggle(IndexedHop { from, to: dot.0, snapshot }),
            _ => self.anchor.set(Some(dot)),
        }
    }

    pub(super) fn press(self, event: &PointerEvent, layout: &PathTimeExpandedLayout) {
        let near = pointer_in_picture(event).and_then(|at| layout.copy_near(at));
        let dot = near
            .filter(|&(_, is_on_dot)| is_on_dot && self.is_on.get_untracked() && event.button() == 0)
            .map(|(dot, _)| dot);
        self.grip.set(dot);
        if dot.is_some() {
            self.cursor.set(dot);
        }
    }

    /// Returns false if no dot is held.
    pub(super) fn drag(self, event: &PointerEvent, layout: &PathTimeExpandedLayout) -> bool {
        let Some((_, snapshot)) = self.grip.get_untracked() else { return false };
        let under = pointer_in_picture(event).and_then(|at| layout.copy_near(at));
        if let Some(((row, _), _)) = under.filter(|((row, _), _)| self.cursor.get_untracked() != Some((*row, snapshot)))
        {
            self.cursor.set(Some((row, snapshot)));
        }
        true
    }

    pub(super) fn release(self) {
        let Some((held, (to, _))) = self.grip.get_untracked().zip(self.cursor.get_untracked()) else { return };
        self.grip.set(None);
        if held.0 == to { self.tap(held) } else { self.toggle(IndexedHop { from: held.0, to, snapshot: held.1 }) }
    }

    pub(super) fn key(self, event: &KeyboardEvent) {
        let Some(shown) = self.session.paths.shown_paths.get_untracked().filter(|_| self.is_on.get_untracked()) else {
            return;
        };
        let (path_response, cursor) = (&shown.path_response, untrack(|| self.cursor()));
        let go = |down: isize, right: isize| {
            let moved = cursor.map_or((0, 0), |(row, snapshot)| {
                let column = path_response.columns.partition_point(|&column| column < snapshot);
                (row.saturating_add_signed(down), column.saturating_add_signed(right))
            });
            self.cursor.set(Some((
                moved.0.min(path_response.rows - 1),
                path_response.columns[moved.1.min(path_response.columns.len() - 1)],
            )));
        };
        match (event.key().as_str(), event.ctrl_key() || event.meta_key()) {
            ("z", true) if !event.shift_key() => self.main_worker.undo(),
            ("z" | "Z" | "y", true) => self.main_worker.redo(),
            _ if event.alt_key() => return,
            ("ArrowUp", false) => go(-1, 0),
            ("ArrowDown", false) => go(1, 0),
            ("ArrowLeft", false) => go(0, -1),
            ("ArrowRight", false) => go(0, 1),
            ("Enter" | " ", false) => cursor.map_or_else(|| go(0, 0), |dot| self.tap(dot)),
            ("Escape", false) => self.anchor.set(None),
            _ => return,
        }
        event.prevent_default();
    }

    /// Says where the cursor is and what to do next. A screen reader announces it too.
    pub(super) fn status(self) -> Option<String> {
        let Some((row, snapshot)) = self.cursor() else {
            return self
                .is_on
                .get()
                .then(|| "Drag between two dots of a column to add or remove a contact.".to_owned());
        };
        self.session.with_captions(|captions| {
            let here = captions
                .path_response
                .contacts
                .iter()
                .filter(|hop| hop.snapshot == snapshot && [hop.from, hop.to].contains(&row));
            let met: Vec<_> = here.map(|hop| captions.name(hop.from + hop.to - row)).collect();
            let met = if met.is_empty() { "nobody".to_owned() } else { listed(&met) };
            let next = self.anchor.get().filter(|anchor| anchor.0 < captions.path_response.rows).map(|anchor| {
                format!(" Pick another dot in the column of {} to add or remove their contact.", captions.copy(anchor))
            });
            Some(format!("{} meets {met}.{}", captions.copy((row, snapshot)), next.unwrap_or_default()))
        })
    }
}
