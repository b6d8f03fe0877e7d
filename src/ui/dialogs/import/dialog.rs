//! The frame of the import dialog, which puts its parts together and has the Open and Cancel buttons.

use leptos::html::Button;
use leptos::prelude::*;

use super::error_notice::ImportErrorNotice;
use super::network_preview::NetworkPreview;
use super::offered_changes::WarningsWithOffers;
use super::paste_box::PasteBox;
use super::read_settings::ReadSettings;
use super::row_meaning_chooser::RowMeaningChooser;
use super::row_preview::{RowPreview, TableMenu};
use super::suggested_readings::SuggestedReadings;
use crate::text::shortened;
use crate::ui::components::Modal;
use crate::ui::data_controls::FileButton;
use crate::ui::worker_client::ImportDraft;

#[component]
pub(crate) fn ImportDialog() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let has_source = Memo::new(move |_| draft.source.read().is_some());
    let is_open = Signal::derive(move || has_source.get() || draft.is_pasting.get());

    view! {
        <Modal name="Import" class="import" is_open close=move || draft.close()>
            {move || has_source.get().then(|| view! { <ImportReview /> })}
            {move || draft.is_pasting.get().then(|| view! { <PasteBox /> })}
        </Modal>
    }
}

#[component]
fn ImportReview() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let title = move || draft.source.with(|source| source.as_ref().map(|source| shortened(&source.title, 80)));
    let progress = move || {
        let share = draft.share_read.get();
        let text = if share < 1.0 { "Reading" } else { "Cutting into snapshots" };
        draft.is_busy.get().then(|| view! { <span class="busy">{text} <progress aria-label=text value=(share < 1.0).then_some(share)></progress></span> })
    };
    // The Open button gets the focus, so that Enter is enough when the first guess is right.
    let open = NodeRef::<Button>::new();
    let has_outcome = Memo::new(move |_| draft.import_outcome.read().is_some());
    let is_project = Memo::new(move |_| {
        draft.import_outcome.get().is_some_and(|import_outcome| {
            import_outcome.report().metadata.is_some() && import_outcome.report().previews.is_empty()
        })
    });
    Effect::new(move || {
        if let Some(button) = open.get().filter(|_| has_outcome.get()) {
            request_animation_frame(move || drop(button.focus()));
        }
    });

    view! {
        <div class="heading"><h2 tabindex="-1" autofocus>{title}</h2> <TableMenu /></div>
        <div class="body" aria-busy=move || draft.is_busy.get().to_string()>
            <ImportErrorNotice />
            <SuggestedReadings />
            <p hidden=move || !draft.is_extension.get()>"This adds to the open network. Your question stays, and only windows that are new or changed are solved."</p>
            <p hidden=move || !is_project.get()>"This is a project file. It opens with the question and the settings that it was saved with."</p>
            <WarningsWithOffers />
            <RowMeaningChooser />
            <RowPreview />
            {move || (has_outcome.get() && !is_project.get()).then(|| view! { <ReadSettings /> })}
            <NetworkPreview />
        </div>
        <div class="actions">
            <FileButton text="Add a file" class="button" open=move |files| draft.add(files) />
            <span class="hint">"More edges, or labels and groups. Nothing leaves this browser."</span>
            {progress}
            <button on:click=move |_| draft.close()>"Cancel"</button>
            <button class="primary" node_ref=open disabled=move || !draft.is_acceptable() on:click=move |_| draft.accept()>"Open"</button>
        </div>
    }
}
