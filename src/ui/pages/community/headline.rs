//! The headline of the Community page, and the prompt that replaces it while the query is empty.

use leptos::prelude::*;

use super::proof_badge::{ProofBadge, SolverComparisonNote};
use crate::text::counted;
use crate::ui::captions::{groups_sentence, score_sentence};
use crate::ui::state::Session;

/// The answer in a sentence.
#[component]
pub(super) fn CommunityHeadline() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_alone = move || session.community.detail.get().is_some_and(|detail| detail.result.members.len() == 1);
    let facts = move || {
        let detail = session.community.detail.get()?;
        Some(match detail.neighbours.filter(|_| is_alone()) {
            Some(0) => {
                "It meets nobody in this window. Those that it meets at other times are offered under the query."
                    .to_owned()
            }
            Some(count) => {
                format!("It meets {} in this window. Pick one in the graph to add it.", counted(count, "vertex"))
            }
            None => [Some(score_sentence(&detail)), groups_sentence(&detail)]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(" "),
        })
    };
    let toggle_trace = move |_| session.community.trace_step.update(|step| *step = step.is_none().then_some(0));
    let trace_link = move || {
        let is_shown = move || session.community.trace_step.read().is_some().to_string();
        (!is_alone()).then(|| view! { " " <button class="link" aria-expanded=is_shown on:click=toggle_trace>"Show how it was found"</button> })
    };
    let next_step = move || {
        let detail = session
            .community
            .detail
            .get()
            .filter(|detail| detail.result.edges == 0 && detail.result.members.len() > 1)?;
        Some(match session.community.read_timeline(|timeline| timeline.nearest_window_with_contacts(detail.result.first))? {
            Some(window) => {
                view! { " " <button class="link" on:click=move |_| session.community.picked_window.set(Some(window))>"Go to a window where they are linked"</button> }.into_any()
            }
            None if session.community.is_solving() => ().into_any(),
            None => " They are linked in no window: try a longer one, or other vertices.".into_any(),
        })
    };

    view! {
        <div class="headline">
            <div class="verdict">
                <h1 aria-live="polite">{move || session.headline()}</h1>
                {move || (!is_alone()).then(|| view! { <ProofBadge /> })}
            </div>
            <p>{facts} <SolverComparisonNote /> {next_step} {trace_link}</p>
        </div>
    }
}

/// Stands in for the answer until there is a query.
#[component]
pub(super) fn EmptyQueryPrompt() -> impl IntoView {
    let session = expect_context::<Session>();
    move || {
        let (title, text) = match session.dataset.get() {
            Some(dataset) => (
                format!("{} is open. Pick two or more vertices.", dataset.source.title),
                "Search for them, or start with the busiest. Throughline then finds who connects them in each window of time.",
            ),
            None if session.opening.read().is_some() || session.fetching.read().is_some() => return None,
            None => (
                "Open a file of timestamped edges.".to_owned(),
                "Drop it anywhere on this page, or choose a sample from the menu above.",
            ),
        };
        Some(view! { <div class="headline"><h1>{title}</h1> <p>{text}</p></div> })
    }
}
