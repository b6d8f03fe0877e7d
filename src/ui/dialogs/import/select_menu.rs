//! The drop-down menu that the import dialog uses.

use leptos::prelude::*;
use web_sys::{Event, HtmlSelectElement};

/// A `select` whose choices are identified by index. It is not generic, which keeps the download small.
pub(super) fn select_menu(
    name: String,
    choices: Vec<String>,
    chosen: usize,
    pick: Box<dyn Fn(usize)>,
) -> impl IntoView {
    let picked = move |event: Event| pick(event_target::<HtmlSelectElement>(&event).selected_index().max(0) as usize);
    let option = |(place, text): (usize, String)| view! { <option prop:selected=place == chosen>{text}</option> };
    view! { <select aria-label=name on:change=picked>{choices.into_iter().enumerate().map(option).collect_view()}</select> }
}
