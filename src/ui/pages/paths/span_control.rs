//! The control for the snapshots that paths may use, with a slider and a typed time for each end.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use crate::text::capitalised;
use crate::ui::state::Session;

/// Moving one end past the other moves both.
#[component]
pub(super) fn SpanControl() -> impl IntoView {
    let (session, problem) = (expect_context::<Session>(), RwSignal::new(None::<String>));
    let last = move || session.dataset.get().map_or(0, |dataset| dataset.axis().len() - 1);
    let range = move || {
        let ([first, last], dataset) = (session.span()?, session.dataset.get()?);
        Some(dataset.window_name(first, last))
    };
    Effect::watch(move || session.dataset.track(), move |(), _, _| problem.set(None), false);
    let end_control = move |(end, name): (usize, &'static str)| {
        let position = move || session.span().map_or(0, |span| span[end]);
        let move_to = move |to: usize| {
            let moved = |[first, last]: [usize; 2]| if end == 0 { [to, last.max(to)] } else { [first.min(to), to] };
            session.paths.span.set(session.span().map(moved));
            problem.set(None);
        };
        let time = move || {
            let dataset = session.dataset.get()?;
            Some(if end == 0 { dataset.axis().label(position()) } else { dataset.axis().end_label(position()).text() })
        };
        let enter = move |event: Event| {
            let Some(dataset) = session.dataset.get() else { return };
            let text = event_target_value(&event);
            // An empty box asks for the data's own start or end.
            match text.trim() {
                "" => move_to(end * last()),
                text => match dataset.axis().typed_position(text, end == 1, position()) {
                    Ok(to) => move_to(to),
                    Err(error) => return problem.set(Some(capitalised(error.to_string()) + ".")),
                },
            }
            event_target::<HtmlInputElement>(&event).set_value(&time().unwrap_or_default());
        };
        let slide = move |event: Event| move_to(event_target::<HtmlInputElement>(&event).value_as_number() as usize);
        view! {
            <div class="slider span">
                <span class="hint">{name}</span>
                <input type="range" aria-label=format!("Window {name}") aria-valuetext=time min="0" prop:max=last prop:value=position on:input=slide />
                <input type="text" aria-label=["Start time", "End time"][end] spellcheck="false" prop:value=time on:change=enter />
            </div>
        }
    };
    view! {
        <div class="control">
            <div class="heading"><span class="name">"Window"</span> <span class="hint">{range}</span></div>
            {[(0, "starts"), (1, "ends")].map(end_control)}
            {move || problem.get().map(|text| view! { <p class="hint problem" role="alert">{text}</p> })}
        </div>
    }
}
