//! The Time-expanded view of the Community card.

use std::sync::Arc;

use leptos::prelude::*;

use crate::text::{counted, shortened_in_middle};
use crate::tracking::{CommunityMember, MemberRole};
use crate::ui::captions::route_sentence;
use crate::ui::captions::rules_sentence;
use crate::ui::components::{ArrowHead, Legend, MeasuredBox, label, paths};
use crate::ui::layout::{CommunityTimeExpandedLayout, Point, marker};
use crate::ui::state::{Page, Session};
use crate::worker::WindowDetail;

/// The community's time-expanded graph.
#[component]
pub(super) fn TimeExpandedPicture(with_route: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(600.0);
    let picture = move || {
        let (dataset, detail) = (session.dataset.get()?, session.community.detail.get()?);
        let detail =
            if with_route { detail } else { Arc::new(WindowDetail { route: None, ..WindowDetail::clone(&detail) }) };
        let (directed, unit) = (dataset.source.binning.directed, dataset.unit());
        let layout = CommunityTimeExpandedLayout::new(&detail, (dataset.axis(), unit), directed, width.get());

        let hidden = [
            (detail.result.members.len() - layout.rows.len(), "member"),
            (detail.result.last - detail.result.first + 1 - layout.grid.xs.len(), unit),
        ];
        let hidden: Vec<_> =
            hidden.into_iter().filter(|&(count, _)| count > 0).map(|(count, noun)| counted(count, noun)).collect();
        let left_out = (!hidden.is_empty()).then(|| format!("Not drawn: {}.", hidden.join(" and ")));

        let xs: Vec<f64> = layout.grid.xs.values().copied().collect();
        let band = (0.8 * layout.grid.column_width).min(110.0);
        let columns =
            xs.iter().map(|x| view! { <rect x=x - band / 2.0 width=band height=layout.column_height rx="8" /> });
        let rows = layout.rows.into_iter().map(|(member, name)| {
            let member = detail.result.members[member].clone();
            let (y, added) = (name.at.y, member.name.clone());
            let title = format!("{}: {}", member.name, member.role.name());
            let line = view! { <line x1=xs.first().copied() x2=xs.last().copied() y1=y y2=y /> };
            let copies = view! {
                <g class="vertex" class:picked=session.community.is_picked(&member.name) on:click=move |_| session.community.toggle_vertex(&member.name) on:dblclick=move |_| session.add_to_query(added.clone())>
                    <title>{title}</title>
                    {label(name)}
                    {xs.iter().map(|&x| view! { <path class=format!("mark {}", member.role.name()) d=marker(member.role, Point { x, y }, 4.5) /> }).collect_view()}
                </g>
            };
            (line, copies)
        });
        let (lines, copies): (Vec<_>, Vec<_>) = rows.unzip();
        Some(view! {
            <svg role="img" tabindex="0" aria-label="Time-expanded graph" class:directed=directed width=layout.grid.width height=layout.height>
                <ArrowHead id="contact-arrow" size=7 />
                <ArrowHead id="path-arrow" size=10 />
                <g class="columns">{columns.collect_view()}</g>
                <g class="threads">{lines}</g>
                {paths("contacts", layout.contacts)}
                {paths("route waits", layout.route.waits)}
                {paths("route hops", layout.route.hops)}
                {copies}
                <g class="prices">{layout.route.prices.into_iter().map(label).collect_view()}</g>
                <g class="notes">{layout.ticks.into_iter().map(label).collect_view()}</g>
            </svg>
            {left_out.map(|text| view! { <p class="hint">{text}</p> })}
        })
    };
    let unit = move || session.unit();
    view! {
        <MeasuredBox width>{picture}</MeasuredBox>
        <div class="printed-only"><Legend roles=&MemberRole::OF_COMMUNITY is_drawn=move |role| session.community.detail.get().is_some_and(|detail| !detail.result.named(role).is_empty()) /></div>
        <div class="caption">
            <span>"A row for each member, a column for each " {unit} ". " {move || rules_sentence(session.settings.read().rules, session.unit())}</span>
        </div>
    }
}

/// The time-expanded graph with one pair's shortest-fastest path on it, and menus to choose the pair.
#[component]
pub(super) fn TimeExpandedView() -> impl IntoView {
    let session = expect_context::<Session>();
    let unit = move || session.unit();
    let sentence = move || {
        session.community.detail.get().and_then(|detail| Some(route_sentence(&detail, detail.route.as_ref()?, unit())))
    };
    let take_along = move |_| {
        let Some(detail) = session.community.detail.get() else { return };
        let ends = detail.route.iter().flat_map(|route| [route.from, route.to]);
        ends.enumerate().for_each(|(end, member)| session.paths.set_end(end, Some(detail.name(member).to_owned())));
        session.paths.span.set(Some([detail.result.first, detail.result.last]));
    };

    view! {
        <Show when=move || sentence().is_some()>
            <div class="pair">
                <PairEnd end=0 name="From" />
                <PairEnd end=1 name="To" />
                <p>{sentence} " " <a class="link" href=Page::Paths.address() on:click=take_along>"All routes between them"</a></p>
            </div>
        </Show>
        <TimeExpandedPicture with_route=true />
    }
}

#[component]
fn PairEnd(end: usize, name: &'static str) -> impl IntoView {
    let session = expect_context::<Session>();
    let pair = move || {
        let detail = session.community.detail.get()?;
        detail.route.as_ref().map(|route| [route.from, route.to].map(|member| detail.name(member).to_owned()))
    };
    let choose = move |event| {
        let (Some(mut pair), chosen) = (pair(), event_target_value(&event)) else { return };
        // Choosing the vertex that is at the other end swaps the two.
        if pair[1 - end] == chosen {
            pair.reverse();
        }
        pair[end] = chosen;
        session.community.picked_pair.set(Some(pair));
    };
    let options = move || {
        let (detail, pair) = (session.community.detail.get()?, pair()?);
        let option = |member: &CommunityMember| {
            view! { <option value=member.name.clone() prop:selected=member.name == pair[end]>{shortened_in_middle(&member.name, 24)}</option> }
        };
        Some(detail.result.members.iter().map(option).collect_view())
    };
    view! { <label>{name} <select aria-label=name on:change=choose>{options}</select></label> }
}
