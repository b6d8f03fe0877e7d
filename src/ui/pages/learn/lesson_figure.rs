use leptos::prelude::*;

use super::lesson_context::{Classroom, source};
use crate::ui::state::Session;
use crate::ui::storage::address_with_sketch;
use crate::ui::worker_client::Supervisor;

/// A lesson's live figure, with the ways to reset it and to take it along.
#[component]
pub(super) fn Figure(children: Children) -> impl IntoView {
    let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
    let Classroom { lesson, is_embedded } = expect_context();
    let address = move || address_with_sketch(session).map(|address| address.to_string());
    view! {
        <section class="card figure" data-figure="figure" aria-label="Figure">
            {children()}
            <div class="figure-links">
                <button class="link" on:click=move |_| supervisor.open_network(source(lesson))>"Start again"</button>
                <a href=address target=is_embedded.then_some("_blank")>"Open this figure in the full tool"</a>
            </div>
        </section>
    }
}
