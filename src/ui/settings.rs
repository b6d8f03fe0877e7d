//! The controls that the pages share.

use leptos::prelude::*;

use super::components::Slider;
use super::state::Session;
use crate::Alpha;

/// On a narrow screen, what is in it folds away behind a button.
#[component]
pub(super) fn SettingsSheet(children: Children) -> impl IntoView {
    let is_unfolded = RwSignal::new(false);
    view! {
        <button class="fold" aria-controls="settings" aria-expanded=move || is_unfolded.get().to_string() on:click=move |_| is_unfolded.update(|open| *open = !*open)>
            {move || if is_unfolded.get() { "Close the settings" } else { "Settings" }}
        </button>
        <div id="settings" class:unfolded=is_unfolded>{children()}</div>
    }
}

#[component]
pub(super) fn AlphaControl() -> impl IntoView {
    let settings = expect_context::<Session>().settings;
    let set = move |value| {
        if let Ok(alpha) = Alpha::try_from(value) {
            settings.write().alpha = alpha;
        }
    };
    let value = Signal::derive(move || settings.get().alpha.into());
    view! {
        <div class="control">
            <Slider name="What makes a path short" before="α =" value set min=0.0 max=1.0 step=0.01 typed_step=0.001 />
            <p class="hint ends"><span>"less waiting"</span> <span>"fewer hops"</span></p>
        </div>
    }
}
