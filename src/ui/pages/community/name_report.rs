//! Shows what became of the names that were last entered: those read as others, and those that were not found.

use leptos::prelude::*;

use crate::text::in_sentence;
use crate::ui::captions::{UnmatchedName, corrections_sentence, unmatched_names};
use crate::ui::state::Session;

#[component]
pub(super) fn NameReport() -> impl IntoView {
    let session = expect_context::<Session>();
    let names = session.community.unmatched;
    let line = move |UnmatchedName { sentence, nearest }| {
        let offer = nearest.map(|[typed, name]| {
            let text = format!("Add {}", in_sentence(&name, 40));
            view! { " " <button on:click=move |_| session.accept_nearest(&typed, name.clone())>{text}</button> }
        });
        view! { <li><span>{sentence}</span> {offer}</li> }
    };
    let unmatched = move || {
        let lines = unmatched_names(&names.read());
        (!lines.is_empty()).then(|| view! { <ul class="unmatched" aria-label="Names not found">{lines.into_iter().map(line).collect_view()}</ul> })
    };
    let corrections =
        move || corrections_sentence(&names.read()).map(|sentence| view! { <p class="hint">{sentence}</p> });
    view! { <div class="name-report" aria-live="polite">{unmatched} {corrections}</div> }
}
