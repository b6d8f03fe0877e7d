use leptos::prelude::*;

/// `zoom` gets −1 or 1. `can_zoom` says whether out, and in, would do anything.
#[component]
pub(crate) fn ZoomButtons(of: &'static str, zoom: Callback<i32>, can_zoom: Signal<[bool; 2]>) -> impl IntoView {
    let button = move |(side, way, sign): (usize, &str, &'static str)| {
        // Not `disabled`, which would take the focus away from a keyboard's user.
        view! { <button class="zoom" aria-label=format!("Zoom {way} {of}") aria-disabled=move || (!can_zoom.get()[side]).to_string() on:click=move |_| zoom.run(2 * side as i32 - 1)>{sign}</button> }
    };
    [(0, "out of", "−"), (1, "in on", "+")].map(button)
}
