//! A row of buttons that switches between the views of a card.

use leptos::prelude::*;

/// A button for each tab. The one whose value is in `shown` is pressed.
#[component]
pub(crate) fn Tabs<T: Copy + PartialEq + Send + Sync + 'static>(
    name: &'static str,
    tabs: Vec<(T, &'static str)>,
    shown: RwSignal<T>,
) -> impl IntoView {
    let tab = move |(form, name): (T, &'static str)| {
        view! { <button aria-pressed=move || (shown.get() == form).to_string() on:click=move |_| shown.set(form)>{name}</button> }
    };
    view! { <div class="tabs" role="group" aria-label=name>{tabs.into_iter().map(tab).collect_view()}</div> }
}
