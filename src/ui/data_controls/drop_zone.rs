//! Starts an import from drag and drop or from the clipboard.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Element};

use super::file_button::files_in;
use crate::ui::worker_client::ImportDraft;

/// Lets a file be dropped, or rows be pasted, anywhere on the page.
#[component]
pub(crate) fn DropZone() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    // A drag enters the next element before it leaves the last, so a count is needed and not a flag.
    let depth = RwSignal::new(0_u32);
    on_file_drag("dragenter", move |_| *depth.write() += 1);
    on_file_drag("dragleave", move |_| depth.update(|depth| *depth = depth.saturating_sub(1)));
    on_file_drag("dragover", |transfer| transfer.set_drop_effect("copy"));
    on_file_drag("drop", move |transfer| {
        depth.set(0);
        draft.start(files_in(transfer.files()));
    });
    on_paste(draft);

    view! {
        <Show when=move || depth.get() != 0>
            <div class="drop-zone">
                <p><strong>"Drop to open"</strong> "A source, a target and a time in each row. The file stays in this browser."</p>
            </div>
        </Show>
    }
}

fn on_paste(draft: ImportDraft) {
    let listener = EventListener::new(&window(), "paste", move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_typing = target.is_some_and(|target| matches!(&*target.tag_name(), "INPUT" | "TEXTAREA"));
        let Some(data) = event.dyn_ref().and_then(ClipboardEvent::clipboard_data).filter(|_| !is_typing) else {
            return;
        };
        // Text is tried first, because a spreadsheet also offers a picture of its cells.
        match data.get_data("text/plain").unwrap_or_default() {
            text if text.trim().contains(['\n', '\r', '\t', ',']) => draft.start_with_text(&text),
            _ => draft.start(files_in(data.files())),
        }
    });
    listener.forget();
}

fn on_file_drag(name: &'static str, handle: impl Fn(DataTransfer) + 'static) {
    let listener = EventListener::new_with_options(
        &window(),
        name,
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            let transfer = event.dyn_ref().and_then(DragEvent::data_transfer);
            if let Some(transfer) = transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0)) {
                // Else the browser would leave the page to show the file.
                event.prevent_default();
                handle(transfer);
            }
        },
    );
    listener.forget();
}
