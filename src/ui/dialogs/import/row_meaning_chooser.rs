//! The choice of what a row stands for.

use leptos::prelude::*;

use super::row_meaning_picture::{meaning_name, meaning_picture};
use crate::io::import::{InputFormat, RowMeaning, TableContents};
use crate::ui::worker_client::ImportDraft;

const MEANINGS: [(RowMeaning, &str); 4] = [
    (RowMeaning::Pair, "A call, a contact"),
    (RowMeaning::OneToMany, "An email’s To and Cc"),
    (RowMeaning::Group, "A paper’s authors"),
    (RowMeaning::Member, "Attendance, a cast list"),
];

#[component]
pub(super) fn RowMeaningChooser() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let shown = Memo::new(move |_| {
        let is_table = |format: &InputFormat| !matches!(format, InputFormat::Gexf | InputFormat::GraphMl);
        let preview = draft.preview().filter(|preview| {
            preview.contents == TableContents::Edges && is_table(&preview.format) && !preview.rows.is_empty()
        })?;
        Some(draft.options().row_meaning.unwrap_or(preview.meaning))
    });
    let choice = move |(meaning, example): (RowMeaning, &'static str)| {
        let choose = move |_| {
            draft.change(&|options| {
                options.forget_columns();
                (options.row_meaning, options.split) = (Some(meaning), None);
            })
        };
        view! {
            <label>
                <input type="radio" name="row-meaning" class="visually-hidden" prop:checked=move || shown.get() == Some(meaning) on:change=choose />
                {meaning_picture(meaning)}
                <span><strong>{meaning_name(meaning)}</strong> <small>{example}</small></span>
            </label>
        }
    };
    view! {
        <fieldset class="row-meanings" hidden=move || shown.get().is_none()>
            <legend>"A row is"</legend>
            {MEANINGS.map(choice)}
        </fieldset>
    }
}
