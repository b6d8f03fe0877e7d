//! The best readings of a doubtful table, side by side.

use leptos::prelude::*;

use super::row_meaning_picture::meaning_picture;
use crate::io::import::{RowMeaning, SuggestedReading};
use crate::text::{capitalised, in_sentence};
use crate::ui::worker_client::ImportDraft;

#[component]
pub(super) fn SuggestedReadings() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let card = move |SuggestedReading { meaning, change, sentence, network, examples }: SuggestedReading| {
        let joint = if meaning == RowMeaning::OneToMany { "→" } else { "–" };
        let example = |[from, to, time]: &[String; 3]| {
            let time = if time.is_empty() { String::new() } else { format!(", {time}") };
            format!("{} {joint} {}{time}\n", in_sentence(from, 24), in_sentence(to, 24))
        };
        view! {
            <button class="suggested-reading" on:click=move |_| draft.change(&|options| change.apply(options))>
                {meaning_picture(meaning)}
                <strong>{capitalised(sentence)}</strong>
                <span class="examples">{examples.iter().map(example).collect::<String>()}</span>
                <small>{network}</small>
            </button>
        }
    };
    move || {
        let readings =
            Some(draft.import_outcome.get()?.report().readings.clone()).filter(|readings| !readings.is_empty())?;
        Some(
            view! { <div class="suggested-readings" role="group" aria-label="Ways to read it">{readings.into_iter().map(card).collect_view()}</div> },
        )
    }
}
