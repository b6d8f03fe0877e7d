//! The switches for the two rules on paths: one hop a snapshot, and a limit on waiting.

use leptos::prelude::*;

use crate::ui::components::Slider;
use crate::ui::state::Session;

const FIRST_LIMIT: u32 = 2;

#[component]
pub(crate) fn PathRulesControl() -> impl IntoView {
    let session = expect_context::<Session>();
    let settings = session.settings;
    let rules = Memo::new(move |_| settings.read().rules);
    let limit = Signal::derive(move || f64::from(rules.get().max_wait.unwrap_or(FIRST_LIMIT)));
    let after = Signal::derive(move || format!("{}{}", session.unit(), if limit.get() == 1.0 { "" } else { "s" }));
    let set = move |value: f64| settings.write().rules.max_wait = Some(value as u32);
    view! {
        <div class="control">
            <label class="heading" title="Each contact of a path is in a later snapshot than the one before">
                <span class="name">"One hop per " {move || session.unit()}</span>
                <input type="checkbox" role="switch" prop:checked=move || rules.get().one_hop on:change=move |event| settings.write().rules.one_hop = event_target_checked(&event) />
            </label>
            <label class="heading" title="News is passed on only for so long after it arrives">
                <span class="name">"Limit waiting"</span>
                <input type="checkbox" role="switch" prop:checked=move || rules.get().max_wait.is_some() on:change=move |event| settings.write().rules.max_wait = event_target_checked(&event).then_some(FIRST_LIMIT) />
            </label>
            <Show when=move || rules.get().max_wait.is_some()>
                <div class="minor"><Slider name="Longest wait" value=limit set min=0.0 max=1_000_000.0 slider_max=14.0 after /></div>
            </Show>
        </div>
    }
}
