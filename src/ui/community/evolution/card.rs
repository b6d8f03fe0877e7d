use leptos::prelude::*;
use web_sys::{PointerEvent, WheelEvent};

use super::membership::Membership;
use super::player::Player;
use super::series::{Activity, Series};
use super::table::WindowTable;
use crate::engine::Role;
use crate::layout::{Columns, Zoom};
use crate::text::{counted, grouped};
use crate::ui::components::{Legend, Measured, Tabs, ZoomButtons, pointer_in_picture};
use crate::ui::state::Session;

/// What the parts of the chart share.
#[derive(Clone, Copy)]
pub(super) struct Chart {
    pub(super) session: Session,
    pub(super) width: RwSignal<f64>,
    pub(super) zoom: RwSignal<Zoom>,
    pub(super) columns: Memo<Option<Columns>>,
    pub(super) window: Memo<usize>,
    pub(super) windows: Memo<usize>,
}

impl Chart {
    fn new(session: Session) -> Self {
        let (width, zoom) = (RwSignal::new(900.0), RwSignal::new(Zoom::default()));
        let (window, windows) = (Memo::new(move |_| session.window()), Memo::new(move |_| session.window_count()));
        Effect::new(move || {
            let (window, windows) = (window.get(), windows.get());
            zoom.maybe_update(|zoom| std::mem::replace(zoom, zoom.following(window, windows)) != *zoom);
        });
        let columns =
            Memo::new(move |_| session.read_timeline(|timeline| Columns::new(timeline, zoom.get(), width.get())));
        Self { session, width, zoom, columns, window, windows }
    }

    pub(super) fn pick(self, window: usize) {
        self.session.picked_window.set(Some(window.min(self.windows.get_untracked() - 1)));
    }

    pub(super) fn scrub(self, event: &PointerEvent) {
        let under = pointer_in_picture(event).filter(|_| event.buttons() == 1);
        under
            .and_then(|at| self.columns.get_untracked()?.window_at(at.x))
            .into_iter()
            .for_each(|window| self.pick(window));
    }

    /// Around the window on show.
    pub(super) fn zoom_by(self, factor: f64) {
        self.zoom.update(|zoom| *zoom = zoom.scaled(factor, self.window.get_untracked(), self.windows.get_untracked()));
    }

    /// Only with Ctrl, which is also how a pinch arrives.
    fn wheel(self, event: &WheelEvent) {
        let under = pointer_in_picture(event).filter(|_| event.ctrl_key() || event.meta_key());
        if let Some(anchor) = under.and_then(|at| self.columns.get_untracked()?.window_at(at.x)) {
            event.prevent_default();
            let factor = if event.delta_y() < 0.0 { 1.25 } else { 0.8 };
            self.zoom.update(|zoom| *zoom = zoom.scaled(factor, anchor, self.windows.get_untracked()));
        }
    }

    pub(super) fn window_length(self) -> usize {
        self.session.read_timeline(|timeline| timeline.request.settings.window.get()).unwrap_or(1)
    }

    pub(super) fn window_name(self, window: usize) -> Option<String> {
        Some(self.session.dataset.get()?.window_name(window, window + self.window_length() - 1))
    }

    /// The mark of the window on show, behind a part of the chart.
    pub(super) fn band(self) -> Option<impl IntoView + use<>> {
        let (x, width) = self.columns.read().as_ref()?.band(self.window.get())?;
        Some(view! { <rect class="band" x=x width=width height="100%" /> })
    }
}

#[component]
pub(in crate::ui) fn Evolution() -> impl IntoView {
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
