//! The "Your turn" card, which checks a lesson's task and gives feedback.

use leptos::prelude::*;

use super::lesson_context::{LessonContext, PassedLessons};
use crate::ui::lessons::TaskFeedback;
use crate::ui::state::Session;

/// `mark` judges the attempt as it stands. The children state the task.
#[component]
pub(super) fn TaskCard(#[prop(into)] mark: Callback<(), Option<TaskFeedback>>, children: Children) -> impl IntoView {
    let (session, passed, lesson) =
        (expect_context::<Session>(), expect_context::<PassedLessons>(), expect_context::<LessonContext>().lesson);
    let (is_asked, verdict) = (RwSignal::new(false), RwSignal::new(None::<TaskFeedback>));
    // A check waits for the solver, so that it never judges an earlier attempt.
    Effect::new(move || {
        if session.is_busy() {
            return;
        }
        let now = mark.run(());
        if is_asked.get() && now.is_some() {
            is_asked.set(false);
            if matches!(now, Some(Ok(_))) {
                passed.0.write().insert(lesson);
            }
            verdict.set(now);
        } else if now.is_some() && verdict.with_untracked(|verdict| verdict.is_some() && *verdict != now) {
            verdict.set(None);
        }
    });
    let shown = move || {
        let (class, lead, reason) = verdict
            .get()?
            .map_or_else(|why| ("notice error", "Not yet. ", why), |why| ("notice right", "Right. ", why));
        Some(view! { <p class=class><span><strong>{lead}</strong> {reason}</span></p> })
    };

    view! {
        <section class="card task" aria-label="Your turn">
            <h2>"Your turn"</h2>
            {children()}
            <button class="primary" on:click=move |_| is_asked.set(true)>"Check"</button>
            <div role="status">{shown}</div>
        </section>
    }
}
