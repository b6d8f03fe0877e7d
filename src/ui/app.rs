use gloo::events::EventListener;
use gloo::utils::{document, window};
use leptos::prelude::*;

use super::community::CommunityPage;
use super::components::WayArrows;
use super::data::{DropZone, SAMPLES};
use super::header::Header;
use super::import::ImportDialog;
use super::learn::{LearnPage, Passed};
use super::paths::PathsPage;
use super::state::{Draft, Page, Session, Supervisor};

/// Draws the page and starts its worker.
pub fn run() {
    if let Some(placeholder) = document().get_element_by_id("starting") {
        placeholder.remove();
    }
    mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let addressed = || Page::at(&window().location().hash().unwrap_or_default());
    let session = Session::new(addressed());
    let supervisor = Supervisor::start(session);
    provide_context(session);
    provide_context(supervisor);
    provide_context(Draft::new(supervisor));
    provide_context(Passed::default());
    supervisor.open_sample(&SAMPLES[0]);
    EventListener::new(&window(), "hashchange", move |_| session.page.set(addressed())).forget();

    let page = Memo::new(move |_| session.page.get());
    let shown = move || {
        let page = page.get();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        session.search_text.set(String::new());
        let title = if let Page::Learn(lesson) = page { lesson.title() } else { page.name() };
        document().set_title(&format!("{title} · Throughline"));
        match page {
            Page::Community => view! { <CommunityPage /> }.into_any(),
            Page::Paths => view! { <PathsPage /> }.into_any(),
            // Keyed, so that each lesson is built afresh and not patched from the last.
            Page::Learn(lesson) => {
                view! { <For each=move || [lesson] key=|&lesson| lesson as usize let:lesson><LearnPage lesson /></For> }
                    .into_any()
            }
        }
    };

    view! {
        <Header />
        {shown}
        <ImportDialog />
        <DropZone />
        <WayArrows />
    }
}
