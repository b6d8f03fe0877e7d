//! The sliders for α, the window length and λ, and the panel that holds a page's settings.

use std::num::NonZeroUsize;

use leptos::html::Button;
use leptos::prelude::*;
use web_sys::FocusOptions;

use crate::paths::Alpha;
use crate::ui::components::Slider;
use crate::ui::state::Session;

/// Holds a page's settings. On a narrow screen they fold away behind a button.
#[component]
pub(crate) fn SettingsSheet(children: Children) -> impl IntoView {
    let (is_unfolded, opener) = (RwSignal::new(false), NodeRef::<Button>::new());
    let toggle = move |_| {
        is_unfolded.update(|open| *open = !*open);
        // The answer moves above the sheet, so that a setting's effect can be seen.
        if let (true, Ok(Some(answer))) = (is_unfolded.get_untracked(), document().query_selector("main")) {
            request_animation_frame(move || answer.scroll_into_view());
        }
    };
    let close = move |_| {
        is_unfolded.set(false);
        // Restore the focus without scrolling, since the user may have scrolled to a picture while the sheet was open.
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        opener.get_untracked().and_then(|opener| opener.focus_with_options(&options).ok());
    };
    view! {
        <button class="fold" node_ref=opener aria-controls="settings" aria-expanded=move || is_unfolded.get().to_string() on:click=toggle>
            "Settings"
        </button>
        <div id="settings" class:unfolded=is_unfolded>
            <div class="heading sheet-heading"><h2>"Settings"</h2> <button aria-label="Close the settings" on:click=close>"Close"</button></div>
            {children()}
        </div>
    }
}

#[component]
pub(crate) fn AlphaControl() -> impl IntoView {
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

#[component]
pub(crate) fn WindowControl() -> impl IntoView {
    let session = expect_context::<Session>();
    let Session { settings, dataset, .. } = session;
    let set = move |value| settings.write().window = NonZeroUsize::new(value as usize).unwrap_or(NonZeroUsize::MIN);
    let value = Signal::derive(move || settings.get().window.get() as f64);
    let max = Signal::derive(move || dataset.get().map_or(1, |dataset| dataset.axis().len()) as f64);
    let after = Signal::derive(move || {
        let unit = session.unit();
        format!("{unit}{}", if value.get() > 1.0 { "s" } else { "" })
    });
    view! { <div class="control"><Slider name="Window" value set min=1.0 max slider_max=48.0 after /></div> }
}

/// A slider for λ in or λ out. Zero turns the rule off.
#[component]
pub(crate) fn LambdaSlider(
    name: &'static str,
    value: Signal<Option<NonZeroUsize>>,
    set: Callback<Option<NonZeroUsize>>,
) -> impl IntoView {
    let count = Signal::derive(move || value.get().map_or(0, NonZeroUsize::get) as f64);
    let after = Signal::derive(move || if value.get().is_none() { "(never)" } else { "in a row" }.to_owned());
    let set = move |count| set.run(NonZeroUsize::new(count as usize));
    view! { <div class="minor"><Slider name value=count set min=0.0 max=9999.0 slider_max=10.0 after /></div> }
}
