//! The side bar of the Paths page: the source, the target and the settings.

use leptos::prelude::*;

use super::endpoint_picker::EndpointPicker;
use super::question_chooser::PathQuestionChooser;
use super::span_control::SpanControl;
use crate::network::EditableNetwork;
use crate::ui::data_controls::{BinningControlState, WidthControl};
use crate::ui::settings_controls::{AlphaControl, PathRulesControl, SettingsSheet};
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;

#[component]
pub(super) fn PathControls() -> impl IntoView {
    let paths = expect_context::<Session>().paths;
    let has_no_target = move || paths.ends.read()[1].is_none();
    view! {
        <div class="two-ends">
            <EndpointPicker end=0 name="From" placeholder="A vertex…" />
            <EndpointPicker end=1 name="To" placeholder="Anyone">
                <span class="choices" hidden=has_no_target>
                    <button class="link" on:click=move |_| paths.swap()>"Swap"</button>
                    <button class="link" title="Show everyone who can be reached" on:click=move |_| paths.set_end(1, None)>"Anyone"</button>
                </span>
            </EndpointPicker>
        </div>
        <PathQuestionChooser />
        <SettingsSheet>
            <AlphaControl />
            <PathRulesControl />
            <SpanControl />
            <WidthControl binning_state=BinningControlState::of_open_data() />
            <EditSwitch />
        </SettingsSheet>
    }
}

#[component]
fn EditSwitch() -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let is_too_large = move || session.dataset.get().is_none_or(|dataset| dataset.overview.drawing.is_none());
    let hint = move || {
        match is_too_large() {
        true => format!("For networks of up to {} vertices and {} snapshots.", EditableNetwork::MOST_VERTICES, EditableNetwork::MOST_SNAPSHOTS),
        false => "Drag between two dots in one column to add a contact, or tap one and then the other. Click a contact to remove it.".to_owned(),
    }
    };
    view! {
        <div class="control">
            <label class="heading">
                <span class="name">"Edit the network"</span>
                <input type="checkbox" role="switch" disabled=is_too_large prop:checked=move || session.is_editing() on:change=move |event| session.paths.is_editing.set(event_target_checked(&event)) />
            </label>
            <p class="hint">{hint} " " <button class="link" on:click=move |_| main_worker.start_blank()>"Start from a blank one"</button></p>
        </div>
    }
}
