//! The "Your turn" card, which checks a lesson's task and gives feedback.

use leptos::prelude::*;

use super::learner_state::LearnerState;
use super::lesson_context::LessonContext;
use super::vertex_pickers::QuizChoices;
use crate::ui::lessons::{Quiz, TaskFeedback};
use crate::ui::state::Session;

pub(super) fn verdict_notice(verdict: TaskFeedback, if_wrong: &'static str) -> AnyView {
    let (class, lead, reason) =
        verdict.map_or_else(|why| ("notice error", if_wrong, why), |why| ("notice right", "Right. ", why));
    view! { <p class=class><span><strong>{lead}</strong> {reason}</span></p> }.into_any()
}

/// `mark` judges the attempt as it stands, and `on_check` can turn the figure to it. The children state the task.
#[component]
pub(super) fn TaskCard(
    #[prop(into)] mark: Callback<(), Option<TaskFeedback>>,
    #[prop(optional, into)] on_check: Option<Callback<()>>,
    children: Children,
) -> impl IntoView {
    let (session, learner, lesson) =
        (expect_context::<Session>(), expect_context::<LearnerState>(), expect_context::<LessonContext>().lesson);
    let (is_asked, verdict) = (RwSignal::new(false), RwSignal::new(None::<TaskFeedback>));
    // A check waits for the solver, so that it never judges an earlier attempt.
    Effect::new(move || {
        if session.is_busy() || !is_asked.get() && verdict.read().is_none() {
            return;
        }
        let now = mark.run(());
        if is_asked.get() && now.is_some() {
            is_asked.set(false);
            if matches!(now, Some(Ok(_))) {
                learner.pass(lesson);
            }
            verdict.set(now);
        } else if *verdict.read() != now {
            verdict.set(None);
        }
    });
    let check = move |_| {
        on_check.inspect(|on_check| on_check.run(()));
        is_asked.set(true);
    };

    view! {
        <section class="card task" aria-label="Your turn">
            <h2>"Your turn"</h2>
            {children()}
            <button class="primary" on:click=check>"Check"</button>
            <div role="status">{move || verdict.get().map(|verdict| verdict_notice(verdict, "Not yet. "))}</div>
        </section>
    }
}

/// A task that is a multiple-choice question.
#[component]
pub(super) fn QuizCard(#[prop(into)] quiz: Signal<Quiz>) -> impl IntoView {
    let chosen = RwSignal::new(Vec::new());
    view! {
        <TaskCard mark=move || Some(quiz.read().mark(&chosen.read()))>
            <p>{move || quiz.read().question.clone()}</p>
            <QuizChoices name="Your answer" quiz chosen />
        </TaskCard>
    }
}
