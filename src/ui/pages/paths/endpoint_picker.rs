//! The From and To search boxes of the Paths page.

use leptos::prelude::*;
use web_sys::{FocusEvent, HtmlInputElement, KeyboardEvent, MouseEvent};

use crate::ui::captions::unmatched_sentence;
use crate::ui::components::{is_input_method_key, option_after};
use crate::ui::state::Session;

/// Chooses a path's source (`end` 0) or target. The children go beside its name.
#[component]
pub(super) fn EndpointPicker(
    end: usize,
    name: &'static str,
    placeholder: &'static str,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let (paths, id) = (session.paths, move |part: &str| format!("end-{end}{part}"));
    let (typed, is_open, active) = (RwSignal::new(None::<String>), RwSignal::new(false), RwSignal::new(None::<usize>));
    let text = move || typed.get().or_else(|| paths.ends.get()[end].clone()).unwrap_or_default();
    let type_in = move |text: Option<String>, opens: bool| {
        session.search_text.set(text.clone().unwrap_or_default());
        typed.set(text);
        active.set(None);
        is_open.set(opens);
    };
    let choose = move |name: String| {
        paths.set_end(end, Some(name));
        type_in(None, false);
    };
    // The list may lag behind fast typing, so the worker resolves the text instead.
    let enter = move || {
        match typed.get_untracked() {
            Some(text) if !text.trim().is_empty() => paths.entered.set(Some((end, Ok(text)))),
            Some(_) if end == 1 => paths.set_end(end, None),
            _ => {}
        }
        type_in(None, false);
    };
    let press = move |event: KeyboardEvent| {
        let names = session.matches.get_untracked().names;
        match (event.key().as_str(), active.get_untracked()) {
            _ if is_input_method_key(&event) => return,
            ("Escape", _) => type_in(None, false),
            ("Enter", index) => index.and_then(|index| names.get(index).cloned()).map_or_else(enter, choose),
            (key, index) => {
                let Some(next) = option_after(key, index, names.len()) else { return };
                active.set(Some(next));
                is_open.set(true);
            }
        }
        event.prevent_default();
    };
    let focus = move |event: FocusEvent| {
        event_target::<HtmlInputElement>(&event).select();
        type_in(None, true);
    };
    let option = move |(index, name): (usize, String)| {
        let chosen = name.clone();
        view! { <li role="option" id=id(&format!("-{index}")) aria-selected=move || (active.get() == Some(index)).to_string() on:click=move |_| choose(chosen.clone())>{name}</li> }
    };
    let is_listing = move || is_open.get() && !session.matches.read().names.is_empty();
    let problem = move || unmatched_sentence(&paths.entered.get().filter(|(own, _)| *own == end)?.1.err()?);

    view! {
        <div class="control end">
            <div class="heading"><label class="name" for=id("")>{name}</label> {children.map(|children| children())}</div>
            <input
                type="text"
                role="combobox"
                id=id("")
                aria-controls=id("-list")
                aria-autocomplete="list"
                aria-expanded=move || is_listing().to_string()
                aria-activedescendant=move || active.get().map(|index| id(&format!("-{index}")))
                placeholder=placeholder
                autocomplete="off"
                spellcheck="false"
                prop:value=text
                on:input=move |event| type_in(Some(event_target_value(&event)), true)
                on:keydown=press
                on:focus=focus
                on:click=move |_| is_open.set(true)
                on:blur=move |_| enter()
            />
            // A press must not take the focus, which would close the list before the click.
            <ul class="options" id=id("-list") role="listbox" aria-label=format!("Vertices for {name}") hidden=move || !is_listing() on:mousedown=|event: MouseEvent| event.prevent_default()>
                {move || session.matches.get().names.into_iter().enumerate().map(option).collect_view()}
            </ul>
            <p class="hint problem" role="status">{problem}</p>
        </div>
    }
}
