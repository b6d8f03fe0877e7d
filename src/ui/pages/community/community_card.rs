use leptos::prelude::*;

use super::graph::{Graph, Showing};
use super::member_table::MemberTable;
use super::time_expanded_view::TimeExpanded;
use super::trace_card::TraceCard;
use crate::io::permalink::View;
use crate::ui::components::Tabs;
use crate::ui::layout::Scene;
use crate::ui::state::Session;

/// One window's community in the form that the user chooses, or the story of its search.
#[component]
pub(crate) fn CommunityCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_tracing = Memo::new(move |_| {
        session.trace_step.read().is_some() && session.detail.get().is_some_and(|detail| detail.frame.members.len() > 1)
    });
    move || if is_tracing.get() { view! { <TraceCard /> }.into_any() } else { view! { <Forms /> }.into_any() }
}

#[component]
fn Forms() -> impl IntoView {
    let session = expect_context::<Session>();
    let shown = session.view;
    let is_alone = move || session.detail.get().is_some_and(|detail| detail.frame.members.len() == 1);
    let showing = Callback::new(move |()| {
        let detail = session.detail.get()?;
        let scene = Scene::of_detail(&detail, session.shows_context.get() || is_alone());
        Some(Showing { scene, cast: detail.asked.clone(), whole: None })
    });
    view! {
        <section class="card community" data-figure="community" aria-label="Community">
            <div class="heading">
                <h2>"Community"</h2>
                <label class="context" hidden=move || shown.get() != View::Graph || is_alone()>
                    <input type="checkbox" bind:checked=session.shows_context /> "Nearest non-members"
                </label>
                <Tabs name="Show as" tabs=vec![(View::Graph, "Graph"), (View::TimeExpanded, "Time-expanded"), (View::Table, "Table")] shown />
            </div>
            {move || match shown.get() {
                View::Graph => view! { <Graph showing stage=session.stage /> }.into_any(),
                View::TimeExpanded => view! { <TimeExpanded /> }.into_any(),
                View::Table => view! { <MemberTable /> }.into_any(),
            }}
        </section>
    }
}
