use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::player::Player;
use crate::engine::Role;
use crate::layout::EvolutionLayout;
use crate::text::counted;
use crate::ui::components::{Measured, label};
use crate::ui::state::Session;

/// Who is in the community in each window. It doubles as the slider that picks the window.
#[component]
pub(super) fn Evolution() -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(900.0);
    let layout = Memo::new(move |_| {
        let dataset = session.dataset.get()?;
        session.read_timeline(|timeline| EvolutionLayout::new(timeline, dataset.axis(), width.get()))
    });
    let window = Memo::new(move |_| session.window());
    let windows = move || session.window_count();
    let window_name = move || {
        let length = session.read_timeline(|timeline| timeline.request.settings.window.get())?;
        Some(session.dataset.get()?.window_name(window.get(), window.get() + length - 1))
    };

    let point = move |event: PointerEvent| {
        let Some(chart) =
            event_target::<Element>(&event).closest("svg").ok().flatten().filter(|_| event.buttons() == 1)
        else {
            return;
        };
        let x = f64::from(event.client_x()) - chart.get_bounding_client_rect().left();
        if let Some(picked) = layout.read().as_ref().and_then(|layout| layout.window_at(x)) {
            session.picked_window.set(Some(picked));
        }
    };
    let press = move |event: KeyboardEvent| {
        let picked = match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => window.get().saturating_sub(1),
            "ArrowRight" | "ArrowUp" => window.get() + 1,
            "Home" => 0,
            "End" => usize::MAX,
            _ => return,
        };
        event.prevent_default();
        session.picked_window.set(Some(picked.min(windows() - 1)));
    };
    let band = move || {
        layout.read().as_ref().map(|layout| {
            let (x, width) = layout.band(window.get());
            view! { <rect class="band" x=x width=width height=layout.height rx="6" /> }
        })
    };
    let current_bar = move || {
        let inefficiency =
            session.read_timeline(|timeline| timeline.frames.get(window.get()).map(|frame| frame.inefficiency))??;
        layout.read().as_ref().map(|layout| layout.bar(window.get(), inefficiency))
    };
    let note = move || {
        let (is_dense, hidden) = layout.read().as_ref().map(|layout| (layout.is_dense, layout.hidden_rows))?;
        let bars = is_dense.then_some("Runs of windows are drawn as bars: tall for a connector, thin for an outlier. ");
        let left_out = (hidden > 0).then(|| format!("Not drawn: {} that came later.", counted(hidden, "member")));
        let unproved = session.read_timeline(|timeline| timeline.unproved).filter(|&count| count > 0);
        let unproved = unproved.map(|count| format!("Not proved optimal: {}. ", counted(count, "window")));
        (is_dense || hidden > 0 || unproved.is_some())
            .then(|| view! { <p class="hint">{unproved} {bars} {left_out}</p> })
    };

    view! {
        <section class="card evolution" aria-label="Evolution">
            <div class="heading">
                <h2>"Evolution"</h2>
                <Player />
            </div>
            <Measured width>
                <svg
                    role="slider"
                    tabindex="0"
                    aria-label="Window shown"
                    aria-valuemin="1"
                    aria-valuemax=windows
                    aria-valuenow=move || window.get() + 1
                    aria-valuetext=window_name
                    width=width
                    height=move || layout.read().as_ref().map(|layout| layout.height)
                    on:pointerdown=point
                    on:pointermove=point
                    on:keydown=press
                >
                    {band}
                    {move || layout.read().as_ref().map(|layout| chart(session, layout))}
                    <path class="bars current" d=current_bar />
                </svg>
            </Measured>
            {note}
        </section>
    }
}

fn chart(session: Session, layout: &EvolutionLayout) -> impl IntoView + use<> {
    let kind = if layout.is_dense { "run" } else { "mark" };
    let rows = layout.rows.iter().map(|row| {
        let name = row.name.clone();
        let marks = Role::ALL
            .map(|role| view! { <path class=format!("{kind} {}", role.name()) d=row.marks[role as usize].clone() /> });
        view! {
            <g class="row" class:picked=session.is_picked(&row.name)>
                <path class="thread" d=row.thread.clone() />
                {marks}
                <g class="vertex" on:click=move |_| session.toggle_vertex(&name)>
                    <title>{row.name.clone()}</title>
                    {label(row.label.clone())}
                </g>
            </g>
        }
    });
    view! {
        {rows.collect_view()}
        <path class="bars" d=layout.bars.clone() />
        <g class="notes">{layout.labels.iter().cloned().map(label).collect_view()}</g>
    }
}
