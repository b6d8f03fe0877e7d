//! What is drawn on the grid, from the bottom up.

use leptos::prelude::*;

use super::contact_editor::Pen;
use crate::paths::{Offer, SearchStep, replay};
use crate::ui::captions::Narrator;
use crate::ui::components::{label, labels, paths};
use crate::ui::layout::{Anchor, Label, Point, RouteLayout, UnrolledLayout, dots};
use crate::ui::pages::paths::route_colours::route_class;
use crate::worker::{Hop, Reach, Survey, Way};

/// With more routes than this, the prices of all would crowd each other out.
const MOST_PRICED: usize = 2;

/// The columns, the waiting arcs and the contacts.
pub(super) fn ground(survey: &Survey, layout: &UnrolledLayout) -> AnyView {
    let lattice = &layout.lattice;
    let band = (0.8 * lattice.column_width).min(140.0);
    let columns =
        lattice.xs.values().map(|x| view! { <rect x=x - band / 2.0 width=band height=layout.height rx="10" /> });
    let xs: Vec<_> = lattice.xs.values().collect();
    let tip = lattice.dot_radius + 3.0;
    let thread = |y: &f64| {
        xs.windows(2).map(|pair| format!("M{} {y}H{}m-5-4l5 4l-5 4", pair[0], pair[1] - tip)).collect::<String>()
    };
    let threads: String = lattice.ys.values().map(thread).collect();
    let folds: String = layout.folds.iter().map(|fold| format!("M{} 0V{}", fold.at.x, fold.at.y - 10.0)).collect();
    // The more lines, the fainter each, so that the routes stand out from a crowd.
    let opacity = (4.5 / (survey.contacts.len() as f64).sqrt()).clamp(0.4, 1.0);
    view! {
        <g class="columns">{columns.collect_view()}</g>
        <path class="threads" d=threads />
        <path class="folds" d=folds />
        {labels("notes", layout.folds.clone())}
        <g opacity=opacity>{paths("contacts", survey.contacts.iter().filter_map(|&hop| lattice.contact(hop)).collect())}</g>
    }
    .into_any()
}

/// A copy with no contact is only passed through, and is small.
pub(super) fn copies(layout: &UnrolledLayout) -> AnyView {
    let lattice = &layout.lattice;
    let those = |is_busy: bool| {
        let all = lattice.ys.keys().flat_map(|&row| lattice.xs.keys().map(move |&snapshot| (row, snapshot)));
        all.filter(move |copy| layout.busy.contains(copy) == is_busy).filter_map(|copy| lattice.copy(copy))
    };
    let dummies = layout.dummies.iter().map(|dummy| {
        let (size, Point { x, y }) = (lattice.dot_radius, dummy.at);
        view! { <rect class="copies" x=x - size y=y - size width=2.0 * size height=2.0 * size rx="2" /> {labels("notes", vec![dummy.name.clone()])} }
    });
    view! {
        <path class="copies idle" d=dots(those(false), 0.55 * lattice.dot_radius) />
        <path class="copies" d=dots(those(true), lattice.dot_radius) />
        {dummies.collect_view()}
    }
    .into_any()
}

/// What goes under the dots, and what goes over them.
pub(super) fn answer(tale: Narrator, step: Option<usize>, layout: &UnrolledLayout) -> (AnyView, AnyView) {
    let survey = tale.survey;
    let dummy_arcs =
        paths("dummy-arcs", layout.dummies.iter().flat_map(|dummy| dummy.arcs.values().cloned()).collect());
    let (lines, marks) = match (step, survey.reach()) {
        (Some(step), _) => search(tale, &survey.search[..=step], layout),
        (None, Some(reach)) => spread(survey, reach, layout),
        (None, None) => routes(tale, layout),
    };
    ((dummy_arcs, lines).into_any(), marks)
}

fn lines(class: &str, route: &RouteLayout) -> AnyView {
    view! { <g class=format!("way {class}")>{paths("steps", [&route.hops[..], &route.waits].concat())} {paths("faults", route.faults.clone())}</g> }.into_any()
}

/// With its free arcs from the source and to the sink, if those are drawn and are its own.
fn featured_route(tale: Narrator, way: &Way, is_priced: bool, layout: &UnrolledLayout) -> RouteLayout {
    let is_against = |hop: &Hop| layout.lattice.directed && !tale.survey.contacts.contains(hop);
    let mut route = layout.lattice.route(&way.0, is_priced.then_some(tale.alpha), is_against, &[]);
    let dummies =
        layout.dummies.iter().zip([way.departure(), way.arrival()]).filter(|_| way.0[0].from == tale.survey.from);
    route.waits.extend(dummies.filter_map(|(dummy, snapshot)| dummy.arcs.get(&snapshot).cloned()));
    route
}

fn routes(tale: Narrator, layout: &UnrolledLayout) -> (AnyView, AnyView) {
    let survey = tale.survey;
    let Some(featured) = survey.featured(tale.alpha) else { return (().into_any(), ().into_any()) };
    let is_winner = survey.journey.alternative.is_none() && !survey.winners().is_empty();
    let class =
        survey.winner(tale.alpha).filter(|_| is_winner).map_or("other".to_owned(), |(place, _)| route_class(place));
    let route = featured_route(tale, featured, survey.mirage() != Some(featured), layout);

    let mut taken = route.prices.clone();
    let alpha = (is_winner && survey.winners().len() <= MOST_PRICED).then_some(tale.alpha);
    let rivals = survey.winners().iter().enumerate().filter(|(_, way)| *way != featured).map(|(place, way)| {
        let (mut rival, class) = (layout.lattice.route(&way.0, alpha, |_| false, &taken), route_class(place));
        rival
            .prices
            .retain(|price| !route.prices.iter().any(|own| own.at.y == price.at.y && own.at.distance(price.at) < 40.0));
        taken.extend_from_slice(&rival.prices);
        (lines(&format!("{class} rival"), &rival), view! { <g class=class>{labels("prices rival", rival.prices)}</g> })
    });
    let (rival_lines, rival_prices): (Vec<_>, Vec<_>) = rivals.unzip();
    let under = (rival_lines, lines(&format!("{class} featured"), &route));
    let prices =
        view! { <g class=class>{labels("prices", route.prices)} {labels("prices faults", route.fault_labels)}</g> };
    (under.into_any(), (rival_prices, prices).into_any())
}

