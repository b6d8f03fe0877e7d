//! The component that draws the time-expanded graph of a `PathResponse` and handles its events.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::contact_editor::ContactEditor;
use super::viewport::Viewport;
use super::{news_layers, svg_layers};
use crate::ui::captions::{NewsJourney, rules_sentence};
use crate::ui::components::{ArrowHead, MeasuredBox, ZoomButtons, label, labels};
use crate::ui::layout::{PathTimeExpandedLayout, TimeExpandedOptions};
use crate::ui::state::{Session, ShownPaths};
use crate::worker::PathResponse;

/// A layout with the `PathResponse` that it was made for.
#[derive(Clone, Copy)]
struct PathLayoutMemo(Memo<Option<(Arc<ShownPaths>, PathTimeExpandedLayout)>>);

impl PathLayoutMemo {
    fn with<T>(self, read: impl FnOnce(&PathResponse, &PathTimeExpandedLayout) -> T) -> Option<T> {
        self.0.read().as_ref().map(|(shown, layout)| read(&shown.path_response, layout))
    }
}

/// With `picks_target`, a click on a name makes that vertex the target.
#[component]
pub(crate) fn PathTimeExpandedView(
    contact_editor: ContactEditor,
    #[prop(optional)] picks_target: bool,
    #[prop(default = true)] is_priced: bool,
    #[prop(optional)] shows_weights: bool,
    /// The step of the news's journey to draw in place of the answer.
    #[prop(optional, into)]
    journey_step: Signal<Option<usize>>,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let (paths, width, viewport) = (session.paths, RwSignal::new(0.0), Viewport::new());
    let lay_out = move |_: Option<&_>| {
        let (shown, width) = (paths.shown_paths.get()?, Some(width.get()).filter(|&width| width > 0.0)?);
        let (dataset, zoom, shows_dummies) = (&shown.dataset, viewport.zoom.get(), paths.shows_dummies.get());
        let (axis, unit, directed) = (dataset.axis(), dataset.unit(), dataset.source.binning.directed);
        let layout = PathTimeExpandedLayout::new(
            &shown.path_response,
            &TimeExpandedOptions { width, zoom, shows_dummies, is_priced, axis, unit, directed },
        );
        Some((shown, layout))
    };
    let drawing = PathLayoutMemo(Memo::new_with_compare(lay_out, |_, _| true));
    if journey_step.get_untracked().is_none() {
        scroll_to_focus(session, contact_editor, drawing, viewport);
    }

    let size = move |read: fn(&PathTimeExpandedLayout) -> f64| move || drawing.with(|_, layout| read(layout));
    let is_directed = move || drawing.with(|_, layout| layout.grid.directed) == Some(true);
    let over_the_grid = move || {
        drawing.with(|_, layout| {
            let (under, over) = session.with_captions(|captions| {
                let journey = journey_step.get().and_then(|step| Some((NewsJourney::new(captions)?, step)));
                // A priced journey ends on the answer itself, with its costs and its rivals.
                Some(match journey.filter(|(journey, step)| !is_priced || *step < journey.steps.len() - 1) {
                    Some((journey, step)) => news_layers::journey_layers(&journey, step, layout),
                    None => svg_layers::path_layers(captions, paths.step().map(|(step, _)| step), layout),
                })
            })?;
            Some((under, svg_layers::vertex_copy_layer(layout), over))
        })
    };
    let press = move |event: PointerEvent| {
        drawing.with(|_, layout| contact_editor.press(&event, layout));
        // The pointer is captured, so that letting go outside the picture ends the drag too.
        if let (Some(_), Ok(Some(picture))) =
            (contact_editor.grip.get_untracked(), event_target::<Element>(&event).closest("svg"))
        {
            picture.set_pointer_capture(event.pointer_id()).ok();
        }
    };
    // `touch-action` on a part of an SVG does not stop the page from scrolling, which would cancel the drag.
    let hold_still = move |event: web_sys::TouchEvent| {
        if contact_editor.grip.get_untracked().is_some() {
            event.prevent_default();
        }
    };
    let drag = move |event: PointerEvent| {
        if drawing.with(|_, layout| contact_editor.drag(&event, layout)) == Some(false) {
            viewport.drag(&event);
        }
    };
    let key = move |event: KeyboardEvent| {
        contact_editor.key(&event);
        viewport.key(&event);
    };
    let name = move || match contact_editor.is_on.get() {
        true => {
            "Time-expanded graph. Arrow keys move between its dots; Enter on two in one column adds or removes their contact"
        }
        false => "Time-expanded graph",
    };

    view! {
        <MeasuredBox width>
            <div class="unrolled" class:unpriced=!is_priced role=move || if contact_editor.is_on.get() { "application" } else { "img" } aria-label=name tabindex="0" node_ref=viewport.node on:keydown=key on:wheel=move |event| viewport.wheel(&event)>
                <svg class="corner" width=size(|layout| layout.gutter) height=size(|layout| layout.times_height)>
                    {move || drawing.with(|_, layout| labels("notes", Vec::from_iter(layout.times_lead.clone())))}
                </svg>
                <svg class="times" width=size(|layout| layout.grid.width) height=size(|layout| layout.times_height)>
                    {move || drawing.with(|_, layout| labels("notes", layout.times.clone()))}
                </svg>
                <svg class="names" width=size(|layout| layout.gutter) height=size(|layout| layout.height)>
                    {move || drawing.with(|path_response, layout| names(session, path_response, layout, picks_target))}
                </svg>
                <svg class="grid" class:directed=is_directed width=size(|layout| layout.grid.width) height=size(|layout| layout.height)
                    on:touchstart=hold_still on:pointerdown=press on:pointermove=drag on:pointerup=move |_| contact_editor.release() on:pointercancel=move |_| contact_editor.grip.set(None)>
                    <ArrowHead id="contact-arrow" size=7 />
                    {move || drawing.with(svg_layers::background_layer)}
                    {move || drawing.with(|_, layout| session.with_captions(|captions| shows_weights.then(|| news_layers::weight_layer(captions, layout))))}
                    {over_the_grid}
                    {move || drawing.with(|path_response, layout| contact_editor.is_on.get().then(|| svg_layers::click_targets(contact_editor, path_response, layout)))}
                    {move || drawing.with(|_, layout| contact_editor.is_on.get().then(|| svg_layers::cursor_layer(contact_editor, layout)))}
                </svg>
            </div>
        </MeasuredBox>
        <div class="caption">
            <span class="key">{move || if journey_step.read().is_some() { Some(view! { <i class="settled"></i> "has the news" }.into_any()) } else { key_to_the_picture(session) }} <span class="pen-status" role="status" hidden=move || !contact_editor.is_on.get()>{move || contact_editor.status()}</span></span>
            <div class="tools">
                <ZoomButtons of="the time-expanded graph" zoom=Callback::new(move |steps| viewport.zoom_in(steps)) can_zoom=Signal::derive(move || viewport.can_zoom()) />
            </div>
        </div>
        <p class="hint">{move || session.with_captions(|captions| captions.hidden())}</p>
    }
}

