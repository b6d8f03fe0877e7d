//! The time bar, along which the window is dragged or played. The Community page shares that window.

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use crate::ui::components::{MeasuredBox, WindowPlayer, labels, pointer_in_picture};
use crate::ui::layout::TimeBarLayout;
use crate::ui::state::Session;

#[component]
pub(crate) fn TimeBar() -> impl IntoView {
    let session = expect_context::<Session>();
    let (width, picked) = (RwSignal::new(600.0), session.community.picked_window);
    let layout = Memo::new(move |_| {
        session.dataset.get().map(|dataset| TimeBarLayout::new(&dataset.overview.activity, dataset.axis(), width.get()))
    });
    let span = Memo::new(move |_| session.network_span().unwrap_or_default());
    let length = move || span.get()[1] + 1 - span.get()[0];
    let windows =
        move || session.dataset.get().map_or(1, |dataset| (dataset.axis().len() + 1).saturating_sub(length()).max(1));
    let move_to = move |first: usize| picked.set(Some(first.min(windows() - 1)));

    // How far into the window the pointer holds it.
    let grip = StoredValue::new(None);
    let position = move |event: &PointerEvent| Some(layout.read().as_ref()?.position_at(pointer_in_picture(event)?.x));
    let drag = move |event: PointerEvent| {
        if let Some((at, grip)) = position(&event).zip(grip.get_value()).filter(|_| event.buttons() == 1) {
            move_to(f64::round(at - grip) as usize);
        }
    };
    let press = move |event: PointerEvent| {
        let inside = position(&event)
            .map(|at| at - span.get()[0] as f64)
            .filter(|offset| (0.0..length() as f64).contains(offset));
        grip.set_value(inside.or(Some(length() as f64 / 2.0)));
        event_target::<Element>(&event)
            .closest("svg")
            .ok()
            .flatten()
            .and_then(|bar| bar.set_pointer_capture(event.pointer_id()).ok());
        drag(event);
    };
    let key = move |event: KeyboardEvent| {
        let (first, far) = (span.get()[0], windows().div_ceil(10));
        move_to(match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => first.saturating_sub(1),
            "ArrowRight" | "ArrowUp" => first + 1,
            "PageDown" => first.saturating_sub(far),
            "PageUp" => first + far,
            "Home" => 0,
            "End" => usize::MAX,
            _ => return,
        });
        event.prevent_default();
    };
    let focus = Memo::new(move |_| {
        session.network.read_frame(|frame| frame.details.as_ref().map(|details| details.activity.clone())).flatten()
    });
    let bars = move || {
        let layout = layout.get()?;
        let focus = focus.read().as_ref().map(|activity| layout.bars_of(activity, 0.4));
        Some(
            view! { <path class="all" d=layout.bars /> <path class="focus" d=focus /> {labels("notes", layout.ticks)} },
        )
    };
    let place = move |part: usize| move || layout.read().as_ref().map(|layout| layout.place_of(span.get())[part]);
    let name = move || session.dataset.get().map(|dataset| dataset.window_name(span.get()[0], span.get()[1]));

    view! {
        <section class="card time-bar" aria-label="Time">
            <div class="heading">
                <h2>"Time"</h2>
                <p class="hint readout">{move || if focus.read().is_some() { "All contacts, and in orange those of the selection, each to its own scale" } else { "All contacts" }}</p>
                <WindowPlayer place=Signal::derive(move || [span.get()[0], windows(), windows()]) picked />
            </div>
            <MeasuredBox width>
                <svg role="slider" tabindex="0" aria-label="Window shown" aria-valuemin="1" aria-valuemax=windows aria-valuenow=move || span.get()[0] + 1 aria-valuetext=name
                    width=width height=move || layout.read().as_ref().map(|layout| layout.height)
                    on:pointerdown=press on:pointermove=drag on:lostpointercapture=move |_| grip.set_value(None) on:keydown=key>
                    {bars}
                    <rect class="shown" x=place(0) width=place(1) y="1" height=TimeBarLayout::BARS_HEIGHT rx="3" />
                </svg>
            </MeasuredBox>
        </section>
    }
}
