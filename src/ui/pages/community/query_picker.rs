//! The control that edits the query: a chip for each vertex, and a search box with suggestions.

use leptos::prelude::*;
use web_sys::{ClipboardEvent, KeyboardEvent, MouseEvent};

use crate::text::{quoted, with_commas};
use crate::ui::captions::unmatched_sentence;
use crate::ui::components::{is_input_method_key, option_after};
use crate::ui::state::Session;
use crate::worker::ResolvedNames;

#[component]
pub(super) fn QueryPicker() -> impl IntoView {
    let session = expect_context::<Session>();
    // A phone hides the suggestions until the query is touched. They then stay, because a list that closed with the
    // focus would move the page between a finger's press and its click.
    let is_touched = RwSignal::new(false);
    let chip = move |name: String| {
        let (removed, lit) = (name.clone(), name.clone());
        view! {
            <li class:picked=move || session.community.is_picked(&lit)>
                <span title=name.clone()>{name.clone()}</span>
                <button aria-label=format!("Remove {name}") on:click=move |_| session.remove_from_query(&removed)>"×"</button>
            </li>
        }
    };

    view! {
        <div class="control query" class:untouched=move || !is_touched.get() on:focusin=move |_| is_touched.set(true) on:click=move |_| is_touched.set(true)>
            <div class="heading">
                <h2>"Who are you asking about?"</h2>
                <Show when=move || { session.query.read().len() > 1 }>
                    <button class="link" on:click=move |_| session.query.set(Vec::new())>"Clear"</button>
                </Show>
            </div>
            <ul class="chips" aria-label="Query">
                <For each=move || session.query.get() key=String::clone children=chip />
            </ul>
            <Show when=move || session.is_query_suggested()>
                <p class="suggested">"A suggestion to start with. The first name that you type or paste replaces it."</p>
            </Show>
            <VertexSearch />
        </div>
    }
}

#[component]
fn VertexSearch() -> impl IntoView {
    let session = expect_context::<Session>();
    let text = session.search_text;
    let active = RwSignal::new(None::<usize>);
    let type_in = move |typed: String| {
        text.set(typed);
        active.set(None);
        session.community.unmatched.set(ResolvedNames::default());
    };
    let add = move |name: String| {
        if text.read_untracked().trim().is_empty() {
            session.add_to_query(name)
        } else {
            session.add_typed(vec![name])
        }
        type_in(String::new());
    };
    let paste = move |event: ClipboardEvent| {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if pasted.trim().contains(['\n', '\r', '\t', ',', ';']) {
            event.prevent_default();
            type_in(String::new());
            session.community.entered.write().push(pasted);
        }
    };
    let press = move |event: KeyboardEvent| {
        let names = session.matches.get_untracked().names;
        let (count, current) = (names.len(), active.get_untracked());
        match event.key().as_str() {
            _ if is_input_method_key(&event) => return,
            "Escape" => type_in(String::new()),
            "Enter" => match current.and_then(|index| names.get(index)) {
                Some(name) => add(name.clone()),
                None if text.read_untracked().trim().is_empty() => {}
                // The list may lag behind fast typing, so the worker resolves the text instead.
                None => {
                    session.community.entered.write().push(text.get_untracked());
                    type_in(String::new());
                }
            },
            key => {
                let Some(next) = option_after(key, current, count) else { return };
                active.set(Some(next));
            }
        }
        event.prevent_default();
    };
    let option = move |(index, name): (usize, String)| {
        let (title, chosen) = (name.clone(), name.clone());
        view! {
            <li role="option" id=format!("match-{index}") title=title aria-selected=move || (active.get() == Some(index)).to_string() on:click=move |_| add(chosen.clone())>
                {name}
            </li>
        }
    };
    let caption = move || {
        let matches = session.matches.read();
        match (unmatched_sentence(&session.community.unmatched.read()), matches.text.trim(), matches.total) {
            (Some(problem), ..) => problem,
            (_, "", 0) => String::new(),
            (_, "", _) if session.query.read().is_empty() => "The busiest".to_owned(),
            (_, "", _) => "Often in contact with them".to_owned(),
            (_, text, 0) => format!("No other vertex matches {}.", quoted(text)),
            (_, _, total) if total > matches.names.len() => format!("The best of {} matches", with_commas(total)),
            _ => "Matches".to_owned(),
        }
    };

    view! {
        <input
            type="text"
            role="combobox"
            aria-label="Add a vertex"
            aria-controls="matches"
            aria-autocomplete="list"
            aria-expanded=move || (!session.matches.read().names.is_empty()).to_string()
            aria-activedescendant=move || active.get().map(|index| format!("match-{index}"))
            placeholder="Add a vertex, or paste a list…"
            autocomplete="off"
            spellcheck="false"
            prop:value=text
            on:input=move |event| type_in(event_target_value(&event))
            on:keydown=press
            on:paste=paste
        />
        <p class="hint" role="status">{caption}</p>
        // A press leaves the focus in the box, so that a phone's keyboard stays up for the next name.
        <ul class="matches" id="matches" hidden=move || session.matches.read().names.is_empty() role="listbox" aria-label="Vertices to add" on:mousedown=|event: MouseEvent| event.prevent_default()>
            {move || session.matches.get().names.into_iter().enumerate().map(option).collect_view()}
        </ul>
    }
}
