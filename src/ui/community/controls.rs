use std::num::NonZeroUsize;

use leptos::prelude::*;

use super::solver_menu::SolverMenu;
use crate::TrackSettings;
use crate::ui::components::Slider;
use crate::ui::data::{Cutting, WidthControl};
use crate::ui::settings::{AlphaControl, SettingsSheet};
use crate::ui::state::Session;

#[component]
pub(super) fn Controls() -> impl IntoView {
    let session = expect_context::<Session>();
    view! {
        <SettingsSheet>
            <AlphaControl />
            <WindowControl />
            <WidthControl cutting=Cutting::of_open_data() />
            <div class="control">
                <label class="heading">
                    <span class="name">"Adapt the query"</span>
                    <input type="checkbox" role="switch" bind:checked=session.adapts />
                </label>
                <Show when=move || session.adapts.get()><Lambdas /></Show>
            </div>
            <SolverMenu />
        </SettingsSheet>
    }
}

#[component]
pub(in crate::ui) fn Lambdas() -> impl IntoView {
    view! {
        <Lambda name="Adopt a connector (λ in)" field=|settings| &mut settings.lambda_in />
        <Lambda name="Drop an outlier (λ out)" field=|settings| &mut settings.lambda_out />
    }
}

#[component]
fn WindowControl() -> impl IntoView {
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

/// Zero turns the rule off.
#[component]
fn Lambda(name: &'static str, field: fn(&mut TrackSettings) -> &mut Option<NonZeroUsize>) -> impl IntoView {
    let settings = expect_context::<Session>().settings;
    let set = move |value| *field(&mut settings.write()) = NonZeroUsize::new(value as usize);
    let count = move || field(&mut settings.get()).map_or(0, NonZeroUsize::get);
    let after = Signal::derive(move || if count() == 0 { "(never)" } else { "in a row" }.to_owned());
    view! { <div class="minor"><Slider name value=Signal::derive(move || count() as f64) set min=0.0 max=9999.0 slider_max=10.0 after /></div> }
}
