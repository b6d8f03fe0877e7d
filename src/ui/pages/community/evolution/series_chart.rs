//! Draws the bar charts under the membership chart: the series for each window, and the whole network's activity.

use leptos::prelude::*;
use web_sys::PointerEvent;

use super::chart_state::EvolutionChartState;
use crate::ui::components::{label, pointer_in_picture};
use crate::ui::layout::{ActivityLayout, SeriesLayout, TextLabel};

fn notes(labels: &[TextLabel]) -> impl IntoView + use<> {
    view! { <g class="notes">{labels.iter().cloned().map(label).collect_view()}</g> }
}

#[component]
pub(super) fn SeriesChart(chart: EvolutionChartState) -> impl IntoView {
    let session = chart.session;
    let layout = Memo::new(move |_| {
        let (dataset, columns) = (session.dataset.get()?, chart.columns.get()?);
        session.community.read_timeline(|timeline| SeriesLayout::new(timeline, dataset.axis(), &columns))
    });
    let current = move || {
        let window = Some(chart.window.get())
            .filter(|window| chart.columns.get().is_some_and(|columns| columns.range.contains(window)))?;
        let values = session.community.read_timeline(|timeline| timeline.series.get(window).copied())??;
        Some(layout.read().as_ref()?.bars_of(window, 1, values))
    };
    view! {
        <svg
            role="img"
            aria-label="The size of the query and of the community, its contacts and its score, in each window"
            width="100%"
            height=move || layout.read().as_ref().map(|layout| layout.height)
            on:pointerdown=move |event| chart.scrub(&event)
            on:pointermove=move |event| chart.scrub(&event)
        >
            {move || chart.band()}
            {move || layout.read().as_ref().map(|layout| view! { <path class="bars" d=layout.bars.clone() /> {notes(&layout.labels)} })}
            <path class="bars current" d=current />
        </svg>
    }
}

#[component]
pub(super) fn ActivityChart(chart: EvolutionChartState) -> impl IntoView {
    let layout = Memo::new(move |_| {
        let (dataset, columns) = (chart.session.dataset.get()?, chart.columns.get()?);
        Some(ActivityLayout::new(&dataset.overview.activity, dataset.axis(), &columns))
    });
    let length = Memo::new(move |_| chart.window_length());
    let scrub = move |event: PointerEvent| {
        let under = pointer_in_picture(&event).filter(|_| event.buttons() == 1);
        if let Some(window) = under.and_then(|at| layout.read_untracked().as_ref()?.window_at(at.x)) {
            chart.pick(window);
        }
    };
    let mark = move |class: &'static str, windows: std::ops::Range<usize>| {
        let (x, width) = layout.read().as_ref()?.span(windows.start..windows.end + length.get() - 1);
        Some(view! { <rect class=class x=x y="1" width=width height=ActivityLayout::STRIP_HEIGHT /> })
    };
    let in_view =
        move || mark("in-view", Some(chart.columns.get()?.range).filter(|range| range.len() < chart.windows.get())?);
    view! {
        <svg
            role="img"
            aria-label="The contacts of the whole network through time"
            width="100%"
            height=move || layout.read().as_ref().map(|layout| layout.height)
            on:pointerdown=scrub
            on:pointermove=scrub
        >
            {move || layout.read().as_ref().map(|layout| view! { <path class="bars" d=layout.bars.clone() /> {notes(&layout.labels)} })}
            {in_view}
            {move || mark("on-show", chart.window.get()..chart.window.get() + 1)}
        </svg>
    }
}
