//! Small parts of the SVG pictures.

use leptos::prelude::*;
use web_sys::{Element, MouseEvent};

use crate::engine::Role;
use crate::layout::{Label, Point, marker};

/// Where in its picture an event happened.
pub(in crate::ui) fn pointer_in_picture(event: &MouseEvent) -> Option<Point> {
    let picture = event_target::<Element>(event).closest("svg").ok()??.get_bounding_client_rect();
    Some(Point { x: f64::from(event.client_x()) - picture.left(), y: f64::from(event.client_y()) - picture.top() })
}

pub(in crate::ui) fn label(Label { text, at, anchor }: Label) -> impl IntoView {
    view! { <text x=at.x y=at.y dy="0.35em" text-anchor=anchor.name()>{text}</text> }
}

/// A label that sits on a line, and blots it out.
pub(in crate::ui) fn plate(text: Label) -> impl IntoView {
    let (left, right) = text.span();
    let blot = view! { <rect class="plate" x=left y=text.at.y - Label::HEIGHT / 2.0 width=right - left height=Label::HEIGHT /> };
    (blot, label(text))
}

pub(in crate::ui) fn paths(class: &'static str, paths: Vec<String>) -> impl IntoView {
    view! { <g class=class>{paths.into_iter().map(|data| view! { <path d=data /> }).collect_view()}</g> }
}

#[component]
pub(in crate::ui) fn ArrowHead(id: &'static str, size: u8) -> impl IntoView {
    view! {
        <marker id=id viewBox="0 0 10 10" refX="8" refY="5" markerUnits="userSpaceOnUse" markerWidth=size markerHeight=size orient="auto">
            <path d="M0 0L10 5L0 10Z" />
        </marker>
    }
}

#[component]
pub(in crate::ui) fn RoleIcon(role: Role) -> impl IntoView {
    view! {
        <svg class="role-icon" width="16" height="16" aria-hidden="true">
            <path class=format!("mark {}", role.name()) d=marker(role, Point { x: 8.0, y: 8.0 }, 5.5) />
        </svg>
    }
}

#[component]
pub(in crate::ui) fn Legend() -> impl IntoView {
    let entry = |role: Role| {
        let meaning = match role {
            Role::Query => "One of the vertices you asked about",
            Role::Connector => "Brought in because it makes the query more cohesive",
            Role::Adopted => "A connector that has joined the query",
            Role::Outlier => "In the query, but with no contact to another member",
        };
        view! { <li title=meaning><RoleIcon role /> {role.name()}</li> }
    };
    view! { <ul class="legend" aria-label="Legend">{Role::ALL.map(entry)}</ul> }
}
