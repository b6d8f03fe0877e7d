//! The notices of the router and autosave: asking to fetch or for linked data, storage errors, and restored work.

use leptos::prelude::*;

use super::autosave::Autosave;
use super::linked_data::checked_url;
use super::router::Router;
use crate::io::permalink::DataLocation;
use crate::text::{in_sentence, shortened};
use crate::ui::data_controls::FileButton;
use crate::ui::state::SAMPLES;
use crate::ui::worker_client::{ImportDraft, MainWorker};

#[component]
pub(crate) fn StorageNotices() -> impl IntoView {
    let (router, autosave, main_worker) =
        (expect_context::<Router>(), expect_context::<Autosave>(), expect_context::<MainWorker>());
    let draft = expect_context::<ImportDraft>();
    let consent_prompt = move || {
        let Some(DataLocation::Url(url)) = router.awaits_consent.get()?.data else { return None };
        let url = checked_url(&url).ok()?;
        Some(view! {
            <div class="notice asking" role="alert">
                <p>
                    <strong>{format!("This link opens data from {}. ", url.host())}</strong>
                    "If you agree, your browser fetches " {shortened(&url.href(), 200)} ", and that host sees the request."
                </p>
                <button class="primary" on:click=move |_| router.consent()>"Fetch it"</button>
                <button on:click=move |_| router.decline()>"No, thanks"</button>
            </div>
        })
    };
    let file_prompt = move || {
        let name = main_worker
            .session
            .awaited_link
            .get()?
            .file_name
            .map_or("a file".to_owned(), |name| in_sentence(&name, 120));
        Some(view! {
            <div class="notice asking" role="alert">
                <p>
                    <strong>{format!("This link needs {name}, which this browser does not have. ")}</strong>
                    "Open it, read in the same way as the sender’s, and the link’s view is restored. If you lack it, ask the sender for it, or for a project file."
                </p>
                <FileButton text="Open the file" class="button primary" open=move |files| draft.start_for_link(files) />
                <button on:click=move |_| router.decline()>"No, thanks"</button>
            </div>
        })
    };
    let error = move || {
        let text = autosave.notice.get()?;
        Some(
            view! { <div class="notice warning" role="alert"><p>{text} "."</p> <button on:click=move |_| autosave.notice.set(None)>"Dismiss"</button></div> },
        )
    };
    let open_example = move |_| {
        router.is_restored.set(false);
        main_worker.open_sample(&SAMPLES[0]);
    };
    view! {
        {consent_prompt}
        {file_prompt}
        {error}
        <Show when=move || router.is_restored.get()>
            <div class="notice asking" role="status">
                <p>"This is where you left off."</p>
                <button on:click=open_example>"Open the example instead"</button>
                <button on:click=move |_| router.is_restored.set(false)>"Dismiss"</button>
            </div>
        </Show>
    }
}
