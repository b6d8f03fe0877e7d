//! The controls for binning contacts into snapshots. They serve both the open data and an import draft.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use crate::network::Binning;
use crate::ui::state::Session;
use crate::ui::worker_client::{ImportDraft, MainWorker};
use crate::worker::NetworkOverview;

#[derive(Clone, Copy)]
pub(crate) struct BinningControlState {
    pub(super) overview: Signal<Option<Arc<NetworkOverview>>>,
    /// The binning that was last asked for, which the overview may not reflect yet.
    pub(super) binning: Signal<Binning>,
    /// A drawing has one row for each contact, so "Rows needed for an edge" is hidden for it.
    is_drawing: Signal<bool>,
    set: Callback<Binning>,
}

impl BinningControlState {
    pub(crate) fn of_open_data() -> Self {
        let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
        Self {
            overview: Signal::derive(move || session.dataset.get().map(|dataset| dataset.overview.clone())),
            binning: Signal::derive(move || session.latest_source().map(|source| source.binning).unwrap_or_default()),
            is_drawing: Signal::derive(move || session.latest_source().is_some_and(|source| source.is_edited)),
            set: Callback::new(move |binning| main_worker.rebin(binning)),
        }
    }

    pub(crate) fn of_draft(draft: ImportDraft) -> Self {
        Self {
            overview: Signal::derive(move || draft.import_outcome.get()?.0.ok()),
            binning: Signal::derive(move || {
                draft.source.with(|source| source.as_ref().map(|source| source.binning)).unwrap_or_default()
            }),
            is_drawing: Signal::stored(false),
            set: Callback::new(move |binning| draft.rebin(binning)),
        }
    }

    pub(super) fn change(self, change: impl FnOnce(&mut Binning)) {
        let mut binning = self.binning.get_untracked();
        change(&mut binning);
        self.set.run(binning);
    }
}

#[component]
pub(crate) fn BinningSwitches(binning_state: BinningControlState) -> impl IntoView {
    let switch = move |text: &'static str, field: fn(&mut Binning) -> &mut bool| {
        let switch = move |event| binning_state.change(|binning| *field(binning) = event_target_checked(&event));
        view! { <label><input type="checkbox" prop:checked=move || *field(&mut binning_state.binning.get()) on:change=switch /> {text}</label> }
    };
    let set_fewest = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        let fewest = (input.value_as_number() as usize).max(1);
        input.set_value(&fewest.to_string());
        binning_state.change(|binning| binning.min_contacts = fewest);
    };
    view! {
        <div class="switches">
            {switch("Skip empty snapshots", |binning| &mut binning.skip_empty)}
            {switch("Contacts are directed", |binning| &mut binning.directed)}
            <label hidden=binning_state.is_drawing>
                "Rows needed for an edge"
                <input type="number" min="1" prop:value=move || binning_state.binning.get().min_contacts.max(1).to_string() on:change=set_fewest />
            </label>
        </div>
    }
}
