//! The labelled slider that numeric settings use.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

/// A slider for the usual values, and a box in which any allowed one can be typed.
#[component]
pub(crate) fn Slider(
    /// The setting's name. The number box is labelled with it too, followed by "exact value".
    name: &'static str,
    #[prop(into)] value: Signal<f64>,
    set: impl Fn(f64) + Copy + Send + 'static,
    min: f64,
    #[prop(into)] max: Signal<f64>,
    /// Where the slider ends, if a typed value may go further.
    #[prop(default = f64::INFINITY)]
    slider_max: f64,
    #[prop(default = 1.0)] step: f64,
    #[prop(default = 1.0)] typed_step: f64,
    #[prop(optional)] before: &'static str,
    #[prop(optional, into)] after: Signal<String>,
) -> impl IntoView {
    // Without the memo, a change to any other setting would overwrite what is being typed.
    let value = Memo::new(move |_| value.get());
    let slide = move |event: Event| set(event_target::<HtmlInputElement>(&event).value_as_number());
    let enter = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        let typed = input.value_as_number();
        if typed.is_finite() {
            set((typed.clamp(min, max.get_untracked()) / typed_step).round() * typed_step);
        }
        // Show the accepted value even if it has not changed, in which case no signal would update the box.
        input.set_value(&value.get_untracked().to_string());
    };
    let slider_end = move || max.get().min(slider_max);

    view! {
        <div class="slider">
            <span class="name">{name}</span>
            <span class="value">
                {before}
                <input
                    type="number"
                    aria-label=format!("{name}, exact value")
                    min=min
                    max=max
                    step=typed_step
                    prop:value=value
                    style:width=move || format!("{}ch", value.get().to_string().len() + 1)
                    on:change=enter
                />
                {after}
            </span>
            // The browser clamps a value to the range in force, so a new range must come first.
            <input type="range" aria-label=name min=min step=step prop:max=slider_end prop:value=move || value.get().min(slider_end()) on:input=slide />
        </div>
    }
}
