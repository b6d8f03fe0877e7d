use leptos::prelude::*;

use super::page::{Classroom, source, tool_page};
use crate::ui::state::{Session, Source, Supervisor};

/// A lesson's live figure, with the ways to reset it and to take it along.
#[component]
pub(super) fn Figure(children: Children) -> impl IntoView {
    let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
    let Classroom { lesson, tool } = expect_context();
    let open_in_tool = move |_| {
        if let Some(shown) = session.latest_source() {
            tool.open_network(Source { question: Some(session.question()), ..shown });
        }
    };
    view! {
        <section class="card figure" aria-label="Figure">
            {children()}
            <div class="figure-links">
                <button class="link" on:click=move |_| supervisor.open_network(source(lesson))>"Start again"</button>
                <a href=tool_page(lesson).address() on:click=open_in_tool>"Open this figure in the full tool"</a>
            </div>
        </section>
    }
}
