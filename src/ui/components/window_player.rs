//! The Previous, Play and Next buttons for the sliding window.

use leptos::prelude::*;

use super::play_button::PlayButton;
use super::svg_parts::ImageExportMode;

/// Playing all windows takes about this long, within the limits on the time for each.
const WHOLE_PLAY_MS: usize = 30_000;

/// `place` holds the shown window, the number of windows, and how many of them are ready. Play waits for the rest.
#[component]
pub(crate) fn WindowPlayer(place: Signal<[usize; 3]>, picked: RwSignal<Option<usize>>) -> impl IntoView {
    let (shown, windows) = (move || place.get()[0], Memo::new(move |_| place.get()[1]));
    let is_at_end = move || shown() + 1 >= windows.get();
    let step = move |by: isize| picked.set(Some(shown().saturating_add_signed(by)));

    let is_playing = RwSignal::new(false);
    // An export chooses the windows itself.
    let ImageExportMode(is_exporting) = expect_context();
    Effect::watch(move || is_exporting.track(), move |(), _, _| is_playing.set(false), false);
    let on_tick = Callback::new(move |()| {
        if is_at_end() {
            is_playing.set(false);
        } else if shown() + 1 < place.get()[2] {
            step(1);
        }
    });
    let pace_ms = Signal::derive(move || (WHOLE_PLAY_MS / windows.get()).clamp(120, 900) as u32);
    let on_start = Callback::new(move |()| {
        if is_at_end() {
            picked.set(Some(0));
        }
    });

    // `disabled` is not used, because it would take the focus away from a keyboard user.
    view! {
        <div class="player" hidden=move || windows.get() == 1>
            <button data-step="back" aria-label="Previous window" aria-disabled=move || (shown() == 0).to_string() on:click=move |_| step(-1)>
                <PlaybackIcon path="M8 1L3 6L8 11" />
            </button>
            <PlayButton is_playing pace_ms on_start on_tick />
            <button data-step="next" aria-label="Next window" aria-disabled=move || is_at_end().to_string() on:click=move |_| step(isize::from(!is_at_end()))>
                <PlaybackIcon path="M4 1L9 6L4 11" />
            </button>
        </div>
    }
}

#[component]
fn PlaybackIcon(path: &'static str) -> impl IntoView {
    view! { <svg width="12" height="12" aria-hidden="true"><path d=path /></svg> }
}
