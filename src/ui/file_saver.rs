//! Names an exported file and hands it to the browser as a download.

use gloo::timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use crate::io::export::TableFormat;
use crate::io::permalink::Permalink;
use crate::text::capitalised;
use crate::ui::state::{Page, Session};
use crate::ui::worker_client::MainWorker;
use crate::worker::{ExportRequest, NetworkRequest, NetworkResponse};

const LONGEST_STEM: usize = 40;
const PROJECT: &str = "throughline";

pub(super) fn blob(bytes: &[u8], kind: &str) -> Result<Blob, String> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)
        .map_err(file_refused_message)
}

pub(super) fn file_refused_message(_: JsValue) -> String {
    "the browser would not make the file. It may be too large: export a part of it".to_owned()
}

/// Saves files, and shows the progress or the error.
#[derive(Clone, Copy)]
pub(crate) struct FileSaver {
    pub(super) session: Session,
    main_worker: MainWorker,
    status: RwSignal<Option<Result<String, String>>>,
}

impl FileSaver {
    pub(crate) fn new() -> Self {
        Self { session: expect_context(), main_worker: expect_context(), status: RwSignal::default() }
    }

    /// The start of a file name, made from the data's title in characters that any file system and shell accepts.
    pub(super) fn stem(self) -> String {
        let title = match self.session.page.get_untracked() {
            Page::Learn(lesson) => lesson.title().to_owned(),
            _ => self.session.dataset.get_untracked().map(|dataset| dataset.source.title.clone()).unwrap_or_default(),
        };
        let words = title.split('.').next().unwrap_or_default().split(|character: char| !character.is_alphanumeric());
        let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase();
        if stem.is_empty() { "network".to_owned() } else { stem.chars().take(LONGEST_STEM).collect() }
    }

    pub(super) fn project_name(self) -> String {
        format!("{}.{PROJECT}", self.stem())
    }

    pub(super) fn save(self, name: String, contents: impl Future<Output = Result<Blob, String>> + 'static) {
        self.status.set(Some(Ok(format!("Making {name}…"))));
        spawn_local(async move {
            let saved = contents.await.and_then(|blob| download(&blob, &name).map_err(file_refused_message));
            self.status
                .try_set(Some(saved.map(|()| format!("Saved {name}.")).map_err(|reason| capitalised(reason) + ".")));
        });
    }

    pub(super) fn save_from_worker(self, name: String, export: ExportRequest) {
        self.save(name, async move { blob(&self.main_worker.export(export).await?, "application/octet-stream") });
    }

    /// Saves the Network page's table as it is shown, but whole and in the order of the ids.
    pub(super) fn save_vertex_table(self, format: TableFormat) {
        let Some(request) = untrack(|| self.session.table_request()) else { return };
        let name = format!("{}-vertices.{}", self.stem(), if format == TableFormat::Csv { "csv" } else { "json" });
        self.save(name, async move {
            match self.main_worker.ask_network(NetworkRequest::TableFile(request, format)).await {
                Some(NetworkResponse::TableFile(file)) => blob(&file.0, "application/octet-stream"),
                _ => Err("the worker stopped before the file was written. Try again".to_owned()),
            }
        });
    }

    pub(crate) fn status(self) -> impl IntoView {
        let is_problem = move || matches!(*self.status.read(), Some(Err(_)));
        view! { <p class="hint saving" class:problem=is_problem role="status">{move || self.status.get().map(|status| status.unwrap_or_else(|text| text))}</p> }
    }
}

fn download(blob: &Blob, name: &str) -> Result<(), JsValue> {
    let (url, link): (_, HtmlAnchorElement) =
        (Url::create_object_url_with_blob(blob)?, document().create_element("a")?.unchecked_into());
    link.set_href(&url);
    link.set_download(name);
    link.click();
    // The URL is revoked late, because the browser may ask where to save before it reads the file.
    Timeout::new(600_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}

#[component]
pub(crate) fn ProjectButton(saver: FileSaver) -> impl IntoView {
    let save = move |_| {
        let Some((dataset, address)) = saver.session.dataset.get().zip(saver.session.permalink()) else { return };
        let metadata = dataset.source.metadata(Some(Permalink { data: None, ..address }));
        saver.save_from_worker(saver.project_name(), ExportRequest::Project(metadata));
    };
    view! { <button on:click=save>"Save the project file"</button> }
}
