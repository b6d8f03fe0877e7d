use leptos::prelude::*;

use super::route_colours::route_class;
use crate::text::{counted, listed};
use crate::ui::captions::Narrator;
use crate::ui::components::{ArrowHead, Measured, labels, paths};
use crate::ui::layout::{SnapshotsLayout, dots};
use crate::ui::state::Session;
use crate::worker::Hop;

#[component]
pub(crate) fn SnapshotsCard() -> impl IntoView {
    view! { <section class="card wide" data-figure="snapshots" aria-label="Snapshots"><h2>"Snapshot by snapshot"</h2> <Snapshots /></section> }
}

/// The featured path the familiar way: a small graph for each snapshot. `with_flat` adds one of all contacts, untimed.
#[component]
pub(crate) fn Snapshots(#[prop(optional)] with_flat: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(600.0);
    let panels = move || {
        let directed = session.paths.surveyed.get()?.dataset.source.binning.directed;
        session.tell(|tale| {
            let survey = tale.survey;
            let hops = survey.featured(tale.alpha).map(|way| &way.0).or(survey.reach().map(|reach| &reach.tree));
            let hops = hops.map_or(&[][..], Vec::as_slice);
            let layout = SnapshotsLayout::new(survey, hops, usize::from(with_flat), width.get());
            let film = Film { tale, hops, layout: &layout, directed };
            let panels = layout.snapshots.iter().copied().map(Some).chain(with_flat.then_some(None));
            let [first, last] = survey.journey.span;
            let left_out = [
                (survey.rows + survey.hidden_vertices - layout.seats.len(), "vertex"),
                (last + 1 - first - layout.snapshots.len(), tale.unit),
            ];
            let left_out: Vec<_> =
                left_out.iter().filter(|(count, _)| *count > 0).map(|&(count, noun)| counted(count, noun)).collect();
            Some(view! {
                <div class="panels">{panels.map(|snapshot| film.panel(snapshot)).collect_view()}</div>
                <p class="hint">{(!left_out.is_empty()).then(|| format!("Not drawn: {}.", listed(&left_out)))}</p>
            })
        })
    };
    view! { <Measured width>{panels}</Measured> }
}

#[derive(Clone, Copy)]
struct Film<'a> {
    tale: Narrator<'a>,
    hops: &'a [Hop],
    layout: &'a SnapshotsLayout,
    directed: bool,
}

impl Film<'_> {
    /// `None` for the flattened graph.
    fn panel(self, snapshot: Option<usize>) -> AnyView {
        let (survey, layout) = (self.tale.survey, self.layout);
        let contacts = survey.contacts.iter().filter(|hop| snapshot.is_none_or(|snapshot| hop.snapshot == snapshot));
        let taken: Vec<_> = self.hops.iter().filter(|hop| Some(hop.snapshot) == snapshot).collect();
        let seats = |is_lit: bool| {
            let those = layout
                .seats
                .iter()
                .filter(move |&(&vertex, _)| snapshot.is_some_and(|now| self.is_lit(vertex, now)) == is_lit);
            dots(those.map(|(_, &seat)| seat), SnapshotsLayout::RADIUS)
        };
        let class = match survey.winner(self.tale.alpha) {
            Some((place, _)) if survey.journey.alternative.is_none() => route_class(place),
            _ if survey.reach().is_some() => route_class(0),
            _ => "other".to_owned(),
        };
        let title = snapshot.map_or("flattened".to_owned(), |snapshot| self.tale.when(snapshot));
        let waiting = self
            .hops
            .windows(2)
            .filter(|_| survey.reach().is_none())
            .find(|pair| snapshot.is_some_and(|now| (pair[0].snapshot..pair[1].snapshot).contains(&now)));
        let note = waiting.map(|pair| format!("waits at {}", self.tale.name(pair[0].to)));
        let spoken = contacts.clone().filter(|hop| [hop.from, hop.to].iter().all(|end| layout.seats.contains_key(end)));
        let spoken: Vec<_> =
            spoken.map(|hop| format!("{} meets {}", self.tale.name(hop.from), self.tale.name(hop.to))).collect();
        let description =
            format!("{title}: {}", if spoken.is_empty() { "no contact".to_owned() } else { spoken.join(", ") });
        view! {
            <figure class:flat=snapshot.is_none() style:width=format!("{}px", layout.size.x)>
                <figcaption><strong>{title}</strong> <span>{note}</span></figcaption>
                <svg role="img" aria-label=description class=class class:directed=self.directed width=layout.size.x height=layout.size.y>
                    <ArrowHead id="contact-arrow" size=7 />
                    {paths("contacts", contacts.filter_map(|hop| layout.line(hop, false, self.directed)).collect())}
                    <g class="way">{paths("steps", taken.iter().filter_map(|hop| layout.line(hop, true, self.directed)).collect())}</g>
                    <path class="copies" d=seats(false) />
                    <path class="lit" d=seats(true) />
                    {labels("names", layout.names.clone())}
                </svg>
            </figure>
        }
        .into_any()
    }

    /// Whether the vertex has been reached by then; or on a route, whether the route is at it.
    fn is_lit(self, vertex: usize, snapshot: usize) -> bool {
        let arrival = self.hops.iter().find(|hop| hop.to == vertex).map(|hop| hop.snapshot);
        if self.tale.survey.reach().is_some() {
            return vertex == self.tale.survey.from || arrival.is_some_and(|arrival| arrival <= snapshot);
        }
        let departure = self.hops.iter().find(|hop| hop.from == vertex).map(|hop| hop.snapshot);
        let stay = arrival.or(departure).zip(departure.or(arrival));
        stay.is_some_and(|(since, until)| (since.min(until)..=since.max(until)).contains(&snapshot))
    }
}
