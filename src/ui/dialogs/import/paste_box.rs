//! The text box in which edges are pasted or typed, in place of a file.

use leptos::html::Textarea;
use leptos::prelude::*;

use crate::ui::worker_client::ImportDraft;

#[component]
pub(super) fn PasteBox() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let (text, node) = (RwSignal::new(String::new()), NodeRef::<Textarea>::new());
    node.on_load(|area| request_animation_frame(move || drop(area.focus())));
    view! {
        <div class="heading"><h2>"Paste or type edges"</h2></div>
        <div class="body">
            <p class="hint">"A source, a target and a time in each row. Cells copied from a spreadsheet will do, as will JSON, GEXF and GraphML."</p>
            <textarea aria-label="Edges" rows="12" spellcheck="false" placeholder="Ada, Grace, 1\nGrace, Edsger, 3" node_ref=node on:input=move |event| text.set(event_target_value(&event))></textarea>
        </div>
        <div class="actions">
            <span class="hint">"Nothing leaves this browser."</span>
            <button on:click=move |_| draft.close()>"Cancel"</button>
            <button class="primary" disabled=move || text.read().trim().is_empty() on:click=move |_| draft.start_with_text(&text.get_untracked())>"Read"</button>
        </div>
    }
}
