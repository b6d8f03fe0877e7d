//! The Community card, which shows one window's community as a graph, a time-expanded graph or a table.

use leptos::prelude::*;

use super::circle_cards::CircleCard;
use super::graph::{GraphContent, GraphView};
use super::member_table::MemberTable;
use super::time_expanded_view::TimeExpandedView;
use super::trace_card::TraceCard;
use crate::community::Question;
use crate::io::permalink::CommunityView;
use crate::ui::components::Tabs;
use crate::ui::layout::GraphScene;
use crate::ui::state::Session;

/// One window's answer in the view that the user chooses, or the solver's trace while that is open.
#[component]
pub(crate) fn CommunityCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_tracing = Memo::new(move |_| {
        session.community.trace_step.read().is_some()
            && session.community.answered_question() == Question::Community
            && session.community.detail.get().is_some_and(|detail| detail.result.members.len() > 1)
    });
    let is_circle = Memo::new(move |_| session.community.answered_question().is_circle());
    move || match (is_circle.get(), is_tracing.get()) {
        (true, _) => view! { <CircleCard /> }.into_any(),
        (_, true) => view! { <TraceCard /> }.into_any(),
        _ => view! { <CommunityViews /> }.into_any(),
    }
}

#[component]
fn CommunityViews() -> impl IntoView {
    let session = expect_context::<Session>();
    let shown = session.community.view;
    let is_alone = move || session.community.detail.get().is_some_and(|detail| detail.result.members.len() == 1);
    let showing = Callback::new(move |()| {
        let detail = session.community.detail.get()?;
        let scene = GraphScene::of_detail(&detail, session.community.shows_context.get() || is_alone());
        Some(GraphContent::of_detail(&detail, scene))
    });
    view! {
        <section class="card community" data-figure="community" aria-label="Community">
            <div class="heading">
                <h2>"Community"</h2>
                <label class="context" hidden=move || shown.get() != CommunityView::Graph || is_alone()>
                    <input type="checkbox" bind:checked=session.community.shows_context /> "Nearest non-members"
                </label>
                <Tabs name="Show as" tabs=vec![(CommunityView::Graph, "Graph"), (CommunityView::TimeExpanded, "Time-expanded"), (CommunityView::Table, "Table")] shown />
            </div>
            {move || match shown.get() {
                CommunityView::Graph => view! { <GraphView showing graph_positions=session.community.graph_positions /> }.into_any(),
                CommunityView::TimeExpanded => view! { <TimeExpandedView /> }.into_any(),
                CommunityView::Table => view! { <MemberTable /> }.into_any(),
            }}
        </section>
    }
}
