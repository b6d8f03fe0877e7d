//! The headline of the Community page, and the prompt that replaces it while the query is empty.

use leptos::prelude::*;

use super::proof_badge::{ProofBadge, SolverComparisonNote};
use super::question_chooser::DEFAULT_CONNECTORS;
use crate::community::{MOST_CONNECTORS, Question};
use crate::text::listed;
use crate::tracking::{MemberRole, WindowResult};
use crate::ui::captions::{groups_sentence, outside_paths_sentence, score_sentence, ties_sentence, turnover};
use crate::ui::state::Session;

/// The answer in a sentence, the facts behind it, and the next step.
#[component]
pub(super) fn CommunityHeadline() -> impl IntoView {
    let session = expect_context::<Session>();
    let question = Memo::new(move |_| session.community.answered_question());
    let facts = move || {
        let detail = session.community.detail.get()?;
        if detail.result.question.is_circle() {
            return change_of_circle(session, &detail.result);
        }
        let sentences = [Some(score_sentence(&detail)), groups_sentence(&detail), ties_sentence(&detail)];
        Some(sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))
    };
    let toggle_trace = move |_| session.community.trace_step.update(|step| *step = step.is_none().then_some(0));
    let trace_link = move || {
        let is_shown = move || session.community.trace_step.read().is_some().to_string();
        (question.get() == Question::Community).then(|| view! { " " <button class="link" aria-expanded=is_shown on:click=toggle_trace>"Show how it was found"</button> })
    };

    view! {
        <div class="headline">
            <div class="verdict">
                <h1 aria-live="polite">{move || session.headline()}</h1>
                <Show when=move || !question.get().is_circle()><ProofBadge /></Show>
            </div>
            <p>{facts} <SolverComparisonNote /> {move || way_out_of_empty_window(session)} {trace_link}</p>
            {move || offer_of_given_query(session)}
            {move || match offer_of_connectors(session) {
                Some(offer) => offer.into_any(),
                None if question.get().is_circle() => ().into_any(),
                // This keeps the offer's room, so that the pictures hold still from window to window.
                None => view! { <div class="next-question idle">"Other vertices would open no new path within the query."</div> }.into_any(),
            }}
        </div>
    }
}

fn change_of_circle(session: Session, result: &WindowResult) -> Option<String> {
    session.community.read_timeline(|timeline| {
        let before = timeline.results.get(result.first.checked_sub(1)?).filter(|_| result.edges > 0)?;
        let change = turnover(result, before).unwrap_or_else(|| "nobody came, and nobody went".to_owned());
        Some(format!("Since the window before: {change}."))
    })?
}

fn way_out_of_empty_window(session: Session) -> Option<AnyView> {
    let detail = session.community.detail.get().filter(|detail| detail.result.edges == 0)?;
    let is_circle = detail.result.question.is_circle();
    match session.community.read_timeline(|timeline| timeline.nearest_window_with_contacts(detail.result.first))? {
        Some(window) => {
            let text = if is_circle { "Go to a window with contacts" } else { "Go to a window where they are linked" };
            Some(view! { " " <button class="link" on:click=move |_| session.community.picked_window.set(Some(window))>{text}</button> }.into_any())
        }
        None if session.community.is_solving() || detail.outside_paths.missing_paths > 0 => None,
        None if is_circle => Some(" No window has a contact of theirs: try other vertices.".into_any()),
        None => Some(" They are linked in no window: try a longer one, or other vertices.".into_any()),
    }
}

/// Connectors that were adopted are no longer counted as such, which would make the answer puzzling without a word.
fn offer_of_given_query(session: Session) -> Option<impl IntoView + use<>> {
    let detail = session.community.detail.get().filter(|detail| detail.result.question.is_connectors())?;
    let adopted = Some(detail.result.named(MemberRole::Adopted)).filter(|adopted| !adopted.is_empty())?;
    Some(view! {
        <div class="next-question">
            <span>{format!("By this window the query has adopted {}.", listed(&adopted))}</span>
            <button on:click=move |_| session.adapts.set(false)>"Keep the query as given"</button>
        </div>
    })
}

/// Where a path outside the members would link the query better, says so and offers the connectors that it needs.
fn offer_of_connectors(session: Session) -> Option<impl IntoView + use<>> {
    let detail = session.community.detail.get()?;
    let (sentence, needed) = (outside_paths_sentence(&detail)?, detail.outside_paths.example.as_ref()?.1);
    let (limit, text) = match detail.result.question {
        Question::Connectors(MOST_CONNECTORS) => (None, String::new()),
        Question::Connectors(limit) => {
            let used = detail.result.named(MemberRole::Connector).len();
            let limit = (used + needed).clamp(limit + 1, MOST_CONNECTORS);
            (Some(limit), format!("Allow {limit} connectors"))
        }
        _ => (Some(needed.clamp(DEFAULT_CONNECTORS, MOST_CONNECTORS)), "Find who links them".to_owned()),
    };
    let ask = move |limit| {
        // The other question might otherwise open on another window.
        session.community.picked_window.set(Some(session.community.window()));
        session.ask(Question::Connectors(limit));
    };
    let button = limit.map(|limit| view! { <button on:click=move |_| ask(limit)>{text}</button> });
    Some(view! { <div class="next-question"><span>{sentence}</span> {button}</div> })
}

/// Stands in for the answer until there is a query.
#[component]
pub(super) fn EmptyQueryPrompt() -> impl IntoView {
    let session = expect_context::<Session>();
    move || {
        let (title, text) = match session.dataset.get() {
            Some(dataset) => (
                format!("{} is open. Pick one or more vertices.", dataset.source.title),
                "Search for them, or start with the busiest. Throughline then finds who is around them, and who connects them, in each window of time.",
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
