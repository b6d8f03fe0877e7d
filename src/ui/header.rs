use leptos::prelude::*;
use web_sys::Event;

use super::data::{FileButton, SAMPLES};
use super::state::{Draft, Page, Session, Source, Supervisor};
use crate::lessons::Lesson;
use crate::text::{counted, shortened};

#[component]
pub(super) fn Header() -> impl IntoView {
    let (session, draft) = (expect_context::<Session>(), expect_context::<Draft>());
    let tab = move |page: Page| {
        view! { <a href=page.address() aria-current=move || (session.page.get().name() == page.name()).then_some("page")>{page.name()}</a> }
    };

    view! {
        <header class="top">
            <span class="brand">"Throughline"</span>
            <nav aria-label="Pages">{[Page::Community, Page::Paths, Page::Learn(Lesson::Contacts)].map(tab)}</nav>
            <DatasetMenu />
            <button class="paste" on:click=move |_| draft.is_pasting.set(true)>"Paste"</button>
            <FileButton text="Open data" class="button primary" open=move |files| draft.start(files) />
        </header>
    }
}

/// Names the open data, and lists the samples and what the user has drawn.
#[component]
fn DatasetMenu() -> impl IntoView {
    let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
    let summary = move || {
        // A lesson has a network of its own, which the open data's name would be taken for.
        if matches!(session.page.get(), Page::Learn(_)) {
            return "Open a sample".to_owned();
        }
        session.dataset.get().map_or("No data open".to_owned(), |dataset| {
            let (vertices, snapshots) = (dataset.overview.vertices, dataset.axis().len());
            let title = shortened(&dataset.source.title, 36);
            format!("{title} · {} · {}", counted(vertices, "vertex"), counted(snapshots, dataset.unit()))
        })
    };
    let shelved = move || {
        let option = |(place, source): (usize, &Source)| {
            let contacts = source.sketch.as_ref().map_or(0, |sketch| sketch.contacts.len());
            view! { <option value=place>{format!("{} · {}", shortened(&source.title, 36), counted(contacts, "contact"))}</option> }
        };
        session.editor.shelf.read().iter().enumerate().map(option).collect_view()
    };
    let open = move |event: Event| {
        let menu: web_sys::HtmlSelectElement = event_target(&event);
        session.leave_lesson();
        match (SAMPLES.iter().find(|sample| sample.file == menu.value()), menu.value().parse()) {
            (Some(sample), _) => supervisor.open_sample(sample),
            (None, Ok(place)) => supervisor.take_from_shelf(place),
            _ => supervisor.start_blank(),
        }
        menu.set_selected_index(0);
    };

    view! {
        <select class="dataset" aria-label="Data set" on:change=open>
            <option value="">{summary}</option>
            <optgroup label="Samples">
                {SAMPLES.iter().map(|sample| view! { <option value=sample.file>{sample.title}</option> }).collect_view()}
            </optgroup>
            <optgroup label="Drawn here">
                {shelved}
                <option value="blank">"A blank network"</option>
            </optgroup>
        </select>
    }
}
