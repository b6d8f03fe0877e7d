//! The root component. It creates the session, the main worker, autosave and the router, and shows the current page.

use gloo::utils::{document, window};
use leptos::prelude::*;

use super::components::{ImageExportMode, PathArrowHeads};
use super::data_controls::DropZone;
use super::dialogs::import::ImportDialog;
use super::exportable_figures::EmbeddedFigure;
use super::header::PageHeader;
use super::pages::community::CommunityPage;
use super::pages::experiments::ExperimentsPage;
use super::pages::learn::{LearnPage, LearnerState};
use super::pages::network::NetworkPage;
use super::pages::paths::PathsPage;
use super::state::{Page, Session};
use super::storage::{Autosave, Router};
use super::worker_client::{ImportDraft, MainWorker};

/// Draws the page and starts its worker.
pub fn run() {
    if let Some(placeholder) = document().get_element_by_id("starting") {
        placeholder.remove();
    }
    mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let session = Session::new(Page::Community);
    let (main_worker, autosave) = (MainWorker::start(session), Autosave::new(session));
    let router = Router::start(session, main_worker, autosave);
    provide_context(session);
    provide_context(main_worker);
    provide_context(autosave);
    provide_context(router);
    provide_context(ImportDraft::new(main_worker));
    provide_context(LearnerState::load());
    provide_context(ImageExportMode::default());

    let shown = move |(page, embed): (Page, Option<String>)| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        session.search_text.set(String::new());
        let title = if let Page::Learn(lesson) = page { lesson.title() } else { page.name() };
        document().set_title(&format!("{title} · Throughline"));
        match (page, embed) {
            (_, Some(slug)) => view! { <EmbeddedFigure page slug /> }.into_any(),
            (Page::Community, _) => view! { <CommunityPage /> }.into_any(),
            (Page::Network, _) => view! { <NetworkPage /> }.into_any(),
            (Page::Paths, _) => view! { <PathsPage /> }.into_any(),
            (Page::Experiments, _) => view! { <ExperimentsPage /> }.into_any(),
            (Page::Learn(lesson), _) => view! { <LearnPage lesson /> }.into_any(),
        }
    };
    let is_whole = move || router.embed.read().is_none();

    view! {
        <Show when=is_whole><PageHeader /></Show>
        // Keyed, so that each page is built afresh and not patched from the last.
        <For each=move || [(session.page.get(), router.embed.get())] key=|(page, embed)| (page.route(), embed.clone()) children=shown />
        {untrack(is_whole).then(|| view! { <ImportDialog /> <DropZone /> })}
        <PathArrowHeads />
    }
}
