//! The card around a lesson's interactive figure.

use leptos::prelude::*;

use super::lesson_context::{LessonContext, lesson_source};
use crate::ui::state::Session;
use crate::ui::storage::link_with_drawing;
use crate::ui::worker_client::MainWorker;

/// A lesson's live figure, with a button that resets it and a link that opens it in the full app.
#[component]
pub(super) fn LessonFigure(children: Children) -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let context @ LessonContext { lesson, is_embedded, .. } = expect_context();
    let start_again = move |_| {
        context.rewind();
        main_worker.open_network(lesson_source(lesson));
    };
    let address = move || link_with_drawing(session).map(|address| address.to_string());
    view! {
        <section class="card figure" data-figure="figure" aria-label="Figure">
            {children()}
            <div class="figure-links">
                <button class="link" on:click=start_again>"Start again"</button>
                <a href=address target=is_embedded.then_some("_blank")>"Open this figure in the full tool"</a>
            </div>
        </section>
    }
}
