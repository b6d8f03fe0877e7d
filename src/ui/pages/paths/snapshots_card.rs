//! The "Snapshot by snapshot" card.

use leptos::prelude::*;

use super::route_colours::route_class;
use super::time_expanded::travelling_lines;
use crate::text::{counted, listed};
use crate::ui::captions::{NewsJourney, PathCaptions};
use crate::ui::components::{ArrowHead, MeasuredBox, labels, paths};
use crate::ui::layout::{SnapshotsLayout, dots};
use crate::ui::state::Session;
use crate::worker::IndexedHop;

#[component]
pub(crate) fn SnapshotsCard() -> impl IntoView {
    view! { <section class="card wide" data-figure="snapshots" aria-label="Snapshots"><h2>"Snapshot by snapshot"</h2> <SnapshotGraphs /></section> }
}

/// Draws the featured path on a small graph for each snapshot. `with_flat` adds a graph of all contacts, without times.
/// With `journey_step`, it draws only as far as the news has come.
#[component]
pub(crate) fn SnapshotGraphs(
    #[prop(optional)] with_flat: bool,
    #[prop(optional)] journey_step: Option<Signal<usize>>,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(600.0);
    let panels = move || {
        let directed = session.paths.shown_paths.get()?.dataset.source.binning.directed;
        session.with_captions(|captions| {
            let path_response = captions.path_response;
            let hops = path_response
                .featured(captions.model)
                .map(|way| &way.0)
                .or(path_response.reach().map(|reach| &reach.tree));
            let hops = hops.map_or(&[][..], Vec::as_slice);
            let layout = SnapshotsLayout::new(path_response, hops, usize::from(with_flat), width.get());
            let journey = journey_step.and_then(|_| NewsJourney::new(captions));
            let journey = journey.as_ref().zip(journey_step.map(|step| step.get()));
            let strip = SnapshotStrip { captions, hops, layout: &layout, directed, journey };
            let panels = layout.snapshots.iter().copied().map(Some).chain(with_flat.then_some(None));
            let [first, last] = path_response.path_request.span;
            let left_out = [
                (path_response.rows + path_response.hidden_vertices - layout.positions.len(), "vertex"),
                (last + 1 - first - layout.snapshots.len(), captions.unit),
            ];
            let left_out: Vec<_> =
                left_out.iter().filter(|(count, _)| *count > 0).map(|&(count, noun)| counted(count, noun)).collect();
            Some(view! {
                <div class="panels">{panels.map(|snapshot| strip.panel(snapshot)).collect_view()}</div>
                <p class="hint">{(!left_out.is_empty()).then(|| format!("Not drawn: {}.", listed(&left_out)))}</p>
            })
        })
    };
    view! { <MeasuredBox width>{panels}</MeasuredBox> }
}

#[derive(Clone, Copy)]
struct SnapshotStrip<'a> {
    captions: PathCaptions<'a>,
    hops: &'a [IndexedHop],
    layout: &'a SnapshotsLayout,
    directed: bool,
    journey: Option<(&'a NewsJourney, usize)>,
}

impl SnapshotStrip<'_> {
    /// Draws one snapshot, or the flattened graph if `snapshot` is `None`.
    fn panel(self, snapshot: Option<usize>) -> AnyView {
        let (path_response, layout) = (self.captions.path_response, self.layout);
        let contacts =
            path_response.contacts.iter().filter(|hop| snapshot.is_none_or(|snapshot| hop.snapshot == snapshot));
        let is_taken_by = |hop: &IndexedHop, lag: usize| {
            let arc = [(hop.from, hop.snapshot), (hop.to, hop.snapshot)];
            self.journey
                .is_none_or(|(journey, step)| journey.arcs_until(step.saturating_sub(lag)).any(|own| own == arc))
        };
        let taken = self.hops.iter().filter(|hop| Some(hop.snapshot) == snapshot && is_taken_by(hop, 0));
        let (taken, newest): (Vec<_>, Vec<_>) = taken.partition(|hop| is_taken_by(hop, 1));
        let arrows =
            |hops: Vec<&IndexedHop>| hops.into_iter().filter_map(|hop| layout.line(hop, true, self.directed)).collect();
        let is_now = self.journey.is_some_and(|(journey, step)| {
            (1..journey.steps.len() - 1).contains(&step) && Some(journey.steps[step].snapshot) == snapshot
        });
        let positions = |is_lit: bool| {
            let those = layout
                .positions
                .iter()
                .filter(move |&(&vertex, _)| snapshot.is_some_and(|now| self.is_lit(vertex, now)) == is_lit);
            dots(those.map(|(_, &position)| position), SnapshotsLayout::RADIUS)
        };
        let class = match path_response.winner(self.captions.model) {
            Some((place, _)) if path_response.path_request.alternative.is_none() => route_class(place),
            _ if path_response.reach().is_some() => route_class(0),
            _ => "other".to_owned(),
        };
        let title = snapshot.map_or("flattened".to_owned(), |snapshot| {
            self.captions.when(snapshot).trim_start_matches("the ").to_owned()
        });
        let waiting = self
            .hops
            .windows(2)
            .filter(|_| path_response.reach().is_none())
            .find(|pair| snapshot.is_some_and(|now| (pair[0].snapshot..pair[1].snapshot).contains(&now)));
        let note = waiting.map(|pair| format!("waits at {}", self.captions.name(pair[0].to)));
        let spoken =
            contacts.clone().filter(|hop| [hop.from, hop.to].iter().all(|end| layout.positions.contains_key(end)));
        let spoken: Vec<_> = spoken
            .map(|hop| format!("{} meets {}", self.captions.name(hop.from), self.captions.name(hop.to)))
            .collect();
        let description =
            format!("{title}: {}", if spoken.is_empty() { "no contact".to_owned() } else { spoken.join(", ") });
        view! {
            <figure class:now=is_now class:flat=snapshot.is_none() style:width=format!("{}px", layout.size.x)>
                <figcaption><strong>{title}</strong> <span>{note}</span></figcaption>
                <svg role="img" aria-label=description class=class class:directed=self.directed width=layout.size.x height=layout.size.y>
                    <ArrowHead id="contact-arrow" size=7 />
                    {paths("contacts", contacts.filter_map(|hop| layout.line(hop, false, self.directed)).collect())}
                    <g class="way">{paths("steps", arrows(taken))}</g>
                    <path class="copies" d=positions(false) />
                    <path class="lit" d=positions(true) />
                    {self.journey.map(|(_, step)| travelling_lines(arrows(newest), step))}
                    {labels("names", layout.names.clone())}
                </svg>
            </figure>
        }
        .into_any()
    }

    /// With no target, whether the vertex has been reached by this snapshot. With one, whether the path is at it then.
    fn is_lit(self, vertex: usize, snapshot: usize) -> bool {
        if let Some((journey, step)) = self.journey {
            return journey.start == (vertex, snapshot)
                || journey.arcs_until(step).any(|[_, to]| to == (vertex, snapshot));
        }
        let arrival = self.hops.iter().find(|hop| hop.to == vertex).map(|hop| hop.snapshot);
        if self.captions.path_response.reach().is_some() {
            return vertex == self.captions.path_response.from || arrival.is_some_and(|arrival| arrival <= snapshot);
        }
        let departure = self.hops.iter().find(|hop| hop.from == vertex).map(|hop| hop.snapshot);
        let stay = arrival.or(departure).zip(departure.or(arrival));
        stay.is_some_and(|(since, until)| (since.min(until)..=since.max(until)).contains(&snapshot))
    }
}
