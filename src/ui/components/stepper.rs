//! Back and Next buttons with a slider, for a solver trace, Dijkstra's search or a lesson's animation.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use super::play_button::PlayButton;

/// Long enough to read a short sentence.
const STEP_MS: u32 = 1500;

/// Steps through a recording, with a sentence for each step. `place` holds the indices of the shown and last steps.
/// With `is_playing`, it can also step by itself.
#[component]
pub(crate) fn Stepper(
    place: Signal<(usize, usize)>,
    #[prop(into)] show: Callback<(usize,)>,
    sentence: Signal<String>,
    #[prop(optional_no_strip)] is_playing: Option<RwSignal<bool>>,
) -> impl IntoView {
    let (index, last) = (move || place.get().0, move || place.get().1);
    let go_to = move |index: usize| {
        is_playing.inspect(|is_playing| is_playing.set(false));
        show.run((index.min(last()),));
    };
    let slide = move |event: Event| go_to(event_target::<HtmlInputElement>(&event).value_as_number() as usize - 1);
    let play_button = is_playing.map(|is_playing| {
        let on_tick =
            Callback::new(move |()| if index() < last() { show.run((index() + 1,)) } else { is_playing.set(false) });
        let on_start = Callback::new(move |()| show.run((if index() == last() { 0 } else { index() + 1 },)));
        view! { <PlayButton is_playing pace_ms=STEP_MS on_start on_tick /> }
    });
    view! {
        <div class="stepper slider">
            {play_button}
            <button data-step="back" aria-disabled=move || (index() == 0).to_string() on:click=move |_| go_to(index().saturating_sub(1))>"Back"</button>
            <button data-step="next" class:primary=is_playing.is_none() aria-disabled=move || (index() == last()).to_string() on:click=move |_| go_to(index() + 1)>"Next"</button>
            // The browser clamps a value to the range in force, so a new range must come first.
            <input type="range" aria-label="Step" min="1" prop:max=move || last() + 1 prop:value=move || index() + 1 on:input=slide />
            <span class="hint">{move || format!("{} of {}", index() + 1, last() + 1)}</span>
        </div>
        <p class="step" role="status">{sentence}</p>
    }
}
