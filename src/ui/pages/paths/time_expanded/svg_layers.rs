//! The SVG layers of the time-expanded graph, from the bottom up.

use leptos::prelude::*;

use super::contact_editor::ContactEditor;
use super::news_layers::travelling_lines;
use crate::paths::{DijkstraStep, FrontierEntry, replay_dijkstra};
use crate::ui::captions::PathCaptions;
use crate::ui::components::{label, labels, paths};
use crate::ui::layout::{PathLayout, PathTimeExpandedLayout, Point, StepLabels, TextAnchor, TextLabel, dots};
use crate::ui::pages::paths::route_colours::route_class;
use crate::worker::{IndexedHop, IndexedPath, PathResponse, Reachability};

/// With more winning paths than this, only the featured one has cost labels, or they would crowd each other out.
const MOST_PRICED: usize = 2;

/// The columns, the waiting arcs and the contacts.
pub(super) fn background_layer(path_response: &PathResponse, layout: &PathTimeExpandedLayout) -> AnyView {
    let grid = &layout.grid;
    let band = grid.column_band();
    let columns = grid.xs.values().map(|x| view! { <rect x=x - band / 2.0 width=band height=layout.height rx="10" /> });
    let xs: Vec<_> = grid.xs.values().collect();
    let tip = grid.dot_radius + 3.0;
    let thread = |y: &f64| {
        xs.windows(2).map(|pair| format!("M{} {y}H{}m-5-4l5 4l-5 4", pair[0], pair[1] - tip)).collect::<String>()
    };
    let threads: String = grid.ys.values().map(thread).collect();
    let folds: String = layout.folds.iter().map(|fold| format!("M{} 0V{}", fold.at.x, fold.at.y - 10.0)).collect();
    // The more contacts, the fainter each, so that the paths stand out.
    let opacity = (4.5 / (path_response.contacts.len() as f64).sqrt()).clamp(0.4, 1.0);
    view! {
        <g class="columns">{columns.collect_view()}</g>
        <path class="threads" d=threads />
        <path class="folds" d=folds />
        {labels("notes", layout.folds.clone())}
        <g opacity=opacity>{paths("contacts", path_response.contacts.iter().filter_map(|&hop| grid.contact(hop)).collect())}</g>
    }
    .into_any()
}

/// The dots. A copy with no contact is drawn small, since a path can only wait there.
pub(super) fn vertex_copy_layer(layout: &PathTimeExpandedLayout) -> AnyView {
    let grid = &layout.grid;
    let those = |is_busy: bool| {
        let all = grid.ys.keys().flat_map(|&row| grid.xs.keys().map(move |&snapshot| (row, snapshot)));
        all.filter(move |copy| layout.busy.contains(copy) == is_busy).filter_map(|copy| grid.copy(copy))
    };
    let dummies = layout.dummies.iter().map(|dummy| {
        let (size, Point { x, y }) = (grid.dot_radius, dummy.at);
        view! { <rect class="copies" x=x - size y=y - size width=2.0 * size height=2.0 * size rx="2" /> {labels("notes", vec![dummy.name.clone()])} }
    });
    view! {
        <path class="copies idle" d=dots(those(false), 0.55 * grid.dot_radius) />
        <path class="copies" d=dots(those(true), grid.dot_radius) />
        {dummies.collect_view()}
    }
    .into_any()
}

/// The layers for the paths, the reachability or the search: one goes under the dots, and one over them.
pub(super) fn path_layers(
    captions: PathCaptions,
    step: Option<usize>,
    layout: &PathTimeExpandedLayout,
) -> (AnyView, AnyView) {
    let path_response = captions.path_response;
    let dummy_arcs =
        paths("dummy-arcs", layout.dummies.iter().flat_map(|dummy| dummy.arcs.values().cloned()).collect());
    let (lines, marks) = match (step, path_response.reach()) {
        (Some(step), _) => search(captions, &path_response.search[..=step], layout),
        (None, Some(reach)) => spread(path_response, reach, layout),
        (None, None) => routes(captions, layout),
    };
    ((dummy_arcs, lines).into_any(), marks)
}

fn lines(class: &str, route: &PathLayout) -> AnyView {
    view! { <g class=format!("way {class}")>{paths("steps", [&route.hops[..], &route.waits].concat())} {paths("faults", route.faults.clone())}</g> }.into_any()
}

