//! The Evolution card, which puts the charts over all windows together with the zoom and playback controls.

use leptos::prelude::*;

use super::chart_state::EvolutionChartState;
use super::membership_chart::MembershipChart;
use super::series_chart::{ActivityChart, SeriesChart};
use super::window_table::WindowTable;
use crate::text::{counted, with_commas};
use crate::tracking::MemberRole;
use crate::ui::components::{Legend, MeasuredBox, Tabs, WindowPlayer, ZoomButtons};
use crate::ui::state::Session;

#[component]
pub(crate) fn EvolutionCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let (chart, is_table) = (EvolutionChartState::new(session), RwSignal::new(false));
    let readout = move || {
        let [query, members, contacts, score] =
            session.community.read_timeline(|timeline| timeline.series.get(chart.window.get()).copied())??;
        let contacts = counted(contacts as usize, "contact");
        let (when, question) = (chart.window_name(chart.window.get())?, chart.question.get());
        Some(match question.is_circle() {
            true => format!("{when}: {} in the circle · {contacts}", members - query),
            false => format!("{when}: |Q| {query} · |S| {members} · {contacts} · {} {score:.2}", question.score_name()),
        })
    };
    let has_role = move |role| {
        session
            .community
            .read_timeline(|timeline| timeline.rows.iter().flat_map(|row| &row.runs).any(|run| run.role == role))
            == Some(true)
    };
    let place = Signal::derive(move || {
        let solved = session.community.read_timeline(|timeline| timeline.results.len());
        [session.community.window(), session.community.window_count(), solved.unwrap_or(0)]
    });
    let in_view = move || chart.zoom.get().range(chart.windows.get());
    let can_zoom = Signal::derive(move || {
        [in_view().len() < chart.windows.get(), chart.zoom.get().can_close_in(chart.windows.get())]
    });
    let note = move || {
        let unproved = session.community.read_timeline(|timeline| timeline.unproved).filter(|&count| count > 0);
        let unproved = unproved.map(|count| format!("Not proved optimal: {}. ", counted(count, "window")));
        let [first, last, all] = [in_view().start + 1, in_view().end, chart.windows.get()].map(with_commas);
        let zoomed = can_zoom.get()[0].then(|| format!("Windows {first} to {last} of {all}."));
        [unproved, zoomed].into_iter().flatten().collect::<String>()
    };
    let form = move || {
        match is_table.get() {
        true => view! { <WindowTable chart /> }.into_any(),
        false => view! {
            <div on:wheel=move |event| chart.wheel(&event)>
                <MeasuredBox width=chart.width><MembershipChart chart /> <SeriesChart chart /> <ActivityChart chart /></MeasuredBox>
            </div>
        }
        .into_any(),
    }
    };

    view! {
        <section class="card evolution" data-figure="evolution" aria-label="Evolution">
            <div class="heading">
                <h2>"Evolution"</h2>
                <p class="hint readout">{readout}</p>
                <div class="tools">
                    <Tabs name="Show the evolution as" tabs=vec![(false, "Chart"), (true, "List")] shown=is_table />
                    <ZoomButtons of="the evolution" zoom=Callback::new(move |steps: i32| chart.zoom_by(3_f64.powi(steps))) can_zoom />
                    <WindowPlayer place picked=session.community.picked_window />
                </div>
            </div>
            {form}
            <div class="printed-only" hidden=move || chart.question.get().is_circle()><Legend roles=&MemberRole::OF_COMMUNITY is_drawn=has_role /></div>
            <p class="hint">{note} {move || can_zoom.get()[0].then(|| view! { <span class="unprinted">" Drag along all contacts to move."</span> })}</p>
        </section>
    }
}
