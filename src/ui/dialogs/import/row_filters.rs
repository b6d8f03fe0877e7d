//! The conditions that rows must meet, and the ids that mean nobody.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use crate::io::import::{OptionChange, ReadOptions, RowFilter, TableContents};
use crate::text::shortened;
use crate::ui::worker_client::ImportDraft;

#[component]
pub(super) fn RowFilters() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let problem = RwSignal::new(None::<String>);
    let add = move |event: Event, parse: fn(&str) -> Result<OptionChange, String>| {
        let input: HtmlInputElement = event_target(&event);
        let change =
            Some(input.value()).filter(|text| !text.trim().is_empty()).map(|text| parse(text.trim())).transpose();
        problem.set(change.clone().err());
        if let Ok(Some(change)) = change {
            input.set_value("");
            draft.take_offer(untrack(|| draft.input()), &change);
        }
    };
    let add_filter =
        move |event| add(event, |text| text.parse().map(OptionChange::Filter).map_err(|error| format!("{error}.")));
    let add_ignored = move |event| add(event, |id| Ok(OptionChange::Ignore(vec![id.to_owned()])));
    let chip = |text: String, remove: Box<dyn Fn()>| {
        let text = shortened(&text, 50);
        view! { <button class="in-force" aria-label=format!("Remove: {text}") on:click=move |_| remove()>{text.clone()} " ×"</button> }
    };
    let chips = move || {
        let ReadOptions { filters, ignore, merge_similar, .. } = draft.options();
        let filters = filters.into_iter().map(|filter: RowFilter| {
            chip(
                format!("Only {filter}"),
                Box::new(move || draft.change(&|options| options.filters.retain(|other| *other != filter))),
            )
        });
        let ignored = ignore.into_iter().map(|id| {
            chip(
                format!("Ignoring {id}"),
                Box::new(move || draft.change_all(&|options| options.ignore.retain(|other| *other != id))),
            )
        });
        let merged = merge_similar.then(|| {
            chip(
                "Similar names merged".to_owned(),
                Box::new(move || draft.change_all(&|options| options.merge_similar = false)),
            )
        });
        filters.chain(ignored).chain(merged).collect_view()
    };
    let has_edges = move || {
        draft.preview().is_some_and(|preview| preview.contents == TableContents::Edges && !preview.rows.is_empty())
    };
    view! {
        <label hidden=move || !has_edges()><span>"Only rows where"</span> <input type="text" class="wide" placeholder="weight>0" on:change=add_filter /></label>
        <label hidden=move || !has_edges()><span>"Ignore an id"</span> <input type="text" placeholder="-1" on:change=add_ignored /></label>
        {chips}
        {move || problem.get().map(|text| view! { <p class="hint problem" role="alert">{text}</p> })}
    }
}
