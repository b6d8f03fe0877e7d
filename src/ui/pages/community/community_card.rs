//! The Community card, which shows one window's community as a graph, a time-expanded graph or a table.

use leptos::prelude::*;

use super::graph::{GraphContent, GraphView};
use super::member_table::MemberTable;
use super::time_expanded_view::TimeExpandedView;
use super::trace_card::TraceCard;
use crate::io::permalink::CommunityView;
use crate::ui::components::Tabs;
use crate::ui::layout::GraphScene;
use crate::ui::state::Session;

/// One window's community in the view that the user chooses, or the solver's trace while that is open.
#[component]
pub(crate) fn CommunityCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_tracing = Memo::new(move |_| {
        session.community.trace_step.read().is_some()
            && session.community.detail.get().is_some_and(|detail| detail.result.members.len() > 1)
    });
    move || if is_tracing.get() { view! { <TraceCard /> }.into_any() } else { view! { <CommunityViews /> }.into_any() }
}

#[component]
fn CommunityViews() -> impl IntoView {
    let session = expect_context::<Session>();
    let shown = session.community.view;
    let is_alone = move || session.community.detail.get().is_some_and(|detail| detail.result.members.len() == 1);
    let showing = Callback::new(move |()| {
        let detail = session.community.detail.get()?;
        let scene = GraphScene::of_detail(&detail, session.community.shows_context.get() || is_alone());
        Some(GraphContent { scene, arranged_for: detail.asked.clone(), whole: None })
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
