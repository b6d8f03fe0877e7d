use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::contact_editor::Pen;
use super::svg_layers;
use super::viewport::Viewport;
use crate::ui::components::{ArrowHead, Measured, ZoomButtons, label, labels};
use crate::ui::layout::{Framing, UnrolledLayout};
use crate::ui::state::{Session, Surveyed};
use crate::worker::Survey;

/// A layout with the survey that it was made for.
#[derive(Clone, Copy)]
struct Drawing(Memo<Option<(Arc<Surveyed>, UnrolledLayout)>>);

impl Drawing {
    fn with<T>(self, read: impl FnOnce(&Survey, &UnrolledLayout) -> T) -> Option<T> {
        self.0.read().as_ref().map(|(shown, layout)| read(&shown.survey, layout))
    }
}

/// With `picks_target`, a click on a name makes that vertex the target.
#[component]
pub(crate) fn Unrolled(
    pen: Pen,
    #[prop(optional)] picks_target: bool,
    #[prop(default = true)] is_priced: bool,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let (paths, width, viewport) = (session.paths, RwSignal::new(0.0), Viewport::new());
    let lay_out = move |_: Option<&_>| {
        let (shown, width) = (paths.surveyed.get()?, Some(width.get()).filter(|&width| width > 0.0)?);
        let (dataset, zoom, shows_dummies) = (&shown.dataset, viewport.zoom.get(), paths.shows_dummies.get());
        let (axis, unit, directed) = (dataset.axis(), dataset.unit(), dataset.source.binning.directed);
        let layout = UnrolledLayout::new(&shown.survey, &Framing { width, zoom, shows_dummies, axis, unit, directed });
        Some((shown, layout))
    };
    let drawing = Drawing(Memo::new_with_compare(lay_out, |_, _| true));
    follow_the_action(session, pen, drawing, viewport);

    let size = move |read: fn(&UnrolledLayout) -> f64| move || drawing.with(|_, layout| read(layout));
    let is_directed = move || drawing.with(|_, layout| layout.lattice.directed) == Some(true);
    let over_the_grid = move || {
        drawing.with(|_, layout| {
            let (under, over) =
                session.tell(|tale| Some(svg_layers::answer(tale, paths.step().map(|(step, _)| step), layout)))?;
            Some((under, svg_layers::copies(layout), over))
        })
    };
    let press = move |event: PointerEvent| {
        drawing.with(|_, layout| pen.press(&event, layout));
        // So that letting go outside the picture ends the drag too.
        if let (Some(_), Ok(Some(picture))) = (pen.grip.get_untracked(), event_target::<Element>(&event).closest("svg"))
        {
            picture.set_pointer_capture(event.pointer_id()).ok();
        }
    };
    // `touch-action` on a part of an SVG does not stop the page from scrolling, which would cancel the drag.
    let hold_still = move |event: web_sys::TouchEvent| {
        if pen.grip.get_untracked().is_some() {
            event.prevent_default();
        }
    };
    let drag = move |event: PointerEvent| {
        if drawing.with(|_, layout| pen.drag(&event, layout)) == Some(false) {
            viewport.drag(&event);
        }
    };
    let key = move |event: KeyboardEvent| {
        pen.key(&event);
        viewport.key(&event);
    };
    let name = move || match pen.is_on.get() {
        true => {
            "Time-expanded graph. Arrow keys move between its dots; Enter on two in one column adds or removes their contact"
        }
        false => "Time-expanded graph",
    };

    view! {
        <Measured width>
            <div class="unrolled" class:unpriced=!is_priced role=move || if pen.is_on.get() { "application" } else { "img" } aria-label=name tabindex="0" node_ref=viewport.node on:keydown=key on:wheel=move |event| viewport.wheel(&event)>
                <div class="corner"></div>
                <svg class="times" width=size(|layout| layout.lattice.width) height=size(|layout| layout.times_height)>
                    {move || drawing.with(|_, layout| labels("notes", layout.times.clone()))}
                </svg>
                <svg class="names" width=size(|layout| layout.gutter) height=size(|layout| layout.height)>
                    {move || drawing.with(|survey, layout| names(session, survey, layout, picks_target))}
                </svg>
                <svg class="grid" class:directed=is_directed width=size(|layout| layout.lattice.width) height=size(|layout| layout.height)
                    on:touchstart=hold_still on:pointerdown=press on:pointermove=drag on:pointerup=move |_| pen.release() on:pointercancel=move |_| pen.grip.set(None)>
                    <ArrowHead id="contact-arrow" size=7 />
                    {move || drawing.with(svg_layers::ground)}
                    {over_the_grid}
                    {move || drawing.with(|survey, layout| pen.is_on.get().then(|| svg_layers::handles(pen, survey, layout)))}
                    {move || drawing.with(|_, layout| pen.is_on.get().then(|| svg_layers::nib(pen, layout)))}
                </svg>
            </div>
        </Measured>
        <div class="caption">
            <span class="key">{move || key_to_the_picture(session)} <span class="pen-status" role="status" hidden=move || !pen.is_on.get()>{move || pen.status()}</span></span>
            <div class="tools">
                <ZoomButtons of="the time-expanded graph" zoom=Callback::new(move |steps| viewport.zoom_in(steps)) can_zoom=Signal::derive(move || viewport.can_zoom()) />
            </div>
        </div>
        <p class="hint">{move || session.tell(|tale| tale.hidden())}</p>
    }
}

