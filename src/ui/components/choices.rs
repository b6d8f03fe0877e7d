use leptos::prelude::*;

/// Buttons of which one is pressed.
#[component]
pub(in crate::ui) fn Tabs<T: Copy + PartialEq + Send + Sync + 'static>(
    name: &'static str,
    tabs: Vec<(T, &'static str)>,
    shown: RwSignal<T>,
) -> impl IntoView {
    let tab = move |(form, name): (T, &'static str)| {
        view! { <button aria-pressed=move || (shown.get() == form).to_string() on:click=move |_| shown.set(form)>{name}</button> }
    };
    view! { <div class="tabs" role="group" aria-label=name>{tabs.into_iter().map(tab).collect_view()}</div> }
}

/// The option of a list that an arrow key leads to; `None` for any other key.
pub(in crate::ui) fn option_after(key: &str, active: Option<usize>, count: usize) -> Option<usize> {
    match key {
        "ArrowDown" if count > 0 => Some(active.map_or(0, |index| (index + 1) % count)),
        "ArrowUp" if count > 0 => Some((active.unwrap_or(0) + count - 1) % count),
        _ => None,
    }
}
