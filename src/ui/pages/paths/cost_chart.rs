//! The "Cost for every α" card and its chart.

use leptos::prelude::*;
use web_sys::PointerEvent;

use super::path_tables::PathLegend;
use super::route_colours::route_class;
use crate::ui::components::{MeasuredBox, labels, paths, pointer_in_picture};
use crate::ui::layout::{CostChartLayout, dots};
use crate::ui::state::Session;

#[component]
pub(crate) fn CostCard() -> impl IntoView {
    view! { <section class="card" data-figure="costs" aria-label="Cost for every α"><h2>"Cost for every α"</h2> <CostChart /> <PathLegend /></section> }
}

/// Each winning path's cost against α. Dragging across the chart sets α.
#[component]
pub(crate) fn CostChart() -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(400.0);
    let layout = Memo::new(move |_| {
        let shown = session.paths.shown_paths.get().filter(|shown| !shown.path_response.winners().is_empty())?;
        Some(CostChartLayout::new(shown.path_response.winners(), width.get()))
    });
    let drag = move |event: PointerEvent| {
        let at = pointer_in_picture(&event).filter(|_| event.buttons() == 1);
        if let Some(alpha) = at.and_then(|at| Some(layout.read_untracked().as_ref()?.alpha_at(at.x))) {
            session.settings.write().alpha = alpha;
        }
    };
    let chart = move || {
        let layout = layout.read();
        let layout = layout.as_ref()?;
        session.with_captions(|captions| {
            let (winner, way) = captions.path_response.winner(captions.model)?;
            let (rule, at, reading) = layout.marker(captions.model.alpha(), way.distance(captions.model).cost());
            let line = |(place, line): (usize, &String)| {
                view! { <path class=format!("cost-line {}", route_class(place)) class:rival={place != winner} d=line.clone() /> }
            };
            Some(view! {
                <path class="envelope" d=layout.envelope.clone() />
                <path class="threads" d=layout.axes.clone() />
                {paths("folds", layout.breaks.iter().map(|(_, drop)| drop.clone()).collect())}
                {layout.lines.iter().enumerate().map(line).collect_view()}
                <path class="copies" d=dots(layout.breaks.iter().map(|&(at, _)| at), 3.5) />
                <path class="rule" d=rule />
                <path class=format!("lit {}", route_class(winner)) d=dots([at].into_iter(), 6.5) />
                {labels("notes", layout.scales.clone())}
                {labels("prices break-points", layout.break_labels.clone())}
                {labels("prices", vec![reading])}
            })
        })
    };

    view! {
        <MeasuredBox width>
            <svg class="costs" role="img" aria-label="Cost of each route against α" width=width height=CostChartLayout::HEIGHT on:pointerdown=drag on:pointermove=drag>{chart}</svg>
        </MeasuredBox>
        <p class="caption"><span>"The lowest line wins." <span class="unprinted">" Drag across the chart to move α."</span></span></p>
    }
}
