//! The import's warnings, each with a button if one change would settle it.

use leptos::prelude::*;

use crate::io::import::OptionChange;
use crate::text::{listed, with_commas};
use crate::ui::data_controls::shown_warnings;
use crate::ui::worker_client::ImportDraft;

fn button_text(change: &OptionChange) -> String {
    match change {
        OptionChange::Ends(_) => "Join them".to_owned(),
        OptionChange::Members { event: None, .. } => "Read rows as groups".to_owned(),
        OptionChange::Members { .. } => "Read rows as members".to_owned(),
        OptionChange::OneToMany => "Split the lists".to_owned(),
        OptionChange::Duration(_) => "Use the duration".to_owned(),
        OptionChange::Filter(_) => "Leave them out".to_owned(),
        OptionChange::Ignore(ids) => format!("Ignore {}", listed(ids)),
        OptionChange::MaxGroup(most) => format!("Allow groups of {}", with_commas(most)),
        OptionChange::MergeSimilar => "Merge them".to_owned(),
        OptionChange::TimeFromFile => "Make each a snapshot".to_owned(),
    }
}

#[component]
pub(super) fn WarningsWithOffers() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    move || {
        let overview = draft.import_outcome.get()?.0.ok()?;
        let warning = |text: String| {
            let button = overview.report.offer_for(&text).cloned().map(|offer| {
                let text = button_text(&offer.change);
                view! { <button on:click=move |_| draft.take_offer(offer.input, &offer.change)>{text}</button> }
            });
            view! { <div class="notice warning offering"><p>{text + "."}</p> {button}</div> }
        };
        Some(shown_warnings(&overview.report).map(warning).collect_view())
    }
}
