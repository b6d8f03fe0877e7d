//! The tables of paths: those that win for some α, and those to compare them with.

use leptos::prelude::*;

use super::route_colours::route_class;
use crate::paths::{Alpha, ComparisonPath, PathCriterion};
use crate::text::counted;
use crate::ui::captions::{PathCaptions, path_question};
use crate::ui::components::{column_heads, show_if_above};
use crate::ui::state::Session;
use crate::worker::IndexedPath;

fn figures(captions: PathCaptions, way: &IndexedPath) -> AnyView {
    view! { <td>{way.hops()}</td> <td class="duration">{counted(way.wait(), captions.unit)}</td> <td class="cost">{way.distance(captions.model).cost()}</td> }
        .into_any()
}

/// The paths that win for some α. Picking one moves α to where it wins.
#[component]
pub(crate) fn WinningPathTable() -> impl IntoView {
    let session = expect_context::<Session>();
    let count = move || session.paths.shown_paths.get().map_or(0, |shown| shown.path_response.winners().len());
    let row = move |place: usize| {
        let read = move |read: fn(PathCaptions, usize, &IndexedPath) -> AnyView| {
            move || {
                session
                    .with_captions(|captions| Some(read(captions, place, captions.path_response.winners().get(place)?)))
            }
        };
        let is_winning = move || {
            session.with_captions(|captions| Some(captions.path_response.winner(captions.model)?.0)) == Some(place)
        };
        let pick = move |_| {
            let wins = |captions: PathCaptions, alpha: &Alpha| {
                captions
                    .path_response
                    .winner(captions.model.with_alpha(*alpha))
                    .is_some_and(|(winner, _)| winner == place)
            };
            let every = || (0..=1000).filter_map(|thousandths| Alpha::from_thousandths(thousandths).ok());
            let middle = session.with_captions(|captions| {
                let winning: Vec<_> = every().filter(|alpha| wins(captions, alpha)).collect();
                winning.get(winning.len() / 2).copied()
            });
            session.paths.alternative.set(None);
            if let Some(alpha) = middle.filter(|_| !is_winning()) {
                session.settings.write().alpha = alpha;
            }
        };
        view! {
            <tr class=route_class(place) class:winning=is_winning>
                <th scope="row">
                    <button class="plain stops" aria-pressed=move || is_winning().to_string() on:click=pick>{read(|captions, _, way| captions.vertex_sequence(way).into_any())}</button>
                    <span class="hint">{read(|captions, place, _| captions.winning_range(place).into_any())}</span>
                </th>
                {read(|captions, _, way| figures(captions, way))}
            </tr>
        }
    };
    view! {
        <div class="scrolls">
            <table class="members figures routes" aria-label="Winning routes">
                {column_heads(&["Route", "Hops", "Waiting", "Cost"])}
                <tbody><For each=move || 0..count() key=|&place| place children=row /></tbody>
            </table>
        </div>
    }
}

/// The legend of an exported picture, where it stands in for the table of winning paths.
#[component]
pub(super) fn PathLegend() -> impl IntoView {
    let session = expect_context::<Session>();
    let entries = move || {
        session.with_captions(|captions| {
            let featured = captions.path_response.featured(captions.model).filter(|_| session.paths.step().is_none() && captions.priced_model().is_some())?;
            let entry = |(place, way): (usize, &IndexedPath)| {
                view! {
                    <span class=format!("route-key {}", route_class(place))>
                        <svg width="26" height="8" aria-hidden="true"><path class="cost-line" class:rival={way != featured} d="M2 4H24" /></svg>
                        {captions.legend_entry(place)}
                    </span>
                }
            };
            Some(captions.path_response.winners().iter().enumerate().map(entry).collect_view())
        })
    };
    view! { <div class="printed-only">{entries}</div> }
}

/// The classic paths and the path back. Picking one draws it.
#[component]
pub(super) fn ComparisonPathTable() -> impl IntoView {
    let session = expect_context::<Session>();
    let chosen = session.paths.alternative;
    let row = move |alternative: ComparisonPath| {
        let (name, definition) = path_question(Some(alternative));
        let is_chosen = move || chosen.get() == Some(alternative);
        let is_missing = move || {
            session
                .with_captions(|captions| captions.path_response.alternative(alternative, captions.model).map(drop))
                .is_none()
        };
        let draw = move |_| {
            session.paths.ask_for((!is_chosen()).then_some(alternative));
            show_if_above(".headline");
        };
        let cells = move || {
            session.with_captions(|captions| {
                let Some(way) = captions.path_response.alternative(alternative, captions.model) else {
                    return Some(view! { <td class="stops" colspan="6">"There is none: no chain of contacts leads back in time order" {(!captions.model.rules().are_default()).then_some(" and by the rules")} "."</td> }.into_any());
                };
                let [leaves, arrives] = [way.departure(), way.arrival()].map(|snapshot| captions.when(snapshot));
                Some(view! { <td class="stops">{captions.vertex_sequence(way)}</td> <td>{leaves}</td> <td>{arrives}</td> {figures(captions, way)} }.into_any())
            })
        };
        view! {
            <tr class:picked=is_chosen>
                <th scope="row"><button class="link" title=definition aria-pressed=move || is_chosen().to_string() disabled=is_missing on:click=draw>{name}</button></th>
                {cells}
            </tr>
        }
    };
    let alternatives = PathCriterion::ALL.into_iter().map(ComparisonPath::Classic).chain([ComparisonPath::Back]);
    view! {
        <section class="card wide" aria-label="For comparison">
            <div class="heading"><h2>"For comparison"</h2> <span class="hint">"Pick one to show it"</span></div>
            <div class="scrolls">
                <table class="members figures alternatives">
                    {column_heads(&["Path", "Route", "Leaves", "Arrives", "Hops", "Waiting", "Cost"])}
                    <tbody>{alternatives.map(row).collect_view()}</tbody>
                </table>
            </div>
        </section>
    }
}
