//! The Table view of the Community card.

use leptos::prelude::*;

use crate::network::TimeAxis;
use crate::text::with_commas;
use crate::ui::components::RoleIcon;
use crate::ui::state::Session;
use crate::worker::MemberEdge;

const MOST_PARTNERS: usize = 12;
const MOST_TIMES: usize = 6;

/// The graph as a table: each member, its role, and whom it meets when.
#[component]
pub(super) fn MemberTable() -> impl IntoView {
    let session = expect_context::<Session>();
    let has_groups = move || session.dataset.get().is_some_and(|dataset| dataset.overview.groups > 0);
    let rows = move || {
        let (dataset, detail) = (session.dataset.get()?, session.community.detail.get()?);
        let mut links = vec![Vec::new(); detail.result.members.len()];
        let (outward, inward) = if dataset.source.binning.directed { ("to ", "from ") } else { ("", "") };
        for link in &detail.links {
            links[link.from].push((outward, link.to, link));
            links[link.to].push((inward, link.from, link));
        }
        let rows = detail.result.members.iter().zip(links).map(|(member, links)| {
            let partners = links.iter().map(|&(way, other, link)| format!("{way}{} ({})", detail.name(other), contact_times(link, dataset.axis())));
            let name = member.name.clone();
            view! {
                <tr class:picked=session.community.is_picked(&member.name)>
                    <th scope="row"><button class="plain" on:click=move |_| session.community.toggle_vertex(&name)>{member.name.clone()}</button></th>
                    {has_groups().then(|| view! { <td>{member.group.clone()}</td> })}
                    <td class="role"><RoleIcon role=member.role /> {member.role.name()}</td>
                    <td>{if links.is_empty() { "nobody".to_owned() } else { first_few(partners, MOST_PARTNERS, "; ") }}</td>
                </tr>
            }
        });
        Some(rows.collect_view())
    };
    view! {
        <div class="scrolls" tabindex="0">
            <table class="members" aria-label="Members">
                <thead><tr><th scope="col">"Member"</th> {move || has_groups().then(|| view! { <th scope="col">"Group"</th> })} <th scope="col">"Role"</th> <th scope="col">"In contact with (when)"</th></tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

pub(super) fn contact_times(link: &MemberEdge, axis: &TimeAxis) -> String {
    first_few(link.snapshots.iter().map(|&snapshot| axis.label(snapshot)), MOST_TIMES, ", ")
}

fn first_few(items: impl ExactSizeIterator<Item = String>, most: usize, separator: &str) -> String {
    let more = items.len().checked_sub(most).filter(|&more| more > 0).map(|more| format!("{} more", with_commas(more)));
    items.take(most).chain(more).collect::<Vec<_>>().join(separator)
}
