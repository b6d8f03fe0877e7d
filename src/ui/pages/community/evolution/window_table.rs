//! The List view of the Evolution card, with a row for each window.

use leptos::prelude::*;

use super::chart_state::EvolutionChartState;
use crate::text::{listed, with_commas};
use crate::tracking::MemberRole;

const PAGE: usize = 12;

/// The chart as a table, a page of windows at a time. The page is the one that holds the shown window.
#[component]
pub(super) fn WindowTable(chart: EvolutionChartState) -> impl IntoView {
    let first = Memo::new(move |_| chart.window.get() / PAGE * PAGE);
    let rows = move || {
        let results = chart.session.community.read_timeline(|timeline| {
            timeline.results.iter().skip(first.get()).take(PAGE).cloned().collect::<Vec<_>>()
        })?;
        let rows = results.into_iter().map(|result| {
            let (window, connectors) = (result.first, result.named(MemberRole::Connector));
            let cells = [
                with_commas(result.members.len() - connectors.len()),
                with_commas(result.members.len()),
                with_commas(result.edges),
                format!("{:.2}", result.inefficiency),
                listed(&connectors),
                listed(&result.named(MemberRole::Outlier)),
            ];
            view! {
                <tr class:picked=chart.window.get() == window>
                    <th scope="row"><button class="plain" on:click=move |_| chart.pick(window)>{chart.window_name(window)}</button></th>
                    {cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}
                </tr>
            }
        });
        Some(rows.collect_view())
    };
    let titles = ["Window", "|Q|", "|S|", "Contacts", "Inefficiency", "Connectors", "Outliers"];
    view! {
        <div class="scrolls windows">
            <table class="members" aria-label="Windows">
                <thead><tr>{titles.into_iter().map(|title| view! { <th scope="col">{title}</th> }).collect_view()}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
        <div class="tools">
            <button disabled=move || first.get() == 0 on:click=move |_| chart.pick(first.get().saturating_sub(PAGE))>"Earlier"</button>
            <button disabled={move || first.get() + PAGE >= chart.windows.get()} on:click=move |_| chart.pick(first.get() + PAGE)>"Later"</button>
        </div>
    }
}
