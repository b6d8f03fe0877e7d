use gloo::utils::document;
use leptos::prelude::*;

use super::community::CommunityPage;
use super::data::{DropZone, SAMPLES};
use super::header::Header;
use super::import::ImportDialog;
use super::state::{Draft, Session, Supervisor};

/// Draws the page and starts its worker.
pub fn run() {
    if let Some(placeholder) = document().get_element_by_id("starting") {
        placeholder.remove();
    }
    mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let session = Session::new();
    let supervisor = Supervisor::start(session);
    provide_context(session);
    provide_context(supervisor);
    provide_context(Draft::new(supervisor));
    supervisor.open_sample(&SAMPLES[0]);

    view! {
        <Header />
        <CommunityPage />
        <ImportDialog />
        <DropZone />
    }
}
