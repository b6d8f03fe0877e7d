//! The control that chooses among the three questions, and the size of the answer.

use leptos::prelude::*;

use crate::community::{LARGEST_CIRCLE, MOST_CONNECTORS, Question};
use crate::io::permalink::DEFAULT_CIRCLE;
use crate::tracking::MemberRole;
use crate::ui::components::Slider;
use crate::ui::state::Session;

pub(super) const DEFAULT_CONNECTORS: usize = 3;

#[component]
pub(super) fn QuestionChooser() -> impl IntoView {
    let session = expect_context::<Session>();
    let question = Memo::new(move |_| session.question());
    // Each question comes back at the size that it last had.
    let (connectors, circle) = (RwSignal::new(DEFAULT_CONNECTORS), RwSignal::new(Question::Circle(DEFAULT_CIRCLE)));
    Effect::new(move || match question.get() {
        Question::Community => {}
        Question::Connectors(limit) => connectors.set(limit),
        other => circle.set(other),
    });
    let option = move |name: &'static str, hint: &'static str, own: Signal<Question>| {
        let is_chosen = move || match question.get() {
            Question::Connectors(_) => own.get().is_connectors(),
            Question::Community => own.get() == Question::Community,
            _ => own.get().is_circle(),
        };
        let needs_more = move || session.query.read().len() == 1 && !own.get().is_circle();
        view! {
            <label>
                <input type="radio" name="question" aria-label=name prop:checked=is_chosen disabled=needs_more on:change=move |_| session.ask(own.get_untracked()) />
                <span>{name}</span>
                <small>{move || if needs_more() { "Needs two or more vertices" } else { hint }}</small>
            </label>
        }
    };
    let set_limit = move |limit: f64| session.ask(Question::Connectors(limit as usize));

    view! {
        <div class="control questions" role="radiogroup" aria-labelledby="questions-title">
            <h2 id="questions-title">"What do you want to know?"</h2>
            {option("Their tightest community", "The paper's method", Signal::stored(Question::Community))}
            {option("Who links them", "The best 1, 2, 3… connectors", Signal::derive(move || Question::Connectors(connectors.get())))}
            {option("Who is around them", "Their circle, by a random walk", circle.into())}
        </div>
        <Show when=move || question.get().is_connectors()>
            <div class="control answer-size">
                <Slider name="Connectors" before="at most" value=Signal::derive(move || connectors.get() as f64) set=set_limit min=1.0 max=MOST_CONNECTORS as f64 />
            </div>
        </Show>
        <Show when=move || question.get().is_circle()><CircleSizeControl /></Show>
    }
}

#[component]
fn CircleSizeControl() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_natural = move || session.question() == Question::NaturalCircle;
    let size = Signal::derive(move || match session.question() {
        Question::Circle(size) => size as f64,
        _ => session.community.detail.get().map_or(0, |detail| detail.result.named(MemberRole::Circle).len()) as f64,
    });
    let set = move |size: f64| session.ask(Question::Circle((size as usize).max(1)));
    let toggle = move |_| if is_natural() { set(size.get()) } else { session.ask(Question::NaturalCircle) };
    view! {
        <div class="control answer-size">
            <Slider name="Others in the circle" value=size set min=1.0 max=LARGEST_CIRCLE as f64 slider_max=60.0 />
            <p class="hint">
                {move || is_natural().then_some("Each window has its natural size. ")}
                <button class="link" on:click=toggle>{move || if is_natural() { "Keep this one" } else { "Use its natural size" }}</button>
            </p>
        </div>
    }
}
