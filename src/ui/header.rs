use leptos::prelude::*;
use web_sys::Event;

use super::data::{FileButton, SAMPLES};
use super::state::{Draft, Session, Supervisor};
use crate::text::{counted, shortened};

#[component]
pub(super) fn Header() -> impl IntoView {
    let draft = expect_context::<Draft>();

    view! {
        <header class="top">
            <span class="brand">"Throughline"</span>
            <nav aria-label="Pages">
                <a href="#/community" aria-current="page">"Community"</a>
            </nav>
            <DatasetMenu />
            <button class="paste" on:click=move |_| draft.is_pasting.set(true)>"Paste"</button>
            <FileButton text="Open data" class="button primary" open=move |files| draft.start(files) />
        </header>
    }
}

/// Names the open data, and lists the samples.
#[component]
fn DatasetMenu() -> impl IntoView {
    let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
    let summary = move || {
        session.dataset.get().map_or("No data open".to_owned(), |dataset| {
            let (vertices, snapshots) = (dataset.overview.vertices, dataset.axis().len());
            let title = shortened(&dataset.source.title, 36);
            format!("{title} · {} · {}", counted(vertices, "vertex"), counted(snapshots, dataset.unit()))
        })
    };
    let open_sample = move |event: Event| {
        let menu: web_sys::HtmlSelectElement = event_target(&event);
        if let Some(sample) = SAMPLES.iter().find(|sample| sample.file == menu.value()) {
            supervisor.open_sample(sample);
        }
        menu.set_selected_index(0);
    };

    view! {
        <select class="dataset" aria-label="Data set" on:change=open_sample>
            <option value="">{summary}</option>
            <optgroup label="Samples">
                {SAMPLES.iter().map(|sample| view! { <option value=sample.file>{sample.title}</option> }).collect_view()}
            </optgroup>
        </select>
    }
}
