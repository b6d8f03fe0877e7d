//! The solver's trace, a step at a time.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use super::expanded::ExpandedPicture;
use super::graph::{Graph, Showing};
use crate::community::Act;
use crate::layout::Scene;
use crate::story::{step_phase, step_sentence};
use crate::ui::state::{Session, Stage};

#[component]
pub(super) fn TraceCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let trace = Memo::new(move |_| {
        let detail = session.detail.get()?;
        session.trace.get().filter(|trace| trace.of.frame == detail.frame && trace.of.alpha == detail.alpha)
    });
    let last = move || trace.get().map_or(0, |trace| trace.steps.len() - 1);
    let index = Memo::new(move |_| session.trace_step.get().unwrap_or(0).min(last()));
    let go_to = move |step: usize| session.trace_step.set(Some(step.min(last())));

    let whole = Memo::new(move |_| trace.get().map(|trace| Arc::new(Scene::of_trace(&trace, None))));
    let showing = Callback::new(move |()| {
        let (trace, whole) = (trace.get()?, whole.get()?);
        let scene = Scene::of_trace(&trace, Some(index.get()));
        // Places shared with the other steps would tangle a tree, so each has its own.
        let whole = (!matches!(trace.steps[index.get()].act, Act::Tree { .. })).then_some(whole);
        let cast = match &whole {
            Some(whole) => whole.actors.iter().map(|actor| actor.name.clone()).collect(),
            None => vec![step_sentence(&trace, index.get(), "")],
        };
        Some(Showing { scene, cast, whole })
    });
    let stage = Stage::default();
    let is_at_start = Memo::new(move |_| index.get() == 0);
    let picture = move || {
        if is_at_start.get() {
            view! { <ExpandedPicture with_route=false /> }.into_any()
        } else {
            view! { <Graph showing stage /> }.into_any()
        }
    };

    let phases = move || {
        let trace = trace.get()?;
        let now = step_phase(&trace.steps[index.get()].act);
        let mut phases: Vec<(&str, usize)> = Vec::new();
        for (step, name) in trace.steps.iter().map(|step| step_phase(&step.act)).enumerate() {
            if phases.iter().all(|&(known, _)| known != name) {
                phases.push((name, step));
            }
        }
        let button = |(name, step): (&'static str, usize)| view! { <button aria-pressed=(name == now).to_string() on:click=move |_| go_to(step)>{name}</button> };
        Some(phases.into_iter().map(button).collect_view())
    };
    let sentence = move || {
        trace.get().map_or("Solving this window again, with every step recorded…".to_owned(), |trace| {
            step_sentence(&trace, index.get(), session.unit())
        })
    };
    let slide = move |event: Event| go_to(event_target::<HtmlInputElement>(&event).value_as_number() as usize - 1);

    view! {
        <section class="card community trace" aria-label="How it was found">
            <div class="heading">
                <h2>"How it was found"</h2>
                <button class="link" on:click=move |_| session.trace_step.set(None)>"Back to the answer"</button>
            </div>
            <div class="shortcuts" role="group" aria-label="Stages">{phases}</div>
            <div class="stepper slider">
                <button aria-disabled=move || is_at_start.get().to_string() on:click=move |_| go_to(index.get().saturating_sub(1))>"Back"</button>
                <button class="primary" aria-disabled=move || (index.get() == last()).to_string() on:click=move |_| go_to(index.get() + 1)>"Next"</button>
                // The browser clamps a value to the range in force, so a new range must come first.
                <input type="range" aria-label="Step" min="1" prop:max=move || last() + 1 prop:value=move || index.get().min(last()) + 1 on:input=slide />
                <span class="hint">{move || format!("{} of {}", index.get() + 1, last() + 1)}</span>
            </div>
            <p class="step" role="status">{sentence}</p>
            {picture}
        </section>
    }
}