/// Lays out the featured path. It includes the arcs from the dummy source and to the dummy sink if those are drawn,
/// unless this is the path back.
fn featured_route(
    captions: PathCaptions,
    way: &IndexedPath,
    step_labels: StepLabels,
    layout: &PathTimeExpandedLayout,
) -> PathLayout {
    let is_against = |hop: &IndexedHop| layout.grid.directed && !captions.path_response.contacts.contains(hop);
    let mut route = layout.grid.route(&way.0, step_labels, is_against, &[]);
    let dummies = layout
        .dummies
        .iter()
        .zip([way.departure(), way.arrival()])
        .filter(|_| way.0[0].from == captions.path_response.from);
    route.waits.extend(dummies.filter_map(|(dummy, snapshot)| dummy.arcs.get(&snapshot).cloned()));
    route
}

fn routes(captions: PathCaptions, layout: &PathTimeExpandedLayout) -> (AnyView, AnyView) {
    let path_response = captions.path_response;
    let Some(featured) = path_response.featured(captions.model) else { return (().into_any(), ().into_any()) };
    let is_winner = path_response.path_request.alternative.is_none() && !path_response.winners().is_empty();
    let class = path_response
        .winner(captions.model)
        .filter(|_| is_winner)
        .map_or("other".to_owned(), |(place, _)| route_class(place));
    let step_labels = StepLabels { unit: Some(captions.unit), costs: captions.priced_model() };
    let route = featured_route(captions, featured, step_labels, layout);

    let mut taken = route.prices.clone();
    let step_labels =
        if is_winner && path_response.winners().len() <= MOST_PRICED { step_labels } else { StepLabels::default() };
    let rivals = path_response.rivals(captions.model).map(|(place, way)| {
        let (mut losing_path, class) = (layout.grid.route(&way.0, step_labels, |_| false, &taken), route_class(place));
        losing_path
            .prices
            .retain(|price| !route.prices.iter().any(|own| own.at.y == price.at.y && own.at.distance(price.at) < 40.0));
        taken.extend_from_slice(&losing_path.prices);
        (
            lines(&format!("{class} rival"), &losing_path),
            view! { <g class=class>{labels("prices rival", losing_path.prices)}</g> },
        )
    });
    let (rival_lines, rival_prices): (Vec<_>, Vec<_>) = rivals.unzip();
    let under = (rival_lines, lines(&format!("{class} featured"), &route));
    let prices =
        view! { <g class=class>{labels("prices", route.prices)} {labels("prices faults", route.fault_labels)}</g> };
    (under.into_any(), (rival_prices, prices).into_any())
}

/// Draws reachability: each row is highlighted from the snapshot in which it is first reached.
fn spread(path_response: &PathResponse, reach: &Reachability, layout: &PathTimeExpandedLayout) -> (AnyView, AnyView) {
    let grid = &layout.grid;
    let arrivals = reach.tree.iter().map(|hop| (hop.to, hop.snapshot)).chain([(path_response.from, 0)]);
    let lit: Vec<Vec<_>> = arrivals
        .map(|(row, since)| grid.xs.range(since..).filter_map(|(&snapshot, _)| grid.copy((row, snapshot))).collect())
        .collect();
    let threads: String = lit.iter().filter_map(|row| Some(format!("M{}L{}", row.first()?, row.last()?))).collect();
    let hops = reach.tree.iter().filter_map(|hop| grid.arc((hop.from, hop.snapshot), (hop.to, hop.snapshot)));
    let under =
        view! { <path class="lit-threads" d=threads /> <g class="way way-0">{paths("steps", hops.collect())}</g> };
    (under.into_any(), view! { <path class="settled" d=dots(lit.into_iter().flatten(), grid.dot_radius) /> }.into_any())
}

