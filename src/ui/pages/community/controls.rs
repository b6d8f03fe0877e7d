//! The settings in the Community page's side bar.

use std::num::NonZeroUsize;

use leptos::prelude::*;

use crate::tracking::TrackSettings;
use crate::ui::data_controls::{BinningControlState, WidthControl};
use crate::ui::settings_controls::{AlphaControl, LambdaSlider, SettingsSheet, SolverMenu, WindowControl};
use crate::ui::state::Session;

#[component]
pub(super) fn CommunityControls() -> impl IntoView {
    let session = expect_context::<Session>();
    view! {
        <SettingsSheet>
            <AlphaControl />
            <WindowControl />
            <WidthControl binning_state=BinningControlState::of_open_data() />
            <div class="control">
                <label class="heading">
                    <span class="name">"Adapt the query"</span>
                    <input type="checkbox" role="switch" bind:checked=session.adapts />
                </label>
                <Show when=move || session.adapts.get()><LambdaControls /></Show>
            </div>
            <SolverMenu />
        </SettingsSheet>
    }
}

#[component]
pub(crate) fn LambdaControls() -> impl IntoView {
    let settings = expect_context::<Session>().settings;
    let lambda = move |name: &'static str, field: fn(&mut TrackSettings) -> &mut Option<NonZeroUsize>| {
        view! { <LambdaSlider name value=Signal::derive(move || *field(&mut settings.get())) set=Callback::new(move |value| *field(&mut settings.write()) = value) /> }
    };
    [
        lambda("Adopt a connector (λ in)", |settings| &mut settings.lambda_in),
        lambda("Drop an outlier (λ out)", |settings| &mut settings.lambda_out),
    ]
}
