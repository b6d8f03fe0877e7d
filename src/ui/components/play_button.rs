//! The button that plays and pauses an animation.

use gloo::timers::callback::Interval;
use leptos::prelude::*;

/// While playing, `on_tick` runs every `pace_ms`. `on_start` runs just before playing starts, so that an animation at
/// its end can rewind.
#[component]
pub(crate) fn PlayButton(
    is_playing: RwSignal<bool>,
    #[prop(into)] pace_ms: Signal<u32>,
    on_start: Callback<()>,
    on_tick: Callback<()>,
) -> impl IntoView {
    // The timer stops when it is replaced, or when this component goes.
    let timer = StoredValue::new_local(None);
    Effect::new(move || {
        timer.set_value(is_playing.get().then(|| Interval::new(pace_ms.get(), move || on_tick.run(()))))
    });
    let toggle = move |_| {
        if !is_playing.get() {
            on_start.run(());
        }
        is_playing.set(!is_playing.get());
    };
    let icon = move || if is_playing.get() { "M3 1V11M9 1V11" } else { "M3 2L10 6L3 10Z" };
    view! {
        <button class="play" on:click=toggle>
            <svg width="12" height="12" aria-hidden="true"><path d=icon /></svg>
            {move || if is_playing.get() { "Pause" } else { "Play" }}
        </button>
    }
}

/// Whether the user has asked the system to keep animation to a minimum.
pub(crate) fn prefers_reduced_motion() -> bool {
    window().match_media("(prefers-reduced-motion: reduce)").ok().flatten().is_some_and(|query| query.matches())
}
