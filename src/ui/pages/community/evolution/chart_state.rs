//! The zoom, size and selected window that the parts of the evolution chart share.

use leptos::prelude::*;
use web_sys::{Element, PointerEvent, WheelEvent};

use crate::community::Question;
use crate::ui::components::pointer_in_picture;
use crate::ui::layout::{EvolutionColumns, EvolutionZoom};
use crate::ui::state::Session;

/// What the parts of the chart share.
#[derive(Clone, Copy)]
pub(super) struct EvolutionChartState {
    pub(super) session: Session,
    pub(super) width: RwSignal<f64>,
    pub(super) zoom: RwSignal<EvolutionZoom>,
    pub(super) columns: Memo<Option<EvolutionColumns>>,
    pub(super) window: Memo<usize>,
    pub(super) windows: Memo<usize>,
    pub(super) question: Memo<Question>,
}

impl EvolutionChartState {
    pub(super) fn new(session: Session) -> Self {
        let (width, zoom) = (RwSignal::new(900.0), RwSignal::new(EvolutionZoom::default()));
        let (window, windows) =
            (Memo::new(move |_| session.community.window()), Memo::new(move |_| session.community.window_count()));
        Effect::new(move || {
            let (window, windows) = (window.get(), windows.get());
            zoom.maybe_update(|zoom| std::mem::replace(zoom, zoom.following(window, windows)) != *zoom);
        });
        let columns = Memo::new(move |_| {
            session.community.read_timeline(|timeline| EvolutionColumns::new(timeline, zoom.get(), width.get()))
        });
        let question = Memo::new(move |_| {
            session.community.read_timeline(|timeline| timeline.query.settings.question).unwrap_or_default()
        });
        Self { session, width, zoom, columns, window, windows, question }
    }

    pub(super) fn pick(self, window: usize) {
        self.session.community.picked_window.set(Some(window.min(self.windows.get_untracked() - 1)));
    }

    pub(super) fn scrub(self, event: &PointerEvent) {
        let under = pointer_in_picture(event).filter(|_| event.buttons() == 1);
        let Some(window) = under.and_then(|at| self.columns.get_untracked()?.window_at(at.x)) else { return };
        // A longer headline moves the chart, and the drag must go on though the pointer is then off it.
        if let (true, Ok(Some(picture))) =
            (event.type_() == "pointerdown", event_target::<Element>(event).closest("svg"))
        {
            picture.set_pointer_capture(event.pointer_id()).ok();
        }
        self.pick(window);
    }

    /// Zooms around the shown window.
    pub(super) fn zoom_by(self, factor: f64) {
        self.zoom.update(|zoom| *zoom = zoom.scaled(factor, self.window.get_untracked(), self.windows.get_untracked()));
    }

    /// Zooms only with Ctrl or Cmd held. Browsers also report a pinch as a wheel event with Ctrl.
    pub(super) fn wheel(self, event: &WheelEvent) {
        let under = pointer_in_picture(event).filter(|_| event.ctrl_key() || event.meta_key());
        if let Some(anchor) = under.and_then(|at| self.columns.get_untracked()?.window_at(at.x)) {
            event.prevent_default();
            let factor = if event.delta_y() < 0.0 { 1.25 } else { 0.8 };
            self.zoom.update(|zoom| *zoom = zoom.scaled(factor, anchor, self.windows.get_untracked()));
        }
    }

    pub(super) fn window_length(self) -> usize {
        self.session.community.read_timeline(|timeline| timeline.query.settings.window.get()).unwrap_or(1)
    }

    pub(super) fn window_name(self, window: usize) -> Option<String> {
        Some(self.session.dataset.get()?.window_name(window, window + self.window_length() - 1))
    }

    /// The band that highlights the shown window, behind a part of the chart.
    pub(super) fn band(self) -> Option<impl IntoView + use<>> {
        let (x, width) = self.columns.read().as_ref()?.band(self.window.get())?;
        Some(view! { <rect class="band" x=x width=width height="100%" /> })
    }
}
