//! Puts the Learn page together: the list of lessons, and the open lesson.

use leptos::context::Provider;
use leptos::prelude::*;

use super::learner_state::LearnerState;
use super::lesson_context::{LessonContext, lesson_source};
use super::presenting::{FittedToScreen, PresentButton};
use super::{community_lessons, reach_lessons, route_lessons, rule_lessons, search_lessons, summary};
use crate::ui::components::{PageFooter, focus_if_dropped};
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
    let (learner, lesson_context) = (expect_context::<LearnerState>(), LessonContext::new(lesson, is_embedded));
    if std::mem::replace(&mut *learner.has_visited.write_value(), true) {
        focus_if_dropped("h1");
    }
    let session = Session::new(tool_page(lesson));
    session.community.is_in_lesson.set_value(true);
    let main_worker = MainWorker::start(session);
    // The choices are applied at once, so that a control which is used before the network has opened is not reset.
    session.apply_choices(lesson.choices());
    main_worker.open(lesson_source(lesson), LoadReason::Edited);
    let entry = move |other: Lesson| {
        let is_passed = move || learner.has_passed(other);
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
            Lesson::Contacts => reach_lessons::contacts,
            Lesson::OneWay => reach_lessons::one_way,
            Lesson::Relay => reach_lessons::relay,
            Lesson::FirstOrFastest => route_lessons::first_or_fastest,
            Lesson::TradeOff => route_lessons::trade_off,
            Lesson::OneHop => rule_lessons::one_hop,
            Lesson::Waiting => rule_lessons::waiting,
            Lesson::WideSnapshots => rule_lessons::wide_snapshots,
            Lesson::Unrolling => search_lessons::unrolling,
            Lesson::Inefficiency => community_lessons::inefficiency,
            Lesson::Connectors => community_lessons::connectors,
            Lesson::Search => search_lessons::greedy_search,
            Lesson::Proof => search_lessons::proof,
            Lesson::Windows => community_lessons::windows,
            Lesson::Summary => summary::summary,
        };
        (DataNotices(), text(session))
    };
    let neighbour = move |offset: isize, lead: &'static str| {
        let other = lesson.neighbour(offset)?;
        Some(
            view! { <a class=lead.to_lowercase() href=Page::Learn(other).address()><span class="hint">{lead}</span> {other.title()}</a> },
        )
    };

    view! {
        <div class="page learn" class:presenting=learner.is_presenting>
            <aside aria-label="Contents"><nav aria-label="Lessons"><ul>{Lesson::all().map(entry).collect_view()}</ul></nav></aside>
            <main aria-busy=move || session.is_busy().to_string()>
                <FittedToScreen>
                    <div class="lesson-heading">
                        <div>
                            <p class="kicker">{format!("Lesson {} of {}", lesson.number(), Lesson::all().len())}</p>
                            <h1 tabindex="-1">{lesson.title()}</h1>
                        </div>
                        <PresentButton lesson />
                    </div>
                    <Provider value=session>{body()}</Provider>
                </FittedToScreen>
                <nav class="onward" aria-label="Other lessons">{neighbour(-1, "Previous")} {neighbour(1, "Next")}</nav>
                <PageFooter />
            </main>
        </div>
    }
}
