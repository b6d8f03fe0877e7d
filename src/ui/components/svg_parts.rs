//! Parts that the SVG pictures share: labels, arrowheads, role icons, the legend and pointer coordinates.

use leptos::prelude::*;
use web_sys::{Element, MouseEvent};

use crate::tracking::MemberRole;
use crate::ui::layout::{Point, TextLabel, marker};

/// Whether a picture is being exported, and so must draw even what is scrolled out of view.
#[derive(Clone, Copy, Default)]
pub(crate) struct ImageExportMode(pub(crate) RwSignal<bool>);

/// Where in its picture an event happened.
pub(crate) fn pointer_in_picture(event: &MouseEvent) -> Option<Point> {
    let picture = event_target::<Element>(event).closest("svg").ok()??;
    let frame = picture.get_bounding_client_rect();
    // The scale is not always 1, because the lessons are enlarged on a wide screen.
    let scale = f64::from(picture.client_width()) / frame.width();
    Some(Point {
        x: (f64::from(event.client_x()) - frame.left()) * scale,
        y: (f64::from(event.client_y()) - frame.top()) * scale,
    })
}

/// Scrolls back to a picture that a control further down has changed.
pub(crate) fn show_if_above(selector: &str) {
    if let Some(card) =
        document().query_selector(selector).ok().flatten().filter(|card| card.get_bounding_client_rect().top() < 0.0)
    {
        card.scroll_into_view();
    }
}

pub(crate) fn labels(class: &'static str, labels: Vec<TextLabel>) -> impl IntoView {
    view! { <g class=class>{labels.into_iter().map(label).collect_view()}</g> }
}

pub(crate) fn label(TextLabel { text, at, anchor }: TextLabel) -> impl IntoView {
    view! { <text x=at.x y=at.y dy="0.35em" text-anchor=anchor.name()>{text}</text> }
}

/// A label with a backdrop that hides the line under it.
pub(crate) fn label_with_backdrop(text: TextLabel) -> impl IntoView {
    let (left, right) = text.span();
    let blot = view! { <rect class="plate" x=left y=text.at.y - TextLabel::HEIGHT / 2.0 width=right - left height=TextLabel::HEIGHT /> };
    (blot, label(text))
}

pub(crate) fn paths(class: &'static str, paths: Vec<String>) -> impl IntoView {
    view! { <g class=class>{paths.into_iter().map(|data| view! { <path d=data /> }).collect_view()}</g> }
}

#[component]
pub(crate) fn ArrowHead(id: &'static str, size: u8) -> impl IntoView {
    view! {
        <marker id=id viewBox="0 0 10 10" refX="8" refY="5" markerUnits="userSpaceOnUse" markerWidth=size markerHeight=size orient="auto">
            <path d="M0 0L10 5L0 10Z" />
        </marker>
    }
}

/// An arrowhead in each colour that a route can have, for every picture to refer to.
#[component]
pub(crate) fn PathArrowHeads() -> impl IntoView {
    let ids = ["way-0-arrow", "way-1-arrow", "way-2-arrow", "way-3-arrow", "other-arrow", "fault-arrow"];
    view! { <svg class="visually-hidden" aria-hidden="true">{ids.map(|id| view! { <ArrowHead id size=11 /> })}</svg> }
}

#[component]
pub(crate) fn RoleIcon(role: MemberRole) -> impl IntoView {
    view! {
        <svg class="role-icon" width="16" height="16" aria-hidden="true">
            <path class=format!("mark {}", role.name()) d=marker(role, Point { x: 8.0, y: 8.0 }, 5.5) />
        </svg>
    }
}

#[component]
pub(crate) fn Legend(
    roles: &'static [MemberRole],
    #[prop(into)] is_drawn: Callback<(MemberRole,), bool>,
) -> impl IntoView {
    let entry = |role: MemberRole| {
        let meaning = match role {
            MemberRole::Query => "One of the vertices you asked about",
            MemberRole::Connector => "Brought in because it shortens the paths within the query",
            MemberRole::Adopted => "A connector that has joined the query",
            MemberRole::Outlier => "In the query, but with no contact to another member",
            MemberRole::Circle => "Around the query. The larger its mark, the closer it is",
        };
        view! { <li title=meaning><RoleIcon role /> {role.name()}</li> }
    };
    view! { <ul class="legend" aria-label="Legend">{move || roles.iter().copied().filter(|&role| is_drawn.run((role,))).map(entry).collect_view()}</ul> }
}
