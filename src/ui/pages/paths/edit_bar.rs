//! The network editor's toolbar, with Undo and Redo.

use leptos::prelude::*;
use web_sys::SubmitEvent;

use super::time_expanded::ContactEditor;
use crate::network::NetworkEdit;
use crate::text::{capitalised, shortened_in_middle};
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;

/// Adds and removes vertices and snapshots. What is removed is the row or column of the dot that was last touched.
#[component]
pub(super) fn EditBar(contact_editor: ContactEditor) -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let (editor, name) = (session.editor, RwSignal::new(String::new()));
    let add_vertex = move |event: SubmitEvent| {
        event.prevent_default();
        main_worker.edit(&NetworkEdit::AddVertex(name.get_untracked()));
        if editor.problem.read_untracked().is_none() {
            name.set(String::new());
        }
    };
    let add_snapshot = move |_| {
        session.paths.span.set(None);
        main_worker.edit(&NetworkEdit::AddSnapshot);
    };
    let remove = move |is_row: bool| {
        let target = move || {
            let (row, snapshot) = contact_editor.cursor()?;
            session.with_captions(|captions| {
                let name = &captions.path_response.names[row];
                Some(if is_row {
                    (shortened_in_middle(name, 16), NetworkEdit::RemoveVertex(name.clone()))
                } else {
                    (captions.when(snapshot), NetworkEdit::RemoveSnapshot(snapshot))
                })
            })
        };
        let what = move || target().map_or(if is_row { "a vertex" } else { "a snapshot" }.to_owned(), |(what, _)| what);
        let click = move |_| match target() {
            Some((_, edit)) => {
                main_worker.edit(&edit);
                contact_editor.clear_selection();
            }
            None => editor
                .problem
                .set(Some(format!("first pick a dot in the {} to remove", if is_row { "row" } else { "column" }))),
        };
        view! { <button on:click=click>"Remove " {what}</button> }
    };

    view! {
        <div class="tools edit-bar" role="group" aria-label="Edit">
            <form class="tools" on:submit=add_vertex>
                <input type="text" aria-label="Name of a new vertex" placeholder="Name" autocomplete="off" bind:value=name />
                <button>"Add a vertex"</button>
            </form>
            <button on:click=add_snapshot>"Add a snapshot"</button>
            {[true, false].map(remove)}
            <button class="undo" aria-disabled=move || editor.past.read().is_empty().to_string() on:click=move |_| main_worker.undo()>"Undo"</button>
            <button aria-disabled=move || editor.future.read().is_empty().to_string() on:click=move |_| main_worker.redo()>"Redo"</button>
        </div>
        <p class="hint problem" role="alert">{move || editor.problem.get().map(|problem| capitalised(problem) + ".")}</p>
    }
}