fn search(captions: PathCaptions, steps: &[DijkstraStep], layout: &PathTimeExpandedLayout) -> (AnyView, AnyView) {
    let (grid, (settled, frontier)) = (&layout.grid, replay_dijkstra(steps));
    let arcs = |offers: &[FrontierEntry]| -> Vec<_> {
        let from_source = |offer: &FrontierEntry| layout.dummies.first()?.arcs.get(&offer.copy.1).cloned();
        // Under a rule on paths, one arc may be a wait and the hop that ends it.
        let wait_and_hop = |via: (usize, usize), to: (usize, usize)| {
            let turn = (via.0, to.1);
            [(via, turn), (turn, to)]
                .into_iter()
                .filter(|(from, to)| from != to)
                .filter_map(|(from, to)| grid.arc(from, to))
                .collect()
        };
        let lines = |offer: &FrontierEntry| {
            offer.via.map_or_else(|| Vec::from_iter(from_source(offer)), |via| wait_and_hop(via, offer.copy))
        };
        offers.iter().flat_map(lines).collect()
    };
    let marks =
        |offers: &[FrontierEntry], radius| dots(offers.iter().filter_map(|offer| grid.copy(offer.copy)), radius);
    let costs = |offers: &[FrontierEntry]| {
        let cost = |offer: &FrontierEntry| {
            let (Point { x, y }, reach) = (grid.copy(offer.copy)?, grid.dot_radius + 3.0);
            Some(label(TextLabel {
                text: offer.cost.to_string(),
                at: Point { x: x - reach, y: y + reach + 1.0 },
                anchor: TextAnchor::End,
            }))
        };
        offers.iter().filter_map(cost).collect_view()
    };
    let newest = &settled[settled.len().saturating_sub(1)..];
    let is_over = newest.iter().any(|offer| Some(offer.copy.0) == captions.path_response.to);
    let found = captions
        .path_response
        .winner(captions.model)
        .filter(|_| is_over)
        .map(|(_, way)| lines("other featured", &featured_route(captions, way, StepLabels::default(), layout)));
    let under = view! { <g class="way way-0 thin">{paths("steps", arcs(&settled))}</g> <g class="way way-1 rival">{paths("steps", arcs(&frontier))}</g> {found} };
    let over = view! {
        <path class="settled" d=marks(&settled, grid.dot_radius) />
        <path class="frontier" d=marks(&frontier, grid.dot_radius) />
        {travelling_lines(steps.last().map_or(Vec::new(), |step| arcs(&step.offers)), steps.len())}
        <path class="newest" d=marks(newest, grid.dot_radius + 4.0) />
        <g class="prices way-0">{costs(&settled)}</g>
        <g class="prices way-1 frontier-costs">{costs(&frontier)}</g>
    };
    (under.into_any(), over.into_any())
}

/// What can be clicked while editing. The dots lie over the contacts, so they get the click where the two overlap.
pub(super) fn click_targets(
    contact_editor: ContactEditor,
    path_response: &PathResponse,
    layout: &PathTimeExpandedLayout,
) -> AnyView {
    let grid = &layout.grid;
    let contact = |&hop: &IndexedHop| {
        let title =
            format!("Remove the contact of {} and {}", path_response.names[hop.from], path_response.names[hop.to]);
        view! { <path d=grid.contact(hop) on:click=move |_| contact_editor.toggle(hop)><title>{title}</title></path> }
    };
    let centres = grid.ys.values().flat_map(|&y| grid.xs.values().map(move |&x| Point { x, y }));
    view! {
        <g class="erasers">{path_response.contacts.iter().map(contact).collect_view()}</g>
        <path class="grips" d=dots(centres, layout.grip_radius()) />
    }
    .into_any()
}

/// The editor's cursor, the first end of a new contact, and the line between them.
pub(super) fn cursor_layer(contact_editor: ContactEditor, layout: &PathTimeExpandedLayout) -> AnyView {
    let grid = &layout.grid;
    let (start, cursor) = (contact_editor.grip.get().or(contact_editor.anchor.get()), contact_editor.cursor());
    let ring = |dot: Option<_>, gap: f64| dots(dot.and_then(|dot| grid.copy(dot)).into_iter(), grid.dot_radius + gap);
    let line = start
        .zip(cursor)
        .filter(|(from, to)| from.1 == to.1 && from.0 != to.0)
        .and_then(|(from, to)| grid.arc(from, to));
    view! { <g class="nib"><path class="cursor" d=ring(cursor, 4.0) /> <path class="anchor" d=ring(start, 0.0) /> <path class="rubber" d=line /></g> }.into_any()
}