/// Keeps in view the pen, the search's newest copy, or the featured route.
fn follow_the_action(session: Session, pen: Pen, drawing: Drawing, viewport: Viewport) {
    let action = Memo::new(move |_| {
        drawing.with(|_, _| ())?;
        let dot = pen
            .cursor()
            .or_else(|| session.tell(|tale| Some(tale.survey.search[session.paths.step()?.0].settled?.copy)));
        let route =
            || session.tell(|tale| tale.survey.featured(tale.alpha).map(|way| [way.departure(), way.arrival()]));
        Some((dot.map(|dot| dot.0), dot.map(|dot| [dot.1; 2]).or_else(route)?))
    });
    Effect::new(move || {
        let Some((row, [one, other])) = action.get() else { return };
        untrack(|| {
            drawing.with(|_, UnrolledLayout { lattice, gutter, .. }| {
                let (half, xs) = (lattice.column_width / 2.0, &lattice.xs);
                if let Some((left, right)) = xs.get(&one.min(other)).zip(xs.get(&one.max(other))) {
                    viewport.reveal([left - half, right + half], *gutter);
                }
                row.and_then(|row| lattice.ys.get(&row)).into_iter().for_each(|&y| viewport.reveal_row(y));
            })
        });
    });
}

fn names(session: Session, survey: &Survey, layout: &UnrolledLayout, picks_target: bool) -> AnyView {
    let row = |(row, text): (usize, _)| {
        let (name, is_end) = (survey.names[row].clone(), row == survey.from || Some(row) == survey.to);
        let is_offered = picks_target && !is_end;
        let title = if is_offered { format!("Find the path to {name}") } else { name.clone() };
        let pick = move |_| {
            if is_offered {
                session.paths.set_end(1, Some(name.clone()));
            }
        };
        view! { <g class:vertex=is_offered class:picked=is_end class:faint={row >= survey.bystanders_from} on:click=pick><title>{title}</title> {label(text)}</g> }
    };
    layout.names.iter().cloned().enumerate().map(row).collect_view().into_any()
}

fn key_to_the_picture(session: Session) -> Option<AnyView> {
    session.tell(|tale| {
        let unit = tale.unit;
        let rule = format!("A row for each vertex, a column for each {unit}. Hops inside one {unit} may follow each other.");
        let dummies = session.paths.shows_dummies.get().then_some(" The arrows of the source and the sink cost nothing.");
        let key = match (session.paths.step(), tale.survey.reach()) {
            (Some(_), _) => {
                let scope = (tale.survey.hidden_contacts > 0).then_some(" This search covers only what is drawn.");
                view! { <i class="settled"></i> "settled " <i class="frontier"></i> "frontier. Each number is the least cost found so far." {scope} }.into_any()
            }
            (None, Some(_)) => view! { <i class="settled"></i> "reached. An arrow is a first arrival. " {rule} }.into_any(),
            (None, None) => rule.into_any(),
        };
Some((key, dummies).into_any())
    })
}
