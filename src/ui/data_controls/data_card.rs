//! The Data card, which summarises the open network at the foot of a page.

use leptos::prelude::*;

use super::binning_controls::{BinningControlState, BinningSwitches};
use super::file_button::FileButton;
use super::import_report::{row_account, warnings};
use crate::text::{capitalised, counted};
use crate::ui::state::Session;
use crate::ui::storage::StorageStatus;
use crate::ui::worker_client::ImportDraft;

/// Shows what was read and guessed, with controls to correct it.
#[component]
pub(crate) fn DataCard() -> impl IntoView {
    let (session, draft) = (expect_context::<Session>(), expect_context::<ImportDraft>());
    let facts = move || {
        let dataset = session.dataset.get()?;
        let (overview, axis) = (&dataset.overview, dataset.axis());
        let guess = axis.guessed_width_note().filter(|_| dataset.source.binning.width.is_none()).map(capitalised);
        let about = match &dataset.source.credit {
            Some(credit) if dataset.source.is_edited => format!("Edited here. The original: {credit}"),
            Some(credit) => credit.clone(),
            None if dataset.is_project() => String::new(),
            None => overview.report.notes.iter().cloned().chain(guess).map(|note| note + ".\n").collect(),
        };
        let counts = format!(
            "{} among {}, in {} ({}). {}",
            counted(overview.edges, "edge"),
            counted(overview.vertices, "vertex"),
            counted(axis.len(), dataset.unit()),
            axis.range_label(0, axis.len() - 1),
            if dataset.is_project() { String::new() } else { row_account(overview) },
        );
        Some(view! {
            <p>{counts}</p>
            {warnings(&overview.report)}
            <p class="hint lines">{about}</p>
        })
    };
    let is_project = move || session.dataset.get().is_some_and(|dataset| dataset.is_project());
    let reopen = move |_| {
        session.dataset.get_untracked().into_iter().for_each(|dataset| draft.start_from(dataset.source.clone()))
    };

    view! {
        <Show when=move || session.dataset.read().is_some()>
            <section class="card data" aria-label="Data">
                <div class="heading">
                    <h2>"Data"</h2>
                    <div class="tools">
                        <button class="link" hidden=is_project on:click=reopen>"Change how it is read"</button>
                        <FileButton text="Add more contacts" class="button" open=move |files| draft.extend(files) />
                    </div>
                </div>
                {facts}
                <BinningSwitches binning_state=BinningControlState::of_open_data() />
                <StorageStatus />
            </section>
        </Show>
    }
}
