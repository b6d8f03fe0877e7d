//! Draws the membership chart, with a row for each vertex and a column for each window.

use leptos::html::Div;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::chart_state::EvolutionChartState;
use crate::text::{counted, with_commas};
use crate::tracking::MemberRole;
use crate::ui::components::{ImageExportMode, label};
use crate::ui::layout::{LEADING_ROWS, MembershipLayout};
use crate::ui::state::Session;

/// Above this height the rows scroll.
const GREATEST_HEIGHT: f64 = 372.0;

/// Who is in the community in each window. It doubles as the slider that picks the window.
#[component]
pub(super) fn MembershipChart(chart: EvolutionChartState) -> impl IntoView {
    let EvolutionChartState { session, window, windows, .. } = chart;
    let ImageExportMode(is_printing) = expect_context();
    let (node, scrolled) = (NodeRef::<Div>::new(), RwSignal::new(0.0));
    // A circle may have had thousands of members, so its exported picture has only those who matter most.
    let printed_height = move || {
        let is_cut = is_printing.get() && chart.question.get().is_circle();
        is_cut.then(|| session.community.read_timeline(MembershipLayout::leading_height)).flatten()
    };
    let layout = Memo::new(move |_| {
        let (columns, top) = (chart.columns.get()?, scrolled.get());
        let depths = if is_printing.get() {
            0.0..printed_height().map_or(f64::from(u32::MAX), |height| height - 9.0)
        } else {
            top..top + GREATEST_HEIGHT
        };
        session.community.read_timeline(|timeline| MembershipLayout::new(timeline, &columns, depths))
    });
    let height = move || printed_height().or(layout.read().as_ref().map(|layout| layout.height)).unwrap_or(0.0);
    // A vertex picked elsewhere is brought into view.
    Effect::new(move || {
        let depth = session.community.picked_vertex.get().and_then(|name| {
            untrack(|| session.community.read_timeline(|timeline| MembershipLayout::depth_of(timeline, &name)))?
        });
        let is_hidden = |depth: &f64| !(0.0..GREATEST_HEIGHT).contains(&(depth - scrolled.get_untracked()));
        if let (Some(rows), Some(depth)) = (node.get_untracked(), depth.filter(is_hidden)) {
            rows.set_scroll_top((depth - GREATEST_HEIGHT / 2.0) as i32);
        }
    });
    let press = move |event: KeyboardEvent| {
        let leap = if event.shift_key() { 10 } else { 1 };
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => chart.pick(window.get().saturating_sub(leap)),
            "ArrowRight" => chart.pick(window.get() + leap),
            "Home" => chart.pick(0),
            "End" => chart.pick(usize::MAX),
            "+" | "=" => chart.zoom_by(3.0),
            "-" => chart.zoom_by(1.0 / 3.0),
            _ => return,
        }
        event.prevent_default();
    };
    let note = move || {
        let count = session.community.read_timeline(|timeline| timeline.rows.len())?;
        let is_circle = chart.question.get().is_circle();
        let bars = match count > LEADING_ROWS {
            true if is_circle => Some(format!(
                "A stronger colour is closer. The {LEADING_ROWS} who matter most, of {}. ",
                with_commas(count)
            )),
            false if is_circle => Some("A stronger colour is closer. ".to_owned()),
            _ => (layout.read().as_ref()?.is_dense)
                .then(|| "Runs of windows are bars: tall for a connector, thin for an outlier. ".to_owned()),
        };
        let rows = (height() > GREATEST_HEIGHT && !is_printing.get()).then(|| match is_circle {
            true => "Scroll for the rest.".to_owned(),
            false => format!("Scroll for all {}.", counted(count, "member")),
        });
        Some([bars, rows].into_iter().flatten().collect::<String>())
    };

    view! {
        <p class="hint">{note}</p>
        <div
            class="membership"
            role="slider"
            tabindex="0"
            aria-label="Window shown"
            aria-valuemin="1"
            aria-valuemax=windows
            aria-valuenow=move || window.get() + 1
            aria-valuetext=move || chart.window_name(window.get())
            style:max-height=format!("{GREATEST_HEIGHT}px")
            node_ref=node
            on:scroll=move |_| scrolled.set(node.get_untracked().map_or(0.0, |rows| f64::from(rows.scroll_top())))
            on:keydown=press
        >
            <svg width="100%" height=height on:pointerdown=move |event| chart.scrub(&event) on:pointermove=move |event| chart.scrub(&event)>
                {move || chart.band()}
                {move || layout.read().as_ref().map(|layout| rows(session, layout))}
            </svg>
        </div>
    }
}

fn rows(session: Session, layout: &MembershipLayout) -> impl IntoView + use<> {
    let kind = if layout.is_dense { "run" } else { "mark" };
    let rows = layout.rows.iter().map(|row| {
        let (clicked, added) = (row.name.clone(), row.name.clone());
        let marks = MemberRole::OF_COMMUNITY.map(|role| view! { <path class=format!("{kind} {}", role.name()) d=row.marks[role as usize].clone() /> });
        let shades = row.shades.iter().zip(1..).filter(|(cells, _)| !cells.is_empty());
        let shades = shades.map(|(cells, shade)| view! { <path class=format!("closeness closeness-{shade}") d=cells.clone() /> });
        view! {
            <g class="row" class:picked=session.community.is_picked(&row.name)>
                <path class="thread" d=row.thread.clone() />
                {marks}
                {shades.collect_view()}
                <g class="vertex" on:click=move |_| session.community.toggle_vertex(&clicked) on:dblclick=move |_| session.add_to_query(added.clone())>
                    <title>{row.name.clone()}</title>
                    {label(row.label.clone())}
                </g>
            </g>
        }
    });
    rows.collect_view()
}
