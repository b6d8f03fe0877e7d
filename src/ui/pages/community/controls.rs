//! The settings in the Community page's side bar.

use std::num::NonZeroUsize;

use leptos::prelude::*;

use crate::tracking::TrackSettings;
use crate::ui::data_controls::{BinningControlState, WidthControl};
use crate::ui::settings_controls::{
    AlphaControl, LambdaSlider, PathRulesControl, SettingsSheet, SolverMenu, WindowControl,
};
use crate::ui::state::Session;

#[component]
pub(super) fn CommunityControls() -> impl IntoView {
    let session = expect_context::<Session>();
    // A circle uses no paths and no solver, and its query does not adapt.
    let uses_paths = Memo::new(move |_| !session.question().is_circle());
    let has_paper_solver = Signal::derive(move || !session.question().is_connectors());
    view! {
        <SettingsSheet>
            <Show when=move || uses_paths.get()><AlphaControl /></Show>
            <WindowControl />
            <WidthControl binning_state=BinningControlState::of_open_data() />
            <div class="control" hidden=move || !uses_paths.get()>
                <label class="heading">
                    <span class="name">"Adapt the query"</span>
                    <input type="checkbox" role="switch" bind:checked=session.adapts />
                </label>
                <Show when=move || session.adapts.get()><LambdaControls /></Show>
            </div>
            <Show when=move || uses_paths.get()><PathRulesControl /> <SolverMenu has_paper_solver /></Show>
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
