//! A text box that offers the vertices whose names fit what is typed.

use leptos::prelude::*;
use web_sys::{FocusEvent, HtmlInputElement, KeyboardEvent, MouseEvent};

use crate::ui::components::{is_input_method_key, option_after};
use crate::ui::state::Session;

/// `choose` gets a name from the list, and `enter` text that has yet to be resolved. The children go beside the label.
#[component]
pub(super) fn VertexBox(
    id: &'static str,
    name: &'static str,
    placeholder: &'static str,
    /// What the box holds while nothing is being typed.
    #[prop(optional, into)]
    shown: Signal<Option<String>>,
    choose: Callback<String>,
    enter: Callback<String>,
    problem: Signal<Option<String>>,
    #[prop(optional_no_strip)] children: Option<Children>,
) -> impl IntoView {
    let (session, id) = (expect_context::<Session>(), move |part: &str| format!("{id}{part}"));
    let (typed, is_open, active) = (RwSignal::new(None::<String>), RwSignal::new(false), RwSignal::new(None::<usize>));
    let text = move || typed.get().or_else(|| shown.get()).unwrap_or_default();
    let type_in = move |text: Option<String>, opens: bool| {
        session.search_text.set(text.clone().unwrap_or_default());
        typed.set(text);
        active.set(None);
        is_open.set(opens);
    };
    let choose = move |name: String| {
        choose.run(name);
        type_in(None, false);
    };
    // The list may lag behind fast typing, so the worker resolves the text instead.
    let enter = move || {
        typed.get_untracked().into_iter().for_each(|text| enter.run(text));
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
