//! Draws a `GraphScene` as an interactive node-link diagram in SVG.

use std::sync::Arc;

use leptos::prelude::*;

use crate::shared_sort::SharedSort;
use crate::text::{counted, shortened};
use crate::tracking::MemberRole;
use crate::ui::components::{ArrowHead, GraphGestures, Legend, MeasuredBox, ZoomButtons, label, label_with_backdrop};
use crate::ui::layout::{GraphCamera, GraphLayout, GraphScene, GraphViewOptions, marker};
use crate::ui::pages::community::member_table::contact_times;
use crate::ui::state::{GraphPositions, Session};
use crate::worker::WindowDetail;

const GROUP_COLOURS: usize = 10;
const MOST_GROUPS_NAMED: usize = 12;

/// A scene to draw, and what decides the positions of its vertices.
pub(crate) struct GraphContent {
    pub(crate) scene: GraphScene,
    /// The vertex positions are kept for as long as this key stays the same.
    pub(crate) arranged_for: Vec<String>,
    /// The scene to compute the positions from, if it is not `scene` itself.
    pub(crate) whole: Option<Arc<GraphScene>>,
}

impl GraphContent {
    pub(crate) fn of_detail(detail: &WindowDetail, scene: GraphScene) -> Self {
        let question = detail.result.question.as_setting().map(|(name, size)| format!("{name}={size}"));
        Self { scene, arranged_for: detail.asked.iter().cloned().chain(question).collect(), whole: None }
    }
}

type GraphLayoutMemo = Memo<Option<(GraphScene, GraphLayout)>>;

#[component]
pub(crate) fn GraphView(
    showing: Callback<(), Option<GraphContent>>,
    graph_positions: GraphPositions,
    #[prop(default = &MemberRole::OF_COMMUNITY)] legend: &'static [MemberRole],
) -> impl IntoView {
    let session = expect_context::<Session>();
    let (width, gestures) = (RwSignal::new(0.0), GraphGestures::new(graph_positions.places));
    let drawing: GraphLayoutMemo = Memo::new(move |_| {
        gestures.moved.track();
        let (GraphContent { scene, arranged_for, whole }, dataset, picked) =
            (showing.run(())?, session.dataset.get()?, session.community.picked_vertex.get());
        let width = Some(width.get()).filter(|&width| width > 0.0)?;
        let mut places = graph_positions.places.write_value();
        let is_new = graph_positions.arranged_for.write_value().replace(arranged_for.clone()) != Some(arranged_for);
        if is_new || places.is_outgrown_by(&scene) {
            GraphLayout::arrange(&mut places, whole.as_deref().unwrap_or(&scene), width);
        }
        let view = GraphViewOptions {
            width,
            camera: gestures.camera.get(),
            picked: picked.as_deref(),
            axis: dataset.axis(),
            directed: dataset.source.binning.directed,
        };
        let layout = GraphLayout::new(&scene, &mut places, &view);
        gestures.size.set_value(layout.size);
        Some((scene, layout))
    });
    let tidy = move |_| {
        graph_positions.arranged_for.set_value(None);
        gestures.camera.set(GraphCamera::default());
    };
    let names = move || {
        drawing
            .read()
            .iter()
            .flat_map(|(scene, _)| &scene.vertices)
            .map(|scene_vertex| scene_vertex.name.clone())
            .collect::<Vec<_>>()
    };
    let is_moved = move || gestures.camera.get() != GraphCamera::default();

    view! {
        <div class="graph">
            <MeasuredBox width>
                <svg
                    role="img"
                    tabindex="0"
                    aria-label="Community graph"
                    class:directed=move || session.dataset.get().is_some_and(|dataset| dataset.source.binning.directed)
                    class:moved=is_moved
                    width=width
                    height=move || drawing.read().as_ref().map_or(290.0, |(_, layout)| layout.size.y)
                    on:pointerdown=move |event| gestures.press(&event)
                    on:pointermove=move |event| gestures.drag(&event)
                    on:touchstart=move |event| gestures.start_touch(&event)
                    on:touchend=move |event| gestures.end_touch(&event).iter().for_each(|name| session.community.toggle_vertex(name))
                    on:wheel=move |event| gestures.wheel(&event)
                    on:keydown=move |event| gestures.key(&event)
                >
                    <ArrowHead id="contact-arrow" size=9 />
                    {move || edges(session, drawing)}
                    <For each=names key=String::clone children=move |name| vertex(session, drawing, name) />
                </svg>
            </MeasuredBox>
        </div>
        <div class="caption">
            <Legend roles=legend is_drawn=move |role| drawing.read().iter().flat_map(|(scene, _)| &scene.vertices).any(|vertex| vertex.role == Some(role)) />
            <div class="tools">
                <button title="Arrange the vertices afresh for this picture" on:click=tidy>"Tidy"</button>
                <ZoomButtons of="the graph" zoom=Callback::new(move |steps| gestures.zoom(steps)) can_zoom=Signal::derive(move || [is_moved(), true]) />
            </div>
        </div>
        {move || drawing.read().as_ref().map(|(scene, layout)| notes(scene, layout))}
    }
}

