//! A read-only text box for links and commands that the user will copy.

use js_sys::futures::JsFuture;
use leptos::html::Textarea;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;

/// Shows `text` with a button that copies it to the clipboard.
#[component]
pub(crate) fn CopyBox(name: &'static str, button: &'static str, #[prop(into)] text: Signal<String>) -> impl IntoView {
    let (node, outcome) = (NodeRef::<Textarea>::new(), RwSignal::new(""));
    let select = move || node.get_untracked().into_iter().for_each(|area| area.select());
    Effect::watch(move || text.track(), move |(), _, _| outcome.set(""), false);
    let copy = move |_| {
        select();
        // There is no clipboard on a page that is not served over https.
        let clipboard = Some(window().navigator().clipboard()).filter(|clipboard| !JsValue::is_undefined(clipboard));
        let written = clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(&text.get_untracked())));
        spawn_local(async move {
            let is_copied = if let Some(written) = written { written.await.is_ok() } else { false };
            outcome.try_set(if is_copied { "Copied." } else { "It is selected: press Ctrl+C." });
        });
    };
    view! {
        <div class="copy-box">
            <textarea readonly rows="3" spellcheck="false" aria-label=name node_ref=node prop:value=text on:focus=move |_| select()></textarea>
            <div><button class="primary" on:click=copy>{button}</button> <span class="hint" role="status">{outcome}</span></div>
        </div>
    }
}