/// Each row is lit from the moment that it is first reached.
fn spread(survey: &Survey, reach: &Reach, layout: &UnrolledLayout) -> (AnyView, AnyView) {
    let lattice = &layout.lattice;
    let arrivals = reach.tree.iter().map(|hop| (hop.to, hop.snapshot)).chain([(survey.from, 0)]);
    let lit: Vec<Vec<_>> = arrivals
        .map(|(row, since)| {
            lattice.xs.range(since..).filter_map(|(&snapshot, _)| lattice.copy((row, snapshot))).collect()
        })
        .collect();
    let threads: String = lit.iter().filter_map(|row| Some(format!("M{}L{}", row.first()?, row.last()?))).collect();
    let hops = reach.tree.iter().filter_map(|hop| lattice.arc((hop.from, hop.snapshot), (hop.to, hop.snapshot)));
    let under =
        view! { <path class="lit-threads" d=threads /> <g class="way way-0">{paths("steps", hops.collect())}</g> };
    (
        under.into_any(),
        view! { <path class="settled" d=dots(lit.into_iter().flatten(), lattice.dot_radius) /> }.into_any(),
    )
}

fn search(tale: Narrator, steps: &[SearchStep], layout: &UnrolledLayout) -> (AnyView, AnyView) {
    let (lattice, (settled, frontier)) = (&layout.lattice, replay(steps));
    let arcs = |offers: &[Offer]| -> Vec<_> {
        let from_source = |offer: &Offer| layout.dummies.first()?.arcs.get(&offer.copy.1).cloned();
        offers
            .iter()
            .filter_map(|offer| offer.via.map_or_else(|| from_source(offer), |via| lattice.arc(via, offer.copy)))
            .collect()
    };
    let marks = |offers: &[Offer], radius| dots(offers.iter().filter_map(|offer| lattice.copy(offer.copy)), radius);
    let costs = |offers: &[Offer]| {
        let cost = |offer: &Offer| {
            let (Point { x, y }, reach) = (lattice.copy(offer.copy)?, lattice.dot_radius + 3.0);
            Some(label(Label {
                text: offer.cost.to_string(),
                at: Point { x: x - reach, y: y + reach + 1.0 },
                anchor: Anchor::End,
            }))
        };
        offers.iter().filter_map(cost).collect_view()
    };
    let newest = &settled[settled.len().saturating_sub(1)..];
    let is_over = newest.iter().any(|offer| Some(offer.copy.0) == tale.survey.to);
    let found = tale
        .survey
        .winner(tale.alpha)
        .filter(|_| is_over)
        .map(|(_, way)| lines("other featured", &featured_route(tale, way, false, layout)));
    let under = view! { <g class="way way-0 thin">{paths("steps", arcs(&settled))}</g> <g class="way way-1 rival">{paths("steps", arcs(&frontier))}</g> {found} };
    let over = view! {
        <path class="settled" d=marks(&settled, lattice.dot_radius) />
        <path class="frontier" d=marks(&frontier, lattice.dot_radius) />
        <path class="newest" d=marks(newest, lattice.dot_radius + 4.0) />
        <g class="prices way-0">{costs(&settled)}</g>
        <g class="prices way-1 frontier-costs">{costs(&frontier)}</g>
    };
    (under.into_any(), over.into_any())
}

/// What can be clicked while editing. The dots lie over the contacts, and so win.
pub(super) fn handles(pen: Pen, survey: &Survey, layout: &UnrolledLayout) -> AnyView {
    let lattice = &layout.lattice;
    let contact = |&hop: &Hop| {
        let title = format!("Remove the contact of {} and {}", survey.names[hop.from], survey.names[hop.to]);
        view! { <path d=lattice.contact(hop) on:click=move |_| pen.toggle(hop)><title>{title}</title></path> }
    };
    let centres = lattice.ys.values().flat_map(|&y| lattice.xs.values().map(move |&x| Point { x, y }));
    view! {
        <g class="erasers">{survey.contacts.iter().map(contact).collect_view()}</g>
        <path class="grips" d=dots(centres, layout.grip_radius()) />
    }
    .into_any()
}

/// The pen's own marks.
pub(super) fn nib(pen: Pen, layout: &UnrolledLayout) -> AnyView {
    let lattice = &layout.lattice;
    let (start, cursor) = (pen.grip.get().or(pen.anchor.get()), pen.cursor());
    let ring =
        |dot: Option<_>, gap: f64| dots(dot.and_then(|dot| lattice.copy(dot)).into_iter(), lattice.dot_radius + gap);
    let line = start
        .zip(cursor)
        .filter(|(from, to)| from.1 == to.1 && from.0 != to.0)
        .and_then(|(from, to)| lattice.arc(from, to));
    view! { <g class="nib"><path class="cursor" d=ring(cursor, 4.0) /> <path class="anchor" d=ring(start, 0.0) /> <path class="rubber" d=line /></g> }.into_any()
}
