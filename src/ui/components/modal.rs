//! Modal dialogs, built on the browser's `<dialog>` element.

use leptos::html::Dialog;
use leptos::prelude::*;

/// A dialog over the page. `close` is called when the user dismisses it, or the browser will not show it.
#[component]
pub(crate) fn Modal(
    name: &'static str,
    class: &'static str,
    is_open: Signal<bool>,
    close: impl Fn() + Copy + 'static,
    children: Children,
) -> impl IntoView {
    let node = NodeRef::<Dialog>::new();
    Effect::new(move || {
        let (Some(dialog), is_wanted) = (node.get(), is_open.get()) else { return };
        if !is_wanted {
            dialog.close();
        } else if !dialog.open() && dialog.show_modal().is_err() {
            close();
        }
    });
    // The close event comes late, when the dialog may have been opened again.
    let closed = move |_| {
        if node.get_untracked().is_some_and(|dialog| !dialog.open()) {
            close();
        }
    };
    view! { <dialog class=class aria-label=name node_ref=node on:close=closed>{children()}</dialog> }
}

/// A button of the header, and the dialog that it opens.
#[component]
pub(crate) fn DialogButton(name: &'static str, body: fn() -> AnyView) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <button class="opener" aria-haspopup="dialog" on:click=move |_| is_open.set(true)>{name}</button>
        <Modal name class="sheet" is_open=is_open.into() close=move || is_open.set(false)>
            <div class="heading"><h2>{name}</h2> <button on:click=move |_| is_open.set(false)>"Close"</button></div>
            {move || is_open.get().then(|| view! { <div class="body">{untrack(body)}</div> })}
        </Modal>
    }
}
