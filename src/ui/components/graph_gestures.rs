//! Dragging a vertex, and panning and zooming, by pointer, touch and key.

use leptos::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent, TouchEvent, WheelEvent};

use super::svg_parts::pointer_in_picture;
use crate::ui::layout::{GraphCamera, Point, VertexPositions};

/// A pointer that moves less than this is making a click.
const SLACK: f64 = 4.0;
const FINGER_SLACK: f64 = 10.0;
const KEY_STEP: f64 = 40.0;
const ZOOM_STEP: f64 = 1.5;

#[derive(Clone)]
struct DragState {
    /// The dragged vertex, or `None` if the background is dragged.
    vertex: Option<String>,
    last: Point,
    has_moved: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct GraphGestures {
    pub(crate) camera: RwSignal<GraphCamera>,
    /// Notified when a drag has changed the vertex positions.
    pub(crate) moved: Trigger,
    pub(crate) size: StoredValue<Point>,
    places: StoredValue<VertexPositions>,
    grip: StoredValue<Option<DragState>>,
}

fn vertex_under(event: &Event) -> Option<String> {
    event_target::<Element>(event).closest(".vertex").ok()??.get_attribute("data-name")
}

impl GraphGestures {
    pub(crate) fn new(places: StoredValue<VertexPositions>) -> Self {
        Self {
            camera: RwSignal::default(),
            moved: Trigger::new(),
            size: StoredValue::default(),
            places,
            grip: StoredValue::default(),
        }
    }

    pub(crate) fn press(self, event: &PointerEvent) {
        let vertex = vertex_under(event);
        self.grip.set_value(pointer_in_picture(event).map(|last| DragState { vertex, last, has_moved: false }));
    }

    /// Whether the last press became a drag, and so was no click.
    pub(crate) fn has_dragged(self) -> bool {
        self.grip.read_value().as_ref().is_some_and(|grip| grip.has_moved)
    }

    /// Scrolling would cancel the drag of a vertex, and `touch-action` has no effect on a part of an SVG.
    pub(crate) fn start_touch(self, event: &TouchEvent) {
        if vertex_under(event).is_some() {
            event.prevent_default();
        }
    }

    /// Returns the vertex that was tapped, for which `start_touch` has prevented the click.
    /// A touch that cannot be cancelled has only stopped a scroll.
    pub(crate) fn end_touch(self, event: &TouchEvent) -> Option<String> {
        let grip = self.grip.write_value().take()?;
        vertex_under(event).filter(|_| !grip.has_moved && event.cancelable())
    }

    pub(crate) fn drag(self, event: &PointerEvent) {
        let (Some(grip), Some(now)) =
            (self.grip.get_value().filter(|_| event.buttons() == 1), pointer_in_picture(event))
        else {
            return self.grip.set_value(None);
        };
        let by = Point { x: now.x - grip.last.x, y: now.y - grip.last.y };
        let slack = if event.pointer_type() == "touch" { FINGER_SLACK } else { SLACK };
        if !grip.has_moved && by.x.hypot(by.y) < slack {
            return;
        }
        // With the pointer captured by the picture, letting go does not count as a click on the vertex.
        if let Ok(Some(picture)) = event_target::<Element>(event).closest("svg") {
            picture.set_pointer_capture(event.pointer_id()).ok();
        }
        let (camera, size) = (self.camera.get_untracked(), self.size.get_value());
        match &grip.vertex {
            Some(name) => {
                self.places.write_value().pin(name, camera.place(now, size));
                self.moved.notify();
            }
            None => self.camera.set(camera.panned(by, size)),
        }
        self.grip.set_value(Some(DragState { last: now, has_moved: true, ..grip }));
    }

    /// Zooms only with Ctrl or Cmd held, which is also how a pinch is reported. The bare wheel scrolls the page.
    pub(crate) fn wheel(self, event: &WheelEvent) {
        if let Some(at) = pointer_in_picture(event).filter(|_| event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            let factor = (-event.delta_y().clamp(-50.0, 50.0) / 150.0).exp();
            self.camera.update(|camera| *camera = camera.zoomed(factor, at, self.size.get_value()));
        }
    }

    pub(crate) fn zoom(self, steps: i32) {
        let size = self.size.get_value();
        self.camera.update(|camera| {
            *camera = camera.zoomed(ZOOM_STEP.powi(steps), Point { x: size.x / 2.0, y: size.y / 2.0 }, size)
        });
    }

    pub(crate) fn key(self, event: &KeyboardEvent) {
        let pan = |x: f64, y: f64| {
            self.camera.update(|camera| {
                *camera = camera.panned(Point { x: x * KEY_STEP, y: y * KEY_STEP }, self.size.get_value())
            })
        };
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() => return,
            "+" | "=" => self.zoom(1),
            "-" => self.zoom(-1),
            "0" => self.camera.set(GraphCamera::default()),
            "ArrowLeft" => pan(1.0, 0.0),
            "ArrowRight" => pan(-1.0, 0.0),
            "ArrowUp" => pan(0.0, 1.0),
            "ArrowDown" => pan(0.0, -1.0),
            _ => return,
        }
        event.prevent_default();
    }
}
