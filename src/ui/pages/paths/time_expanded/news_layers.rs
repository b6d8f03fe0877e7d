//! The SVG layers in which the news travels, for the lessons and for an exported animation.

use leptos::prelude::*;

use crate::ui::captions::{CopyArc, NewsJourney, PathCaptions};
use crate::ui::components::{labels, paths};
use crate::ui::layout::{PathTimeExpandedLayout, dots};

/// Lines that the style sheet draws from start to end, each with a dot at its tip.
pub(crate) fn travelling_lines(lines: Vec<String>, step: usize) -> AnyView {
    let line = |data: String| {
        view! { <path class="trail" pathLength="1" d=data.clone() /> <path class="messenger" pathLength="1" d=data /> }
    };
    // The elements are reused from step to step, and only a change of class starts their animation again.
    view! { <g class="travelling" class:odd={step % 2 == 1}>{lines.into_iter().map(line).collect_view()}</g> }
        .into_any()
}

/// The journey up to `step`: one layer goes under the dots, and one over them.
pub(super) fn journey_layers(
    journey: &NewsJourney,
    step: usize,
    layout: &PathTimeExpandedLayout,
) -> (AnyView, AnyView) {
    let (grid, now) = (&layout.grid, &journey.steps[step.min(journey.steps.len() - 1)]);
    let lines = |arcs: &[CopyArc]| arcs.iter().filter_map(|&[from, to]| grid.arc(from, to)).collect::<Vec<_>>();
    let marks = |copies: Vec<_>| dots(copies.into_iter().filter_map(|copy| grid.copy(copy)), grid.dot_radius);
    let earlier: Vec<_> = journey.arcs_until(step.saturating_sub(1)).collect();
    let (waits, hops): (Vec<_>, Vec<_>) = earlier.iter().partition(|[from, to]| from.0 == to.0);
    // A route's first dot would tell the learner when it sets out.
    let start = (step > 0 || journey.start.1 == now.snapshot).then_some(journey.start);
    let band = grid.column_band();
    let today = grid.xs.get(&now.snapshot).filter(|_| step > 0 && step + 1 < journey.steps.len());
    let under = view! {
        <rect class="today" x=today.map(|x| x - band / 2.0) width=today.map_or(0.0, |_| band) height=layout.height rx="10" />
        <path class="lit-threads" d=lines(&waits).concat() />
        <g class="way way-0">{paths("steps", lines(&hops))}</g>
    };
    let over = view! {
        <path class="settled" d=marks(earlier.iter().map(|&[_, to]| to).chain(start).collect()) />
        <path class="settled arriving" class:odd={step % 2 == 1} d=marks(now.arcs.iter().map(|&[_, to]| to).collect()) />
        {travelling_lines(lines(&now.arcs), step)}
    };
    (under.into_any(), over.into_any())
}

/// The cost beside every contact, and beside the waits of each vertex that has a contact later.
pub(super) fn weight_layer(captions: PathCaptions, layout: &PathTimeExpandedLayout) -> AnyView {
    labels("notes weights", layout.weights(&captions.path_response.contacts, captions.model)).into_any()
}
