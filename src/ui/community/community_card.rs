use leptos::prelude::*;

use super::expanded::TimeExpanded;
use super::graph::Graph;
use super::table::MemberTable;
use crate::ui::state::{Session, View};

/// One window's community, in the form that the user chooses.
#[component]
pub(super) fn CommunityCard() -> impl IntoView {
    let shown = expect_context::<Session>().view;
    let choice = move |(form, name): (View, &'static str)| {
        view! { <button aria-pressed=move || (shown.get() == form).to_string() on:click=move |_| shown.set(form)>{name}</button> }
    };
    view! {
        <section class="card community" aria-label="Community">
            <div class="heading">
                <h2>"Community"</h2>
                <div class="tabs" role="group" aria-label="Show as">
                    {[(View::Graph, "Graph"), (View::TimeExpanded, "Time-expanded"), (View::Table, "Table")].map(choice)}
                </div>
            </div>
            {move || match shown.get() {
                View::Graph => view! { <Graph /> }.into_any(),
                View::TimeExpanded => view! { <TimeExpanded /> }.into_any(),
                View::Table => view! { <MemberTable /> }.into_any(),
            }}
        </section>
    }
}
