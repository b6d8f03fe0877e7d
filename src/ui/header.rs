//! The page header: the tabs, the data set menu, and the buttons to open, export and share.

use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::Event;

use super::components::DialogButton;
use super::data_controls::FileButton;
use super::dialogs::export::export_options;
use super::dialogs::share::share_options;
use super::lessons::Lesson;
use super::state::{Page, SAMPLES, Session};
use super::storage::{Autosave, StoredView};
use super::worker_client::{ImportDraft, MainWorker};
use crate::text::{counted, shortened};

#[component]
pub(super) fn PageHeader() -> impl IntoView {
    let (session, draft) = (expect_context::<Session>(), expect_context::<ImportDraft>());
    let tab = move |page: Page| {
        view! { <a href=page.address() aria-current=move || (session.page.get().name() == page.name()).then_some("page")>{page.name()}</a> }
    };

    view! {
        <header class="top">
            <span class="brand">"Throughline"</span>
            <nav aria-label="Pages">{[Page::Community, Page::Network, Page::Paths, Page::Learn(Lesson::Contacts), Page::Experiments].map(tab)}</nav>
            <DatasetMenu />
            <button class="paste" on:click=move |_| draft.is_pasting.set(true)>"Paste"</button>
            <FileButton text="Open data" class="button primary" open=move |files| draft.start(files) />
            <DialogButton name="Export" body=export_options />
            <DialogButton name="Share" body=share_options />
        </header>
    }
}

/// Names the open data, and lists the samples and the autosaved networks.
#[component]
fn DatasetMenu() -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let autosave = expect_context::<Autosave>();
    let summary = move || {
        // A lesson has its own network, so the open data's name would mislead here.
        if matches!(session.page.get(), Page::Learn(_)) {
            return "Open a sample".to_owned();
        }
        session.dataset.get().map_or("No data open".to_owned(), |dataset| {
            let (vertices, snapshots) = (dataset.overview.vertices, dataset.axis().len());
            let title = shortened(&dataset.source.title, 36);
            format!("{title} · {} · {}", counted(vertices, "vertex"), counted(snapshots, dataset.unit()))
        })
    };
    let kept = move || {
        let option = |view: &StoredView| {
            let saved = js_sys::Date::new(&view.saved.into()).to_locale_string("en-GB", &JsValue::UNDEFINED);
            view! { <option value=view.address.clone()>{format!("{} · {saved}", shortened(&view.title, 36))}</option> }
        };
        autosave.views.read().iter().map(option).collect_view()
    };
    let open = move |event: Event| {
        let menu: web_sys::HtmlSelectElement = event_target(&event);
        match SAMPLES.iter().find(|sample| sample.file == menu.value()) {
            Some(sample) => {
                main_worker.open_sample(sample);
                session.leave_lesson();
            }
            None if menu.value() == "blank" => main_worker.start_blank(),
            None => drop(window().location().set_hash(&menu.value())),
        }
        menu.set_selected_index(0);
    };

    view! {
        <select class="dataset" aria-label="Data set" on:change=open>
            <option value="">{summary}</option>
            <optgroup label="Samples">
                {SAMPLES.iter().map(|sample| view! { <option value=sample.file>{sample.title}</option> }).collect_view()}
            </optgroup>
            <optgroup label="Your own">
                <option value="blank">"A blank network"</option>
                {kept}
            </optgroup>
        </select>
    }
}
