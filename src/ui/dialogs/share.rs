//! The Share dialog, which makes a permalink to what is shown, or the HTML to embed one figure.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::io::export::xml_escaped;
use crate::io::import::ReadOptions;
use crate::io::permalink::{DataLocation, Permalink};
use crate::text::{capitalised, with_commas};
use crate::ui::components::CopyBox;
use crate::ui::exportable_figures::ExportableFigure;
use crate::ui::file_saver::{FileSaver, ProjectButton};
use crate::ui::state::{Dataset, Page, Session};
use crate::ui::storage::checked_url;
use crate::ui::worker_client::MainWorker;
use crate::worker::ExportRequest;

/// Firefox opens no address of over 1,048,576 characters, and Chromium none of over twice that. This leaves room for the
/// settings.
const MOST_PACKED_CHARACTERS: usize = 1_000_000;
/// Mail and chat programs may cut a link that is longer than this.
const LONG_LINK: usize = 8000;
/// More rows than this are not worth trying to pack.
const MOST_ROWS: usize = 1_000_000;

/// Packs the network into text for a permalink. Returns `None` if it is too large for one.
async fn packed(main_worker: MainWorker, dataset: &Dataset) -> Result<Option<DataLocation>, String> {
    if dataset.overview.report.rows > MOST_ROWS {
        return Ok(None);
    }
    let text = URL_SAFE_NO_PAD.encode(main_worker.export(ExportRequest::Packed(dataset.source.metadata(None))).await?);
    Ok((text.len() <= MOST_PACKED_CHARACTERS).then_some(DataLocation::Contacts(text)))
}

fn link(address: &Permalink) -> String {
    let location = window().location();
    format!("{}{}{address}", location.origin().unwrap_or_default(), location.pathname().unwrap_or_default())
}

pub(crate) fn share_options() -> AnyView {
    let (session, main_worker, saver) = (expect_context::<Session>(), expect_context::<MainWorker>(), FileSaver::new());
    if let page @ Page::Learn(_) = session.page.get() {
        return links(Permalink::of_page(&page.route()));
    }
    let Some((dataset, address)) = session.dataset.get().zip(session.permalink()) else {
        return view! { <p class="notice">"There is nothing to share yet. Open data or a sample first."</p> }
            .into_any();
    };
    let data = RwSignal::new(None);
    match address.data.clone() {
        Some(DataLocation::Work(_)) => {
            spawn_local(async move { drop(data.try_set(Some(packed(main_worker, &dataset).await))) })
        }
        named => data.set(Some(Ok(named))),
    }
    let body = move || match data.get() {
        None => view! { <p class="hint">"Packing your network…"</p> }.into_any(),
        Some(Err(reason)) => view! { <p class="notice error" role="alert">{capitalised(reason)} "."</p> }.into_any(),
        Some(Ok(None)) => view! { <TooLargeForLink address=address.clone() saver /> }.into_any(),
        Some(Ok(data)) => links(Permalink { data, ..address.clone() }),
    };
    (body, saver.status()).into_any()
}

#[component]
fn TooLargeForLink(address: Permalink, saver: FileSaver) -> impl IntoView {
    let (url, dataset) = (RwSignal::new(String::new()), saver.session.dataset.get());
    // A link does not say how a file was read, so it is offered only if the reader's defaults give the same network.
    let files = dataset.and_then(|dataset| dataset.own_files());
    let plain = files.filter(|files| files.iter().all(|(_, reading)| *reading == ReadOptions::default())).map(|_| {
        view! {
            <p>"Or, if the reader has the same file, send this link. It asks for the file, and then shows what you see."</p>
            <CopyBox name="Link without the data" button="Copy this link" text=link(&address) />
        }
    });
    let hosted = move || {
        let url = Some(url.get().trim().to_owned()).filter(|url| !url.is_empty())?;
        Some(match checked_url(&url) {
            Ok(_) => links(Permalink { data: Some(DataLocation::Url(url)), ..address.clone() }),
            Err(refusal) => view! { <p class="hint problem">{refusal} "."</p> }.into_any(),
        })
    };
    view! {
        <div class="offer"><span>"This network is too large for a link. Send its project file, which opens on the same result."</span> <ProjectButton saver /></div>
        <label class="field">
            "Or put that file on the web, and give its address to get a link"
            <input type="text" inputmode="url" placeholder="https://…" spellcheck="false" bind:value=url />
        </label>
        {hosted}
        {plain}
    }
}

fn links(address: Permalink) -> AnyView {
    let about = match &address.data {
        Some(DataLocation::Contacts(_)) => view! {
            <p class="notice warning"><span><strong>"This link contains your data: "</strong> "every name, contact and time. Whoever gets the link can read it all. No server is sent any of it."</span></p>
        }
        .into_any(),
        Some(DataLocation::Url(_)) => view! { <p class="hint">"The reader is asked before the data is fetched. Its host must let other sites read it (CORS)."</p> }.into_any(),
        Some(_) => view! { <p class="hint">"It opens this sample with your settings and selection."</p> }.into_any(),
        None => view! { <p class="hint">"It opens this lesson."</p> }.into_any(),
    };
    let (figures, text) = (ExportableFigure::shown(), link(&address));
    let chosen = RwSignal::new(figures.first().map(|figure| figure.slug.to_owned()).unwrap_or_default());
    let frame = Signal::derive(move || {
        let source =
            xml_escaped(&link(&Permalink { embed: Some(chosen.get()), ..address.clone() })).replace("&#38;", "&amp;");
        format!(r#"<iframe src="{source}" title="Throughline" width="100%" height="680"></iframe>"#)
    });
    let embedding = (!figures.is_empty()).then(|| {
        let options = figures.iter().map(|figure| view! { <option value=figure.slug>{figure.name}</option> });
        view! {
            <details>
                <summary>"Embed one figure in another site"</summary>
                <label class="field">"Figure" <select on:change=move |event| chosen.set(event_target_value(&event))>{options.collect_view()}</select></label>
                <CopyBox name="HTML to embed" button="Copy the HTML" text=frame />
            </details>
        }
    });
    let warning = (text.len() > LONG_LINK).then(|| {
        let length = with_commas(text.len());
        view! { <p class="notice warning">{format!("It is {length} characters long. Browsers open that, but mail and chat programs may cut it. If one does, send the project file from Export.")}</p> }
    });
    view! { {about} {warning} <CopyBox name="Link" button="Copy the link" text /> {embedding} }.into_any()
}
