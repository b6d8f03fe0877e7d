//! Adding and removing contacts, by pointer, touch and key.

use crate::network::Edit;
use crate::text::listed;
use crate::ui::components::pointer_in_picture;
use crate::ui::layout::UnrolledLayout;
use crate::ui::state::Session;
use crate::ui::worker_client::Supervisor;
use crate::worker::Hop;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

/// A row and a snapshot.
type Dot = (usize, usize);

#[derive(Clone, Copy)]
pub(crate) struct Pen {
    session: Session,
    supervisor: Supervisor,
    pub(super) is_on: Signal<bool>,
    cursor: RwSignal<Option<Dot>>,
    /// The first end of the contact that is being made.
    pub(super) anchor: RwSignal<Option<Dot>>,
    /// The dot on which the pointer is held down.
    pub(super) grip: RwSignal<Option<Dot>>,
}

impl Pen {
    pub(crate) fn new(is_on: Signal<bool>) -> Self {
        let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
        let pen = Self {
            session,
            supervisor,
            is_on,
            cursor: RwSignal::default(),
            anchor: RwSignal::default(),
            grip: RwSignal::default(),
        };
        // With other rows or columns, the same place would be another dot.
        let grid = Memo::new(move |_| {
            session
                .paths
                .surveyed
                .get()
                .map(|shown| (shown.survey.names[..shown.survey.rows].to_vec(), shown.survey.columns.clone()))
        });
        Effect::watch(move || grid.track(), move |(), _, _| pen.lift(), false);
        pen
    }

    /// The dot that was last touched, if it is still there.
    pub(crate) fn cursor(self) -> Option<Dot> {
        let survey = &self.session.paths.surveyed.get()?.survey;
        self.cursor.get().filter(|(row, snapshot)| *row < survey.rows && survey.columns.contains(snapshot))
    }

    pub(crate) fn lift(self) {
        [self.cursor, self.anchor, self.grip].iter().for_each(|dot| dot.set(None));
    }

    pub(super) fn toggle(self, hop: Hop) {
        let Some(shown) = self.session.paths.surveyed.get_untracked() else { return };
        self.anchor.set(None);
        self.supervisor
            .edit(&Edit::Toggle([hop.from, hop.to].map(|row| shown.survey.names[row].clone()), hop.snapshot));
    }

    fn tap(self, dot: Dot) {
        match self.anchor.get_untracked() {
            Some(anchor) if anchor == dot => self.anchor.set(None),
            Some((from, snapshot)) if snapshot == dot.1 => self.toggle(Hop { from, to: dot.0, snapshot }),
            _ => self.anchor.set(Some(dot)),
        }
    }

    pub(super) fn press(self, event: &PointerEvent, layout: &UnrolledLayout) {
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
    pub(super) fn drag(self, event: &PointerEvent, layout: &UnrolledLayout) -> bool {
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
        if held.0 == to { self.tap(held) } else { self.toggle(Hop { from: held.0, to, snapshot: held.1 }) }
    }

    pub(super) fn key(self, event: &KeyboardEvent) {
        let Some(shown) = self.session.paths.surveyed.get_untracked().filter(|_| self.is_on.get_untracked()) else {
            return;
        };
        let (survey, cursor) = (&shown.survey, untrack(|| self.cursor()));
        let go = |down: isize, right: isize| {
            let moved = cursor.map_or((0, 0), |(row, snapshot)| {
                let column = survey.columns.partition_point(|&column| column < snapshot);
                (row.saturating_add_signed(down), column.saturating_add_signed(right))
            });
            self.cursor
                .set(Some((moved.0.min(survey.rows - 1), survey.columns[moved.1.min(survey.columns.len() - 1)])));
        };
        match (event.key().as_str(), event.ctrl_key() || event.meta_key()) {
            ("z", true) if !event.shift_key() => self.supervisor.undo(),
            ("z" | "Z" | "y", true) => self.supervisor.redo(),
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

    /// Where the pen is and what to do next, which is also what a screen reader says.
    pub(super) fn status(self) -> Option<String> {
        let Some((row, snapshot)) = self.cursor() else {
            return self
                .is_on
                .get()
                .then(|| "Drag between two dots of a column to add or remove a contact.".to_owned());
        };
        self.session.tell(|tale| {
            let here =
                tale.survey.contacts.iter().filter(|hop| hop.snapshot == snapshot && [hop.from, hop.to].contains(&row));
            let met: Vec<_> = here.map(|hop| tale.name(hop.from + hop.to - row)).collect();
            let met = if met.is_empty() { "nobody".to_owned() } else { listed(&met) };
            let next = self.anchor.get().filter(|anchor| anchor.0 < tale.survey.rows).map(|anchor| {
                format!(" Pick another dot in the column of {} to add or remove their contact.", tale.copy(anchor))
            });
            Some(format!("{} meets {met}.{}", tale.copy((row, snapshot)), next.unwrap_or_default()))
        })
    }
}