fn edges(session: Session, drawing: GraphLayoutMemo) -> Option<impl IntoView + use<>> {
    let (dataset, drawing) = (session.dataset.get()?, drawing.read());
    let (scene, layout) = drawing.as_ref()?;
    let joint = if dataset.source.binning.directed { "→" } else { "–" };
    // The more lines, the fainter each, so that a dense group reads as a shade.
    let opacity = (6.0 / (scene.links.len() as f64).sqrt()).clamp(0.25, 1.0);
    let paths = scene.links.iter().zip(&layout.edges).map(|(link, edge)| {
        let ends = [link.from, link.to].map(|end| &scene.vertices[end]);
        let is_picked = ends.iter().any(|end| session.community.is_picked(&end.name))
            || scene.marked.contains(&[link.from, link.to]);
        let class = format!(
            "{} {}",
            if is_picked { "picked" } else { "" },
            if ends.iter().any(|end| end.role.is_none()) { "faint" } else { "" }
        );
        let title = format!("{} {joint} {}: {}", ends[0].name, ends[1].name, contact_times(link, dataset.axis()));
        view! { <path d=edge.path.clone() class=class stroke-width=edge.thickness><title>{title}</title></path> }
    });
    Some(view! {
        <g class="contacts" stroke-opacity=opacity>{paths.collect_view()}</g>
        <g class="notes">{layout.edge_labels.iter().cloned().map(label_with_backdrop).collect_view()}</g>
    })
}

/// Each vertex keeps its element from window to window, so that only a newcomer fades in.
fn vertex(session: Session, drawing: GraphLayoutMemo, name: String) -> impl IntoView {
    let own = name.clone();
    let parts = move || {
        let drawing = drawing.read();
        let (scene, layout) = drawing.as_ref()?;
        let (scene_vertex, node) =
            scene.vertices.iter().zip(&layout.nodes).find(|(scene_vertex, _)| scene_vertex.name == own)?;
        let role = scene_vertex.role.map_or("context", MemberRole::name);
        let radius = scene_vertex.size * layout.radius;
        let group = scene_vertex.group.as_ref().map(|group| format!(", {group}")).unwrap_or_default();
        let halo = node.group_number.map(
            |number| view! { <circle class=group_class(number) cx=node.at.x cy=node.at.y r=1.3 * radius + 3.5 /> },
        );
        let is_marked = scene_vertex.is_subject || session.community.is_picked(&own);
        Some(view! {
            <title>{format!("{own}: {}{group}", scene_vertex.role.map_or("not a member", MemberRole::name))}</title>
            <g class:picked=is_marked class:faint=scene_vertex.role.is_none()>
                {halo}
                <path class=format!("mark {role}") d=marker(scene_vertex.role.unwrap_or(MemberRole::Query), node.at, radius) />
                {node.label.clone().map(label)}
            </g>
        })
    };
    let (clicked, added) = (name.clone(), name.clone());
    view! { <g class="vertex" data-name=name on:click=move |_| session.community.toggle_vertex(&clicked) on:dblclick=move |_| session.add_to_query(added.clone())>{parts}</g> }
}

fn group_class(number: usize) -> String {
    format!("halo group-{}", number % GROUP_COLOURS)
}

fn notes(scene: &GraphScene, layout: &GraphLayout) -> impl IntoView + use<> {
    let mut groups: Vec<_> = scene
        .vertices
        .iter()
        .zip(&layout.nodes)
        .filter_map(|(scene_vertex, node)| scene_vertex.group.as_ref().zip(node.group_number))
        .collect();
    groups.shared_sort();
    groups.dedup();
    let clicked_group = expect_context::<Session>().community.clicked_group;
    let entry = |&(name, number): &(&String, usize)| {
        let (action, clicked) = (format!("Add the group {name} to the query"), name.clone());
        view! {
            <button class="plain group" title=action.clone() aria-label=action on:click=move |_| clicked_group.set(Some(clicked.clone()))>
                <i class=group_class(number)></i>{shortened(name, 24)}
            </button>
        }
    };
    let hints = [
        (groups.len() > MOST_GROUPS_NAMED)
            .then(|| format!("And {}.", counted(groups.len() - MOST_GROUPS_NAMED, "more group"))),
        (!layout.edge_labels.is_empty()).then(|| "On edges: when they meet, or how often.".to_owned()),
        (scene.left_out > 0).then(|| format!("Not drawn: {}.", counted(scene.left_out, "more vertex"))),
    ];
    let advice = [
        (!scene.links.is_empty() && layout.edge_labels.is_empty())
            .then(|| " Pick a vertex to see when it meets whom.".to_owned()),
        (layout.unnamed() > 0).then(|| format!(" Zoom in for {}.", counted(layout.unnamed(), "more name"))),
    ];
    let hints = hints.into_iter().flatten().collect::<Vec<_>>().join(" ");
    view! { <p class="hint graph-notes">{groups.iter().take(MOST_GROUPS_NAMED).map(entry).collect_view()} <span>{hints} <span class="unprinted">{advice}</span></span></p> }
}
