//! Pans and zooms the time-expanded graph. Panning is the browser's own scrolling, which redraws nothing.

use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent, WheelEvent};

const ZOOMS: [f64; 2] = [0.3, 3.0];
const ZOOM_STEP: f64 = 1.4;

#[derive(Clone, Copy)]
pub(super) struct Viewport {
    pub(super) node: NodeRef<Div>,
    pub(super) zoom: RwSignal<f64>,
}

impl Viewport {
    pub(super) fn new() -> Self {
        Self { node: NodeRef::new(), zoom: RwSignal::new(1.0) }
    }

    pub(super) fn can_zoom(self) -> [bool; 2] {
        [self.zoom.get() > ZOOMS[0], self.zoom.get() < ZOOMS[1]]
    }

    pub(super) fn zoom_in(self, steps: i32) {
        self.scale(ZOOM_STEP.powi(steps));
    }

    /// Zooms by `factor`, keeping what is in the middle where it is.
    fn scale(self, factor: f64) {
        let Some(node) = self.node.get_untracked() else { return };
        let half = f64::from(node.client_width()) / 2.0;
        let middle = (f64::from(node.scroll_left()) + half) / f64::from(node.scroll_width());
        self.zoom.update(|zoom| *zoom = (*zoom * factor).clamp(ZOOMS[0], ZOOMS[1]));
        request_animation_frame(move || node.set_scroll_left((middle * f64::from(node.scroll_width()) - half) as i32));
    }

    /// Zooms only with Ctrl or Cmd held. Browsers also report a pinch as a wheel event with Ctrl.
    pub(super) fn wheel(self, event: &WheelEvent) {
        if event.ctrl_key() || event.meta_key() {
            event.prevent_default();
            self.scale((-event.delta_y().clamp(-50.0, 50.0) / 200.0).exp());
        }
    }

    pub(super) fn key(self, event: &KeyboardEvent) {
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() => {}
            "+" | "=" => self.zoom_in(1),
            "-" => self.zoom_in(-1),
            "0" => self.zoom.set(1.0),
            _ => {}
        }
    }

    /// Pans with the mouse. The browser already scrolls for a finger.
    pub(super) fn drag(self, event: &PointerEvent) {
        if let Some(node) =
            self.node.get_untracked().filter(|_| event.buttons() == 1 && event.pointer_type() == "mouse")
        {
            node.set_scroll_left(node.scroll_left() - event.movement_x());
            node.set_scroll_top(node.scroll_top() - event.movement_y());
        }
    }

    /// Scrolls no further than it takes to have this stretch in view, or else its start.
    pub(super) fn reveal(self, [left, right]: [f64; 2], gutter: f64) {
        let Some(node) = self.node.get_untracked() else { return };
        request_animation_frame(move || {
            let least = right + gutter - f64::from(node.client_width());
            node.set_scroll_left(f64::from(node.scroll_left()).max(least).min(left) as i32);
        });
    }

    pub(super) fn reveal_row(self, y: f64) {
        const CLEARANCE: f64 = 60.0;
        if let Some(node) = self.node.get_untracked() {
            let least = y + CLEARANCE - f64::from(node.client_height());
            node.set_scroll_top(f64::from(node.scroll_top()).max(least).min(y - CLEARANCE) as i32);
        }
    }
}
