use super::chart_state::Chart;
use super::membership_chart::Membership;
use super::playback_controls::Player;
use super::series_chart::{Activity, Series};
use super::window_table::WindowTable;
use crate::text::{counted, grouped};
use crate::tracking::Role;
use crate::ui::components::{Legend, Measured, Tabs, ZoomButtons};
use crate::ui::state::Session;
use leptos::prelude::*;

#[component]
pub(crate) fn Evolution() -> impl IntoView {
    let session = expect_context::<Session>();
    let (chart, is_table) = (Chart::new(session), RwSignal::new(false));
    let readout = move || {
        let [query, members, contacts, inefficiency] =
            session.read_timeline(|timeline| timeline.series.get(chart.window.get()).copied())??;
        let contacts = counted(contacts as usize, "contact");
        Some(format!(
            "{}: |Q| {query} · |S| {members} · {contacts} · inefficiency {inefficiency:.2}",
            chart.window_name(chart.window.get())?
        ))
    };
    let in_view = move || chart.zoom.get().range(chart.windows.get());
    let can_zoom = Signal::derive(move || {
        [in_view().len() < chart.windows.get(), chart.zoom.get().can_close_in(chart.windows.get())]
    });
    let note = move || {
        let unproved = session.read_timeline(|timeline| timeline.unproved).filter(|&count| count > 0);
        let unproved = unproved.map(|count| format!("Not proved optimal: {}. ", counted(count, "window")));
        let [first, last, all] = [in_view().start + 1, in_view().end, chart.windows.get()].map(grouped);
        let zoomed = can_zoom.get()[0].then(|| format!("Windows {first} to {last} of {all}."));
        [unproved, zoomed].into_iter().flatten().collect::<String>()
    };
    let form = move || match is_table.get() {
        true => view! { <WindowTable chart /> }.into_any(),
        false => view! {
            <div on:wheel=move |event| chart.wheel(&event)>
                <Measured width=chart.width><Membership chart /> <Series chart /> <Activity chart /></Measured>
            </div>
        }
        .into_any(),
    };

    view! {
        <section class="card evolution" data-figure="evolution" aria-label="Evolution">
            <div class="heading">
                <h2>"Evolution"</h2>
                <p class="hint readout">{readout}</p>
                <div class="tools">
                    <Tabs name="Show the evolution as" tabs=vec![(false, "Chart"), (true, "List")] shown=is_table />
                    <ZoomButtons of="the evolution" zoom=Callback::new(move |steps: i32| chart.zoom_by(3_f64.powi(steps))) can_zoom />
                    <Player />
                </div>
            </div>
            {form}
            <div class="printed-only"><Legend roles=&Role::ALL /></div>
            <p class="hint">{note} {move || can_zoom.get()[0].then(|| view! { <span class="unprinted">" Drag along all contacts to move."</span> })}</p>
        </section>
    }
}
