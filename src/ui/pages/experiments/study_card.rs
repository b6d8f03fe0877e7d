//! The cards that show a study's results, window by window and for all windows together.

use leptos::prelude::*;

use crate::io::export::study_table;
use crate::text::with_commas;
use crate::ui::captions::{StudyChart, study_charts};
use crate::ui::components::{MeasuredBox, Tabs, labels};
use crate::ui::layout::ConfidenceBandLayout;
use crate::ui::state::Session;

const MOST_ROWS: usize = 300;

/// The charts, or the same figures as a table.
#[component]
pub(crate) fn StudyCard() -> impl IntoView {
    let (session, is_table) = (expect_context::<Session>(), RwSignal::new(false));
    let charts = Memo::new(move |_| {
        session.with_study_results(|study_results, _| Some(study_charts(study_results))).unwrap_or_default()
    });
    let caption = move || {
        session.with_study_results(|study_results, _| {
            let basis = match study_results.tasks_done / study_results.plan.design.samplings().len() {
                0 | 1 => "One random query, which gives no confidence band".to_owned(),
                queries => format!("{} random queries, with 95% confidence bands", with_commas(queries)),
            };
            Some(format!("{basis}. Each window is placed at its start."))
        })
    };
    let chart = move |place: usize| view! { <ConfidenceBandChart charts place /> };
    view! {
        <section class="card wide" data-figure="study" aria-label="Window by window">
            <div class="heading"><h2>"Window by window"</h2> <Tabs name="Show as" tabs=vec![(false, "Charts"), (true, "Table")] shown=is_table /></div>
            <Show when=move || !is_table.get() fallback=move || table(session, false)>
                <div class="charts"><For each=move || 0..charts.read().len() key=|&place| place children=chart /></div>
            </Show>
            <p class="caption">{caption}</p>
        </section>
        <section class="card wide summary" aria-label="All windows together"><h2>"All windows together"</h2> {table(session, true)}</section>
    }
}

#[component]
fn ConfidenceBandChart(charts: Memo<Vec<StudyChart>>, place: usize) -> impl IntoView {
    let (session, width) = (expect_context::<Session>(), RwSignal::new(400.0));
    let height = move || if charts.read().len() > 2 { 190.0 } else { 330.0 };
    let title = move || charts.read().get(place).map(|chart| chart.title.clone());
    let legend = move || {
        let entry = |(line, (name, _)): (usize, &(String, _))| {
            view! { <li><svg width="26" height="10" aria-hidden="true" class=format!("way-{line}")><path class="mean" d="M1 5H25" /></svg> {name.clone()}</li> }
        };
        Some(charts.read().get(place)?.lines.iter().enumerate().map(entry).collect_view())
    };
    let picture = move || {
        let layout = session.with_study_results(|_, dataset| {
            Some(ConfidenceBandLayout::new(charts.read().get(place)?, dataset.axis(), [width.get(), height()]))
        })?;
        let line = |(line, [band, mean, dots]): (usize, [String; 3])| {
            view! { <g class=format!("way-{line}")><path class="confidence" d=band /> <path class="mean" d=mean /> <path class="lit" d=dots /></g> }
        };
        Some(
            view! { <path class="gridlines" d=layout.grid /> {layout.lines.into_iter().enumerate().map(line).collect_view()} {labels("notes", layout.scales)} },
        )
    };
    view! {
        <div class="chart">
            <h3>{title}</h3>
            <ul class="legend">{legend}</ul>
            <MeasuredBox width><svg role="img" aria-label=title width=width height=height>{picture}</svg></MeasuredBox>
            <p class="hint">{move || charts.read().get(place).map(|chart| format!("{} {}", chart.explanation, chart.basis()))}</p>
        </div>
    }
}

fn table(session: Session, is_summary: bool) -> AnyView {
    let contents = move || {
        session.with_study_results(|study_results, dataset| {
            let samplings = study_results.plan.design.samplings().len();
            let count = if is_summary { samplings } else { samplings * study_results.windows };
            let rows: Vec<_> = study_table(study_results, dataset.axis(), is_summary).take(count.min(MOST_ROWS)).collect();
            let is_shown = |name: &str| !is_summary || name != "window";
            let heads = rows.first()?.keys().filter(|name| is_shown(name)).map(|name| view! { <th scope="col">{name.clone()}</th> }).collect_view();
            let body = rows.iter().map(|row| {
                let cells = row.iter().filter(|(name, _)| is_shown(name)).map(|(_, cell)| view! { <td>{cell.as_str().map(str::to_owned)}</td> });
                view! { <tr>{cells.collect_view()}</tr> }
            });
            let rest = (count > MOST_ROWS).then(|| view! { <p class="hint">{format!("The first {MOST_ROWS} of {} rows. Export has them all.", with_commas(count))}</p> });
            Some(view! { <table class="members figures"><thead><tr>{heads}</tr></thead> <tbody>{body.collect_view()}</tbody></table> {rest} })
        })
    };
    let name = if is_summary { "Means with their 95% margins" } else { "Means in each window" };
    view! { <div class="scrolls" tabindex="0" role="group" aria-label=name>{contents}</div> }.into_any()
}
