//! The "How it was found" card, which shows the solver's trace a step at a time.

use std::sync::Arc;

use leptos::prelude::*;

use super::graph::{GraphContent, GraphView};
use super::time_expanded_view::TimeExpandedPicture;
use crate::community::TraceAction;
use crate::ui::captions::{step_phase, step_sentence};
use crate::ui::components::Stepper;
use crate::ui::layout::GraphScene;
use crate::ui::state::{GraphPositions, Session};
use crate::worker::SolverTrace;

/// The trace of the shown window, once the worker has sent it.
pub(crate) fn current_trace(session: Session) -> Memo<Option<Arc<SolverTrace>>> {
    Memo::new(move |_| {
        let detail = session.community.detail.get()?;
        session
            .community
            .trace
            .get()
            .filter(|trace| trace.request.result == detail.result && trace.request.model == detail.model)
    })
}

/// The indices of the shown step and of the last one.
fn place(session: Session, trace: Memo<Option<Arc<SolverTrace>>>) -> (usize, usize) {
    let last = trace.get().map_or(0, |trace| trace.steps.len() - 1);
    (session.community.trace_step.get().unwrap_or(0).min(last), last)
}

/// With `starts_at`, the steps before the first that it accepts are left out.
#[component]
pub(crate) fn TraceStepper(#[prop(optional)] starts_at: Option<fn(&TraceAction) -> bool>) -> impl IntoView {
    let session = expect_context::<Session>();
    let trace = current_trace(session);
    let sentence = Signal::derive(move || {
        trace.get().map_or("Solving this window again, with every step recorded…".to_owned(), |known| {
            step_sentence(&known, place(session, trace).0, session.unit())
        })
    });
    let first = Memo::new(move |_| {
        let (trace, starts_at) = (trace.get()?, starts_at?);
        trace.steps.iter().position(|step| starts_at(&step.action))
    });
    let step = session.community.trace_step;
    Effect::new(move || {
        if step.get() < first.get() {
            step.set(first.get());
        }
    });
    let skipped = move || first.get().unwrap_or(0);
    let shown = Signal::derive(move || {
        <[usize; 2]>::from(place(session, trace)).map(|index| index.saturating_sub(skipped())).into()
    });
    view! { <Stepper place=shown show=move |index: usize| step.set(Some(skipped() + index)) sentence /> }
}

#[component]
pub(super) fn TraceCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let trace = current_trace(session);
    let index = Memo::new(move |_| place(session, trace).0);

    let whole = Memo::new(move |_| trace.get().map(|trace| Arc::new(GraphScene::of_trace(&trace, None))));
    let showing = Callback::new(move |()| {
        let (trace, whole) = (trace.get()?, whole.get()?);
        let scene = GraphScene::of_trace(&trace, Some(index.get()));
        // Positions shared with the other steps would tangle a Steiner tree, so each tree is laid out on its own.
        let whole = (!matches!(trace.steps[index.get()].action, TraceAction::Tree { .. })).then_some(whole);
        let arranged_for = match &whole {
            Some(whole) => whole.vertices.iter().map(|scene_vertex| scene_vertex.name.clone()).collect(),
            None => vec![step_sentence(&trace, index.get(), "")],
        };
        Some(GraphContent { scene, arranged_for, whole })
    });
    let graph_positions = GraphPositions::default();
    let is_at_start = Memo::new(move |_| index.get() == 0);
    let picture = move || {
        if is_at_start.get() {
            view! { <TimeExpandedPicture with_route=false /> }.into_any()
        } else {
            view! { <GraphView showing graph_positions /> }.into_any()
        }
    };

    let phases = move || {
        let trace = trace.get()?;
        let now = step_phase(&trace.steps[index.get()].action);
        let mut phases: Vec<(&str, usize)> = Vec::new();
        for (step, name) in trace.steps.iter().map(|step| step_phase(&step.action)).enumerate() {
            if phases.iter().all(|&(known, _)| known != name) {
                phases.push((name, step));
            }
        }
        let button = |(name, step): (&'static str, usize)| view! { <button aria-pressed=(name == now).to_string() on:click=move |_| session.community.trace_step.set(Some(step))>{name}</button> };
        Some(phases.into_iter().map(button).collect_view())
    };

    view! {
        <section class="card community trace" data-figure="community" aria-label="How it was found">
            <div class="heading">
                <h2>"How it was found"</h2>
                <button class="link" on:click=move |_| session.community.trace_step.set(None)>"Back to the answer"</button>
            </div>
            <div class="shortcuts" role="group" aria-label="Stages">{phases}</div>
            <TraceStepper />
            {picture}
        </section>
    }
}
