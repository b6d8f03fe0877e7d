//! The List view of the Evolution card, with a row for each window.

use leptos::prelude::*;

use super::chart_state::EvolutionChartState;
use crate::community::Question;
use crate::text::{listed, with_commas};
use crate::tracking::{MemberRole, WindowResult};

const PAGE: usize = 12;

/// The chart as a table, a page of windows at a time. The page is the one that holds the shown window.
#[component]
pub(super) fn WindowTable(chart: EvolutionChartState) -> impl IntoView {
    let first = Memo::new(move |_| chart.window.get() / PAGE * PAGE);
    let rows = move || {
        let (mut before, results) = chart.session.community.read_timeline(|timeline| {
            let before = first.get().checked_sub(1).and_then(|window| timeline.results.get(window)).cloned();
            (before, timeline.results.iter().skip(first.get()).take(PAGE).cloned().collect::<Vec<_>>())
        })?;
        let rows = results.into_iter().map(|result| {
            let (window, cells) = (result.first, cells(&result, before.as_ref()));
            before = Some(result);
            view! {
                <tr class:picked=chart.window.get() == window>
                    <th scope="row"><button class="plain" on:click=move |_| chart.pick(window)>{chart.window_name(window)}</button></th>
                    {cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}
                </tr>
            }
        });
        Some(rows.collect_view())
    };
    let titles = move || match chart.question.get() {
        Question::Community => &["Window", "|Q|", "|S|", "Contacts", "Inefficiency", "Connectors", "Outliers"][..],
        Question::Connectors(_) => &["Window", "|Q|", "|S|", "Contacts", "Separation", "Connectors", "Outliers"],
        _ => &["Window", "Others", "Closest", "Came", "Went"],
    };
    view! {
        <div class="scrolls windows">
            <table class="members" aria-label="Windows">
                <thead><tr>{move || titles().iter().map(|&title| view! { <th scope="col">{title}</th> }).collect_view()}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
        <div class="tools">
            <button disabled=move || first.get() == 0 on:click=move |_| chart.pick(first.get().saturating_sub(PAGE))>"Earlier"</button>
            <button disabled={move || first.get() + PAGE >= chart.windows.get()} on:click=move |_| chart.pick(first.get() + PAGE)>"Later"</button>
        </div>
    }
}

fn cells(result: &WindowResult, before: Option<&WindowResult>) -> Vec<String> {
    if result.question.is_circle() {
        let circle = result.named(MemberRole::Circle);
        let [came, went] = before.map(|before| result.came_and_went(before)).unwrap_or_default();
        return vec![with_commas(circle.len()), listed(&circle[..circle.len().min(3)]), listed(&came), listed(&went)];
    }
    vec![
        with_commas(result.query_size()),
        with_commas(result.members.len()),
        with_commas(result.edges),
        format!("{:.2}", result.score()),
        listed(&result.named(MemberRole::Connector)),
        listed(&result.named(MemberRole::Outlier)),
    ]
}
