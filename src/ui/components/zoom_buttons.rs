//! The − and + buttons of a picture that can be zoomed.

use leptos::prelude::*;

/// `zoom` is called with −1 or 1. `can_zoom` says whether zooming out, and zooming in, would have an effect.
#[component]
pub(crate) fn ZoomButtons(of: &'static str, zoom: Callback<i32>, can_zoom: Signal<[bool; 2]>) -> impl IntoView {
    let button = move |(side, way, sign): (usize, &str, &'static str)| {
        // `disabled` is not used, because it would take the focus away from a keyboard user.
        view! { <button class="zoom" aria-label=format!("Zoom {way} {of}") aria-disabled=move || (!can_zoom.get()[side]).to_string() on:click=move |_| zoom.run(2 * side as i32 - 1)>{sign}</button> }
    };
    [(0, "out of", "−"), (1, "in on", "+")].map(button)
}