/// Scrolls to keep in view the editor's cursor, the copy that the search last settled, or the featured path.
fn scroll_to_focus(session: Session, contact_editor: ContactEditor, drawing: PathLayoutMemo, viewport: Viewport) {
    let action = Memo::new(move |_| {
        drawing.with(|_, _| ())?;
        let dot = contact_editor.cursor().or_else(|| {
            session.with_captions(|captions| Some(captions.path_response.search[session.paths.step()?.0].settled?.copy))
        });
        let route = || {
            session.with_captions(|captions| {
                captions.path_response.featured(captions.model).map(|way| [way.departure(), way.arrival()])
            })
        };
        Some((dot.map(|dot| dot.0), dot.map(|dot| [dot.1; 2]).or_else(route)?))
    });
    Effect::new(move || {
        let Some((row, [one, other])) = action.get() else { return };
        untrack(|| {
            drawing.with(|_, PathTimeExpandedLayout { grid, gutter, .. }| {
                let (half, xs) = (grid.column_width / 2.0, &grid.xs);
                if let Some((left, right)) = xs.get(&one.min(other)).zip(xs.get(&one.max(other))) {
                    viewport.reveal([left - half, right + half], *gutter);
                }
                row.and_then(|row| grid.ys.get(&row)).into_iter().for_each(|&y| viewport.reveal_row(y));
            })
        });
    });
}

fn names(
    session: Session,
    path_response: &PathResponse,
    layout: &PathTimeExpandedLayout,
    picks_target: bool,
) -> AnyView {
    let row = |(row, text): (usize, _)| {
        let (name, is_end) =
            (path_response.names[row].clone(), row == path_response.from || Some(row) == path_response.to);
        let is_offered = picks_target && !is_end;
        let title = if is_offered { format!("Find the path to {name}") } else { name.clone() };
        let pick = move |_| {
            if is_offered {
                session.paths.set_end(1, Some(name.clone()));
            }
        };
        view! { <g class:vertex=is_offered class:picked=is_end class:faint={row >= path_response.bystanders_from} on:click=pick><title>{title}</title> {label(text)}</g> }
    };
    layout.names.iter().cloned().enumerate().map(row).collect_view().into_any()
}

fn key_to_the_picture(session: Session) -> Option<AnyView> {
    session.with_captions(|captions| {
        let unit = captions.unit;
        let rule = format!("A row for each vertex, a column for each {unit}. {}", rules_sentence(captions.model.rules(), unit));
        let dummies = session.paths.shows_dummies.get().then_some(" The arrows of the source and the sink cost nothing.");
        let key = match (session.paths.step(), captions.path_response.reach()) {
            (Some(_), _) => {
                let scope = (captions.path_response.hidden_contacts > 0).then_some(" This search covers only what is drawn.");
                view! { <i class="settled"></i> "settled " <i class="frontier"></i> "frontier. The number under a dot is the least cost found so far." {scope} }.into_any()
            }
            (None, Some(_)) => view! { <i class="settled"></i> "reached. An arrow is a first arrival" {captions.model.rules().reward_returns().then_some(", or a later one that another follows")} ". " {rule} }.into_any(),
            (None, None) => rule.into_any(),
        };
Some((key, dummies).into_any())
    })
}
