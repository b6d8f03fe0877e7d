//! Back and Next buttons with a slider, for a solver trace or Dijkstra's search.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

/// Steps through a recording, with a sentence for each step. `place` holds the indices of the shown and last steps.
#[component]
pub(crate) fn Stepper(
    place: Signal<(usize, usize)>,
    step: RwSignal<Option<usize>>,
    sentence: Signal<String>,
) -> impl IntoView {
    let (index, last) = (move || place.get().0, move || place.get().1);
    let go_to = move |index: usize| step.set(Some(index.min(last())));
    let slide = move |event: Event| go_to(event_target::<HtmlInputElement>(&event).value_as_number() as usize - 1);
    view! {
        <div class="stepper slider">
            <button aria-disabled=move || (index() == 0).to_string() on:click=move |_| go_to(index().saturating_sub(1))>"Back"</button>
            <button class="primary" aria-disabled=move || (index() == last()).to_string() on:click=move |_| go_to(index() + 1)>"Next"</button>
            // The browser clamps a value to the range in force, so a new range must come first.
            <input type="range" aria-label="Step" min="1" prop:max=move || last() + 1 prop:value=move || index() + 1 on:input=slide />
            <span class="hint">{move || format!("{} of {}", index() + 1, last() + 1)}</span>
        </div>
        <p class="step" role="status">{sentence}</p>
    }
}
