//! The two cards that show one window's circle: its graph, and its members with the closest first.

use std::collections::BTreeSet;

use leptos::prelude::*;

use super::graph::{GraphContent, GraphView};
use crate::text::capitalised;
use crate::tracking::MemberRole;
use crate::ui::captions::walk_share;
use crate::ui::layout::GraphScene;
use crate::ui::state::Session;
use crate::worker::WindowDetail;

#[component]
pub(super) fn CircleCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let showing = Callback::new(move |()| {
        let detail = session.community.detail.get()?;
        Some(GraphContent::of_detail(&detail, GraphScene::of_detail(&detail, false)))
    });
    view! {
        <section class="card community circle" data-figure="community" aria-label="Circle">
            <h2>"Circle"</h2>
            <GraphView showing graph_positions=session.community.graph_positions legend=&[MemberRole::Query, MemberRole::Circle] />
        </section>
    }
}

#[component]
pub(crate) fn RankingCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let rows = move || {
        let detail = session.community.detail.get()?;
        let members = detail.result.members.iter().zip(snapshots_with_query(&detail));
        let rows = members.filter_map(|(member, together)| {
            let (score, name, shown) = (member.score?, member.name.clone(), member.name.clone());
            let group = member.group.clone().map(|group| view! { " " <small>{group}</small> });
            Some(view! {
                <tr class:picked=move || session.community.is_picked(&shown)>
                    <th scope="row"><button class="plain" on:click=move |_| session.community.toggle_vertex(&name)>{member.name.clone()}</button> {group}</th>
                    <td>{walk_share(score)}</td>
                    <td>{together.len()}</td>
                </tr>
            })
        });
        Some(rows.collect_view())
    };
    view! {
        <section class="card ranking" data-figure="ranking" aria-label="Closest first">
            <h2>"Closest first"</h2>
            <div class="scrolls" tabindex="0">
                <table class="members figures" aria-label="The circle, closest first">
                    <thead><tr>
                        <th scope="col">"Vertex"</th>
                        <th scope="col">"Score"</th>
                        <th scope="col">{move || capitalised(format!("{}s together", session.unit()))}</th>
                    </tr></thead>
                    <tbody>{rows}</tbody>
                </table>
            </div>
            <p class="caption">"The score is the share of a random walk that keeps returning to the query. It uses the window's contacts, but not their order."</p>
        </section>
    }
}

/// For each member, the snapshots in which it meets any of the query.
fn snapshots_with_query(detail: &WindowDetail) -> Vec<BTreeSet<usize>> {
    let mut snapshots = vec![BTreeSet::new(); detail.result.members.len()];
    for link in &detail.links {
        for (member, other) in [(link.from, link.to), (link.to, link.from)] {
            if detail.result.members[other].role.is_in_query() {
                snapshots[member].extend(&link.snapshots);
            }
        }
    }
    snapshots
}
