//! The picture of the whole network: the worker's bitmap, with labels and marks in SVG on top.

use gloo::events::EventListener;
use leptos::html::Canvas;
use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData, MouseEvent, PointerEvent};

use crate::ui::components::{GraphGestures, ImageExportMode, MeasuredBox, pointer_in_picture};
use crate::ui::layout::{Point, marker};
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;
use crate::worker::{FrameView, NetworkFrame, NetworkRequest, NetworkResponse, SelectedArea};

/// A sharper bitmap would take longer to paint than it is worth.
const MOST_PIXEL_RATIO: f64 = 2.0;
/// The room round the layout, for the names at its edge.
const MARGIN_SHARE: f64 = 0.055;
/// The page's other parts take about this much of the screen's height.
const HEIGHT_OF_THE_REST: f64 = 370.0;

#[component]
pub(super) fn NetworkPicture(gestures: GraphGestures, is_lasso_on: RwSignal<bool>) -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let (network, width, lasso) = (session.network, RwSignal::new(0.0_f64), RwSignal::new(Vec::<[f64; 2]>::new()));
    let height = Memo::new(move |_| {
        let screen = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(0.0);
        (screen - HEIGHT_OF_THE_REST).clamp(360.0, 900.0).min(width.get().max(300.0)).round()
    });
    request_frames(gestures, Signal::derive(move || Point { x: width.get(), y: height.get() }));

    // The two canvases take turns: the last window stays on one while the next fades in on top of it.
    let (canvases, top) = ([(); 2].map(|()| NodeRef::<Canvas>::new()), RwSignal::new(0));
    Effect::new(move |shown: Option<Option<[usize; 2]>>| {
        let canvases = [canvases[0].get()?, canvases[1].get()?];
        let Some(frame) = network.frame.get().filter(|frame| frame.bitmap_width > 0) else {
            canvases.iter().for_each(|canvas| canvas.set_width(1));
            return None;
        };
        if shown.flatten() != Some(frame.span) {
            top.update(|top| *top = 1 - *top);
        }
        let image = ImageData::new_with_u8_clamped_array(Clamped(&frame.bitmap), frame.bitmap_width).ok()?;
        context_of(&canvases[top.get_untracked()], [image.width(), image.height()])?
            .put_image_data(&image, 0.0, 0.0)
            .ok();
        Some(frame.span)
    });
    let canvas = move |index: usize| view! { <canvas node_ref=canvases[index] aria-hidden="true" class:front=move || top.get() == index></canvas> };

    let extend_lasso =
        move |event: &PointerEvent| lasso.write().extend(pointer_in_picture(event).map(|at| [at.x, at.y]));
    let press = move |event: PointerEvent| {
        gestures.press(&event);
        if is_lasso_on.get() || event.shift_key() {
            event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id()).ok();
            extend_lasso(&event);
        }
    };
    let drag =
        move |event: PointerEvent| if lasso.read().is_empty() { gestures.drag(&event) } else { extend_lasso(&event) };
    let release = move |event: PointerEvent| {
        let outline = std::mem::take(&mut *lasso.write());
        let is_loop = outline.iter().any(|at| (at[0] - outline[0][0]).hypot(at[1] - outline[0][1]) > 8.0);
        let area = match pointer_in_picture(&event).filter(|_| event.button() == 0 && !gestures.has_dragged()) {
            _ if is_loop => SelectedArea::Polygon(outline),
            Some(at) => SelectedArea::Point([at.x, at.y]),
            None => return,
        };
        main_worker.select_area(area, !is_loop && is_adding(&event));
        is_lasso_on.update(|is_on| *is_on &= !is_loop);
    };
    let outline = move || lasso.read().iter().map(|[x, y]| format!("{x},{y} ")).collect::<String>();

    view! {
        <MeasuredBox width>
            <div class="layers">
                {[0, 1].map(canvas)}
                <svg
                    role="img"
                    tabindex="0"
                    aria-label="The whole network. The table of vertices below has the same data"
                    class:moved=move || is_lasso_on.get() || { gestures.camera.get().zoom > 1.0 }
                    class:lassoing=is_lasso_on
                    width=width
                    height=height
                    on:pointerdown=press
                    on:pointermove=drag
                    on:pointerup=release
                    on:pointercancel=move |_| lasso.write().clear()
                    on:wheel=move |event| gestures.wheel(&event)
                    on:keydown=move |event| if event.key() == "Escape" { session.select(Vec::new()) } else { gestures.key(&event) }
                >
                    {move || network.read_frame(svg_layers)}
                    <polygon class="lasso unprinted" points=outline />
                </svg>
            </div>
        </MeasuredBox>
    }
}

