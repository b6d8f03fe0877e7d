//! The presenting mode, in which a lesson's figure fills the screen and the arrow keys step through it.

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use super::learner_state::LearnerState;
use crate::ui::components::{focus_if_dropped, watch_size};
use crate::ui::lessons::Lesson;
use crate::ui::state::Page;

/// A figure is enlarged until it would have less than this many of its own pixels across.
const LEAST_FIGURE_WIDTH: f64 = 720.0;
const LEAST_ZOOM: f64 = 0.7;
const BOTTOM_MARGIN: f64 = 8.0;

/// The switch for presenting, which also listens to the keys.
#[component]
pub(super) fn PresentButton(lesson: Lesson) -> impl IntoView {
    let is_presenting = expect_context::<LearnerState>().is_presenting;
    let keys = window_event_listener(ev::keydown, move |event| {
        if is_presenting.get() {
            match event.key().as_str() {
                "Escape" => is_presenting.set(false),
                "ArrowRight" | "PageDown" if is_free(&event) => step(&event, lesson, "next", 1),
                "ArrowLeft" | "PageUp" if is_free(&event) => step(&event, lesson, "back", -1),
                _ => {}
            }
        }
    });
    on_cleanup(move || keys.remove());
    view! {
        <span class="hint" hidden=move || !is_presenting.get()>"← → step · Esc leaves"</span>
        <button class="present" aria-pressed=move || is_presenting.get().to_string() on:click=move |_| is_presenting.set(!is_presenting.get())>"Present"</button>
    }
}

/// Whether neither a shortcut nor the focused control has a use for the key.
fn is_free(event: &KeyboardEvent) -> bool {
    let control = event_target::<Element>(event).closest("input:not([type=checkbox]), select").ok().flatten();
    control.is_none() && !(event.default_prevented() || event.alt_key() || event.ctrl_key() || event.meta_key())
}

/// Presses the figure's own Back or Next, or moves to another lesson if the figure has no such step.
fn step(event: &KeyboardEvent, lesson: Lesson, direction: &str, offset: isize) {
    event.prevent_default();
    let selector = format!(".figure [data-step={direction}]:not([aria-disabled=true])");
    match document().query_selector(&selector).ok().flatten() {
        Some(button) => button.unchecked_into::<HtmlElement>().click(),
        None => lesson.neighbour(offset).into_iter().for_each(|next| Page::Learn(next).visit()),
    }
    focus_if_dropped("h1");
}

/// While presenting, zooms its children so that the figure among them just fits the screen.
#[component]
pub(super) fn FittedToScreen(children: Children) -> impl IntoView {
    let (is_presenting, node) = (expect_context::<LearnerState>().is_presenting, NodeRef::<Div>::new());
    let screen = |size: Result<wasm_bindgen::JsValue, _>| size.ok().and_then(|size| size.as_f64()).unwrap_or(1.0);
    let widest = move || (screen(window().inner_width()) / LEAST_FIGURE_WIDTH).max(1.0);
    let zoom = RwSignal::new(widest());
    // The zoom only ever falls, since a change of zoom changes the layout that it was measured from.
    let fit = move |frame: &Element| {
        let Some(figure) = frame.query_selector(".figure, .takeaways").ok().flatten() else { return };
        let bottom = figure.get_bounding_client_rect().bottom() + window().scroll_y().unwrap_or(0.0);
        let share = (screen(window().inner_height()) - BOTTOM_MARGIN) / bottom;
        if is_presenting.get_untracked() && share < 1.0 {
            request_animation_frame(move || {
                zoom.try_update(|zoom| *zoom = (*zoom * share - 0.01).max(LEAST_ZOOM));
            });
        }
    };
    watch_size(node, fit);
    let resizes = window_event_listener(ev::resize, move |_| zoom.set(widest()));
    on_cleanup(move || resizes.remove());
    view! {
        <div class="lesson" node_ref=node style:zoom=move || if is_presenting.get() { zoom.get().to_string() } else { String::new() }>{children()}</div>
    }
}
