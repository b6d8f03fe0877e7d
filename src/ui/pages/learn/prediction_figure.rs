//! The figure of a lesson on paths. It asks for a prediction, and only then lets the news travel.

use leptos::prelude::*;

use super::lesson_context::{LAST_STEP, LessonContext};
use super::lesson_figure::LessonFigure;
use super::task_card::verdict_notice;
use super::vertex_pickers::QuizChoices;
use crate::ui::captions::NewsJourney;
use crate::ui::components::{Stepper, focus_if_dropped};
use crate::ui::lessons::Quiz;
use crate::ui::pages::paths::{ContactEditor, PathTimeExpandedView, StepsTable};
use crate::ui::state::Session;

/// The children are the picture. `controls` take the question's place once it is answered.
#[component]
pub(super) fn PredictionFigure(
    #[prop(into)] quiz: Signal<Quiz>,
    #[prop(into)] controls: ViewFn,
    children: Children,
) -> impl IntoView {
    let context @ LessonContext { is_revealed, .. } = expect_context();
    let (chosen, verdict) = (RwSignal::new(Vec::new()), RwSignal::new(None));
    let (is_unanswered, quiz) = (RwSignal::new(false), Memo::new(move |_| quiz.get()));
    Effect::new(move || {
        if !is_revealed.get() {
            quiz.track();
            chosen.set(Vec::new());
            verdict.set(None);
        }
    });
    let reveal = move || {
        is_revealed.set(true);
        focus_if_dropped(".figure .play");
    };
    let check = move |_| {
        is_unanswered.set(chosen.read().is_empty());
        if !is_unanswered.get() {
            verdict.set(Some(quiz.read().mark(&chosen.read())));
            reveal();
            context.replay();
        }
    };
    let question = move || {
        view! {
            <div class="prediction" role="group" aria-label="Predict">
                <p class="verdict-line"><span class="tag">"Predict"</span> {move || quiz.read().question.clone()}</p>
                <QuizChoices name="Your prediction" quiz chosen />
                <div class="figure-row">
                    <button class="primary" on:click=check>"Check and play"</button>
                    <button class="link" data-step="next" on:click=move |_| reveal()>"Skip the prediction"</button>
                    <span class="hint problem" role="alert">{move || (is_unanswered.get() && chosen.read().is_empty()).then_some("Choose an answer first.")}</span>
                </div>
            </div>
        }
    };
    view! {
        <LessonFigure>
            <div class="before-picture">
                <div class="verdict" role="status">{move || verdict.get().map(|verdict| verdict_notice(verdict, "Not quite. "))}</div>
                <Show when=move || is_revealed.get() fallback=question>{controls.run()}</Show>
            </div>
            {children()}
            <details><summary class="hint">"The contacts as a table"</summary> <StepsTable contacts_only=true /></details>
        </LessonFigure>
    }
}

/// Play, Back, Next and a scrubber for the news's journey.
#[component]
pub(super) fn JourneyPlayer() -> impl IntoView {
    let (session, LessonContext { step, is_playing, .. }) = (expect_context::<Session>(), expect_context());
    let journey = Memo::new(move |_| session.with_captions(NewsJourney::new));
    let last = move || journey.read().as_ref().map_or(0, |journey| journey.steps.len() - 1);
    let place = Signal::derive(move || (step.get().min(last()), last()));
    let sentence = Signal::derive(move || {
        journey.read().as_ref().map(|journey| journey.steps[place.get().0].sentence.clone()).unwrap_or_default()
    });
    let show = move |index: usize| step.set(if index == last() { LAST_STEP } else { index });
    view! { <Stepper place show sentence is_playing=Some(is_playing) /> }
}

/// The rows and columns in which the news travels.
#[component]
pub(super) fn JourneyPicture(
    #[prop(optional)] is_priced: bool,
    #[prop(optional, into)] is_editable: Signal<bool>,
) -> impl IntoView {
    let step = expect_context::<LessonContext>().step;
    let journey_step = Signal::derive(move || Some(step.get()));
    view! { <PathTimeExpandedView contact_editor=ContactEditor::new(is_editable) is_priced journey_step /> }
}

/// The part of a lesson that explains its figure, and so has to wait for the prediction.
#[component]
pub(super) fn AfterPrediction(children: ChildrenFn) -> impl IntoView {
    let is_revealed = expect_context::<LessonContext>().is_revealed;
    let waiting = || view! { <p class="hint">"The lesson goes on once you have made your prediction."</p> };
    view! { <Show when=move || is_revealed.get() fallback=waiting>{children()}</Show> }
}