fn is_adding(event: &MouseEvent) -> bool {
    event.shift_key() || event.ctrl_key() || event.meta_key()
}

/// Setting a size makes a new buffer even if it is the same, so it is set only when it changes.
fn context_of(canvas: &HtmlCanvasElement, [width, height]: [u32; 2]) -> Option<CanvasRenderingContext2d> {
    if [canvas.width(), canvas.height()] != [width, height] {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

fn request_frames(gestures: GraphGestures, size: Signal<Point>) {
    let (session, ImageExportMode(is_printing)) = (expect_context::<Session>(), expect_context());
    let (scheme, scheme_changes) =
        (window().match_media("(prefers-color-scheme: dark)").ok().flatten(), Trigger::new());
    let listener = scheme.as_ref().map(|scheme| EventListener::new(scheme, "change", move |_| scheme_changes.notify()));
    let scheme = StoredValue::new_local((scheme, listener));
    let request = Memo::new(move |_| {
        let (size, camera) = (Some(size.get()).filter(|size| size.x > 0.0)?, gestures.camera.get());
        gestures.size.set_value(size);
        scheme_changes.track();
        let view = FrameView {
            size: [size.x, size.y],
            corners: camera.corners(size, MARGIN_SHARE * size.x.min(size.y)),
            pixel_ratio: (!is_printing.get()).then(|| window().device_pixel_ratio().clamp(1.0, MOST_PIXEL_RATIO)),
            is_dark: !is_printing.get() && scheme.read_value().0.as_ref().is_some_and(|scheme| scheme.matches()),
        };
        Some(NetworkRequest::Frame(session.frame_request(view)?.into()))
    });
    let receive = Callback::new(move |response| {
        let NetworkResponse::Frame(frame) = response else { return true };
        let is_settled = frame.is_settled;
        session.network.frame.set(Some(frame.into()));
        is_settled
    });
    expect_context::<MainWorker>().follow_network(request, session.network.is_drawing, receive);
}

fn svg_layers(frame: &NetworkFrame) -> AnyView {
    let shapes = frame.shapes.iter().map(|shape| {
        let [fill, stroke] = [shape.width == 0.0, shape.width > 0.0].map(|is_used| if is_used { shape.colour.clone() } else { "none".to_owned() });
        view! { <path d=shape.data.clone() fill=fill stroke=stroke stroke-width=shape.width fill-opacity=shape.opacity stroke-opacity=shape.opacity /> }
    });
    let arrows = frame
        .arrows
        .iter()
        .map(|(data, is_taken)| view! { <g class="way other" class:rival=!is_taken><path d=data.clone() /></g> });
    let marks = frame.marks.iter().map(
        |&([x, y], role)| view! { <path class=format!("mark {}", role.name()) d=marker(role, Point { x, y }, 6.5) /> },
    );
    let labels = frame.labels.iter().map(|(text, [x, y], is_group)| {
        view! { <text class:group-name=*is_group x=*x y=*y dy="0.35em" text-anchor="middle">{text.clone()}</text> }
    });
    (shapes.collect_view(), arrows.collect_view(), marks.collect_view(), labels.collect_view()).into_any()
}
