//! The Previous, Play and Next buttons of the Evolution card.

use gloo::timers::callback::Interval;
use leptos::prelude::*;

use crate::ui::components::PlayButton;
use crate::ui::state::Session;

/// Playing all windows takes about this long, within the limits on the time for each.
const WHOLE_PLAY_MS: usize = 30_000;

/// Steps and plays through the windows.
#[component]
pub(super) fn PlaybackControls() -> impl IntoView {
    let session = expect_context::<Session>();
    let windows = Memo::new(move |_| session.community.window_count());
    let is_at_end = move || session.community.window() + 1 >= windows.get();
    let step = move |by: isize| {
        session.community.picked_window.set(Some(session.community.window().saturating_add_signed(by)))
    };

    let is_playing = RwSignal::new(false);
    let tick = move || {
        if is_at_end() {
            is_playing.set(false);
        // Play waits for the solver rather than run ahead of it.
        } else if session.community.read_timeline(|timeline| timeline.results.len())
            > Some(session.community.window() + 1)
        {
            step(1);
        }
    };
    // The timer stops when it is replaced, or when this component goes.
    let timer = StoredValue::new_local(None);
    Effect::new(move || {
        let pace = (WHOLE_PLAY_MS / windows.get()).clamp(120, 900);
        timer.set_value(is_playing.get().then(|| Interval::new(pace as u32, tick)));
    });
    let on_start = Callback::new(move |()| {
        if is_at_end() {
            session.community.picked_window.set(Some(0));
        }
    });

    // `disabled` is not used, because it would take the focus away from a keyboard user.
    view! {
        <div class="player" hidden=move || windows.get() == 1>
            <button data-step="back" aria-label="Previous window" aria-disabled=move || (session.community.window() == 0).to_string() on:click=move |_| step(-1)>
                <PlaybackIcon path="M8 1L3 6L8 11" />
            </button>
            <PlayButton is_playing on_start />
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
