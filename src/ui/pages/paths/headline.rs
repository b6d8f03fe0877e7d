//! The headline of the Paths page.

use leptos::prelude::*;

use crate::paths::{ComparisonPath, PathCriterion};
use crate::ui::state::Session;
use crate::worker::PathOutcome;

/// The answer, and the line under it.
fn headline_sentences(session: Session) -> Memo<(String, String)> {
    Memo::new(move |_| session.with_captions(|captions| Some(captions.headline())).unwrap_or_default())
}

#[component]
pub(super) fn PathHeadline() -> impl IntoView {
    let session = expect_context::<Session>();
    let (paths, sentences) = (session.paths, headline_sentences(session));
    let toggle_search = move |_| {
        paths.alternative.set(None);
        paths.search_step.update(|step| *step = step.is_none().then_some(0));
    };
    // Where there is no path, offer what to try next: a longer window, the other direction, or reachability.
    let ways_out = move || {
        session.with_captions(|captions| {
            let PathOutcome::Blocked { has_path_outside, .. } = captions.path_response.outcome else { return None };
            let all_time = [0, captions.axis.len() - 1];
            Some(view! {
                {has_path_outside.then(|| view! { <button class="link" on:click=move |_| paths.span.set(Some(all_time))>"A longer window has a path"</button> })}
                {(!captions.path_response.back.is_empty()).then(|| view! { <button class="link" on:click=move |_| paths.swap()>"There is a path the other way"</button> })}
                <button class="link" on:click=move |_| paths.set_end(1, None)>{format!("See whom {} reaches", captions.name(captions.path_response.from))}</button>
            })
        })
    };

    let sooner = move || {
        let earliest = Some(ComparisonPath::Classic(PathCriterion::EarliestArrival));
        let text = session.with_captions(|captions| captions.sooner_arrival())?;
        Some(view! { <button class="link" on:click=move |_| paths.ask_for(earliest)>{text}</button> })
    };

    view! {
        <div class="headline">
            <h1 aria-live="polite">{move || sentences.get().0}</h1>
            <p>
                {move || sentences.get().1} " " {ways_out} {sooner}
                <button class="link" aria-expanded=move || paths.search_step.read().is_some().to_string() on:click=toggle_search>"Step through the search"</button>
            </p>
        </div>
    }
}
