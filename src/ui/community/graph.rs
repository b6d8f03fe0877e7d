use leptos::prelude::*;

use super::table::contact_times;
use crate::layout::{GraphLayout, marker};
use crate::text::counted;
use crate::ui::components::{ArrowHead, Legend, Measured, label, plate};
use crate::ui::state::Session;

#[component]
pub(super) fn Graph() -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(600.0);
    let asked =
        Memo::new(move |_| session.read_timeline(|timeline| timeline.request.query.clone()).unwrap_or_default());
    let picture = move || {
        let (dataset, detail) = (session.dataset.get()?, session.detail.get()?);
        let directed = dataset.source.binning.directed;
        let layout = GraphLayout::new(&detail, &asked.read(), dataset.axis(), directed, width.get());

        let hidden = detail.frame.members.len() - layout.nodes.len();
        let left_out =
            (hidden > 0).then(|| format!("Not drawn: {}. The table has them all.", counted(hidden, "more member")));
        let edges = layout.edges.into_iter().map(|edge| {
            let link = &detail.links[edge.link];
            let (from, to) = (detail.name(link.from), detail.name(link.to));
            let title =
                format!("{from} {} {to}: {}", if directed { "→" } else { "–" }, contact_times(link, dataset.axis()));
            let is_picked = session.is_picked(from) || session.is_picked(to);
            view! { <path d=edge.path class:picked=is_picked stroke-width=edge.thickness><title>{title}</title></path> }
        });
        let nodes = layout.nodes.into_iter().map(|node| {
            let member = detail.frame.members[node.member].clone();
            let title = format!("{}: {}", member.name, member.role.name());
            view! {
                <g class="vertex" class:picked=session.is_picked(&member.name) on:click=move |_| session.toggle_vertex(&member.name)>
                    <title>{title}</title>
                    <path class=format!("mark {}", member.role.name()) d=marker(member.role, node.at, layout.radius) />
                    {label(node.label)}
                </g>
            }
        });
        Some(view! {
            <svg role="img" aria-label="Community graph" class:directed=directed width=width.get() height=layout.height>
                <ArrowHead id="contact-arrow" size=9 />
                <g class="contacts">{edges.collect_view()}</g>
                <g class="notes">{layout.edge_labels.into_iter().map(plate).collect_view()}</g>
                {nodes.collect_view()}
            </svg>
            {left_out.map(|text| view! { <p class="hint">{text}</p> })}
        })
    };

    view! {
        <Measured width>{picture}</Measured>
        <div class="caption">
            <Legend />
            <span>"on edges: when they meet, or how often"</span>
        </div>
    }
}
