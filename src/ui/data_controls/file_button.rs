//! A button that opens the browser's file chooser.

use leptos::prelude::*;
use web_sys::{Event, File, FileList, HtmlInputElement};

pub(super) fn files_in(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

#[component]
pub(crate) fn FileButton(text: &'static str, class: &'static str, open: impl Fn(Vec<File>) + 'static) -> impl IntoView {
    let chosen = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        open(files_in(input.files()));
        // Else choosing the same file again would raise no event.
        input.set_value("");
    };
    view! { <label class=class>{text} <input type="file" multiple class="visually-hidden" on:change=chosen /></label> }
}
