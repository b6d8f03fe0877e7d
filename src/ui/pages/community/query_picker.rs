//! The control that edits the query: a chip for each vertex or whole group, and a search box with suggestions.

use leptos::prelude::*;
use web_sys::{ClipboardEvent, KeyboardEvent, MouseEvent};

use super::name_report::NameReport;
use crate::text::{counted, quoted, with_commas};
use crate::ui::components::{is_input_method_key, option_after};
use crate::ui::layout::{QueryChip, query_chips};
use crate::ui::state::Session;
use crate::worker::{ResolvedNames, SearchMatches, VertexGroup};

#[component]
pub(super) fn QueryPicker() -> impl IntoView {
    let session = expect_context::<Session>();
    // A phone hides the suggestions until the query is touched. They then stay, because a list that closed with the
    // focus would move the page between a finger's press and its click.
    let is_touched = RwSignal::new(false);
    let chips = move || query_chips(&session.query.read(), &session.community.whole_groups.read());

    view! {
        <div class="control query" class:untouched=move || !is_touched.get() on:focusin=move |_| is_touched.set(true) on:click=move |_| is_touched.set(true)>
            <div class="heading">
                <h2>"Who are you asking about?"</h2>
                <Show when=move || { session.query.read().len() > 1 }>
                    <button class="link" on:click=move |_| session.query.set(Vec::new())>"Clear"</button>
                </Show>
            </div>
            <ul class="chips" aria-label="Query">
                <For each=chips key=QueryChip::clone children=move |shown| chip(session, shown) />
            </ul>
            <Show when=move || session.is_query_suggested()>
                <p class="suggested">"A suggestion to start with. The first name that you type or paste replaces it."</p>
            </Show>
            <VertexSearch />
        </div>
    }
}

fn chip(session: Session, chip: QueryChip) -> impl IntoView {
    let (name, size, members) = match chip {
        QueryChip::Vertex(name) => (name.clone(), None, vec![name]),
        QueryChip::Group(VertexGroup { name, size, members }) => (name, Some(size), members),
    };
    let (title, removal) =
        (members.join(", "), format!("Remove {}{name}", if size.is_some() { "the group " } else { "" }));
    let members = StoredValue::new(members);
    let is_picked = move || members.read_value().iter().any(|name| session.community.is_picked(name));
    let remove = move |_| session.query.write().retain(|name| !members.read_value().contains(name));
    view! {
        <li class:picked=is_picked>
            <span title=title>{name}</span>
            {size.map(group_size)}
            <button aria-label=removal on:click=remove>"×"</button>
        </li>
    }
}

fn group_size(size: usize) -> impl IntoView {
    view! { " " <small>{counted(size, "vertex")}</small> }
}

/// What the list under the box offers, in order.
fn options(SearchMatches { names, groups, are_groups_first, .. }: SearchMatches) -> Vec<QueryChip> {
    let (vertices, groups) = (names.into_iter().map(QueryChip::Vertex), groups.into_iter().map(QueryChip::Group));
    if are_groups_first { groups.chain(vertices).collect() } else { vertices.chain(groups).collect() }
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
    let offered = Memo::new(move |_| options(session.matches.get()));
    let add = move |option: QueryChip| {
        let is_typed = !text.read_untracked().trim().is_empty();
        type_in(String::new());
        match option {
            QueryChip::Vertex(name) if is_typed => session.add_typed(vec![name]),
            QueryChip::Vertex(name) => session.add_to_query(name),
            QueryChip::Group(group) => session.add_group(group, is_typed),
        }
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
        let options = offered.get_untracked();
        let (count, current) = (options.len(), active.get_untracked());
        match event.key().as_str() {
            _ if is_input_method_key(&event) => return,
            "Escape" => type_in(String::new()),
            "Enter" => match current.and_then(|index| options.get(index)) {
                Some(option) => add(option.clone()),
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
    let option = move |(index, chosen): (usize, QueryChip)| {
        let (name, size) = match &chosen {
            QueryChip::Vertex(name) => (name.clone(), None),
            QueryChip::Group(group) => (group.name.clone(), Some(group.size)),
        };
        let title = name.clone();
        view! {
            <li role="option" id=format!("match-{index}") title=title aria-selected=move || (active.get() == Some(index)).to_string() on:click=move |_| add(chosen.clone())>
                {name} {size.map(group_size)}
            </li>
        }
    };
    let caption = move || {
        let matches = session.matches.read();
        match (matches.text.trim(), matches.total) {
            ("", 0) => String::new(),
            ("", _) if session.query.read().is_empty() => "The busiest".to_owned(),
            ("", _) => "Often in contact with them".to_owned(),
            (text, 0) if matches.groups.is_empty() => format!("No other vertex matches {}.", quoted(text)),
            (_, total) if total > matches.names.len() => format!("The best of {} matches", with_commas(total)),
            _ => "Matches".to_owned(),
        }
    };

    view! {
        <input
            type="text"
            role="combobox"
            aria-label=move || if session.has_groups() { "Add a vertex or a group" } else { "Add a vertex" }
            aria-controls="matches"
            aria-autocomplete="list"
            aria-expanded=move || (!offered.read().is_empty()).to_string()
            aria-activedescendant=move || active.get().map(|index| format!("match-{index}"))
            placeholder=move || if session.has_groups() { "Add a vertex or a group…" } else { "Add a vertex, or paste a list…" }
            autocomplete="off"
            spellcheck="false"
            prop:value=text
            on:input=move |event| type_in(event_target_value(&event))
            on:keydown=press
            on:paste=paste
        />
        <NameReport />
        <p class="hint" role="status">{caption}</p>
        // A press leaves the focus in the box, so that a phone's keyboard stays up for the next name.
        <ul class="matches" id="matches" hidden=move || offered.read().is_empty() role="listbox" aria-label="Vertices to add" on:mousedown=|event: MouseEvent| event.prevent_default()>
            {move || offered.get().into_iter().enumerate().map(option).collect_view()}
        </ul>
    }
}
