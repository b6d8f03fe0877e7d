//! Puts the Learn page together: the list of lessons, and the open lesson.

use leptos::context::Provider;
use leptos::prelude::*;

use super::lesson_context::{LessonContext, PassedLessons, lesson_source};
use super::{community_lessons, path_lessons};
use crate::ui::components::PageFooter;
use crate::ui::lessons::Lesson;
use crate::ui::notices::DataNotices;
use crate::ui::state::{LoadReason, Page, Session};
use crate::ui::worker_client::MainWorker;

fn tool_page(lesson: Lesson) -> Page {
    if lesson.is_about_paths() { Page::Paths } else { Page::Community }
}

/// A lesson has a session and a worker of its own, so the user's data stays open behind it.
#[component]
pub(crate) fn LearnPage(lesson: Lesson, #[prop(optional)] is_embedded: bool) -> impl IntoView {
    let (passed, lesson_context) = (expect_context::<PassedLessons>(), LessonContext { lesson, is_embedded });
    let session = Session::new(tool_page(lesson));
    session.community.is_in_lesson.set_value(true);
    let main_worker = MainWorker::start(session);
    // The choices are applied at once, so that a control which is used before the network has opened is not reset.
    session.apply_choices(lesson.choices());
    main_worker.open(lesson_source(lesson), LoadReason::Edited);
    let entry = move |other: Lesson| {
        let is_passed = move || passed.0.read().contains(&other);
        view! {
            <li>
                <a href=Page::Learn(other).address() aria-current=(other == lesson).then_some("page") class:passed=is_passed>
                    <span class="number">{other.number()}</span> <span class="title">{other.title()}</span>
                    <span class="tick" role="img" aria-label="done" hidden=move || !is_passed()>"✓"</span>
                </a>
            </li>
        }
    };
    let body = move || {
        provide_context(main_worker);
        provide_context(lesson_context);
        let text = match lesson {
            Lesson::Contacts => path_lessons::contacts,
            Lesson::OneWay => path_lessons::one_way,
            Lesson::TradeOff => path_lessons::trade_off,
            Lesson::Unrolling => path_lessons::unrolling,
            Lesson::Inefficiency => community_lessons::inefficiency,
            Lesson::Connectors => community_lessons::connectors,
            Lesson::Search => community_lessons::search,
            Lesson::Windows => community_lessons::windows,
        };
        (DataNotices(), text(session))
    };
    let neighbour = move |place: Option<usize>, lead: &'static str| {
        let other = *Lesson::ALL.get(place?)?;
        Some(
            view! { <a class=lead.to_lowercase() href=Page::Learn(other).address()><span class="hint">{lead}</span> {other.title()}</a> },
        )
    };

    view! {
        <div class="page learn">
            <aside aria-label="Contents"><nav aria-label="Lessons"><ul>{Lesson::ALL.map(entry)}</ul></nav></aside>
            <main aria-busy=move || session.is_busy().to_string()>
                <p class="kicker">{format!("Lesson {} of {}", lesson.number(), Lesson::ALL.len())}</p>
                <h1>{lesson.title()}</h1>
                <Provider value=session>{body()}</Provider>
                <nav class="onward" aria-label="Other lessons">
                    {neighbour((lesson as usize).checked_sub(1), "Previous")} {neighbour(Some(lesson as usize + 1), "Next")}
                </nav>
                <PageFooter />
            </main>
        </div>
    }
}
