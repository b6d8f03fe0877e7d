//! The read options that are typed rather than picked. Each is set for all files at once.

use leptos::prelude::*;
use web_sys::Event;

use crate::io::import::{ReadOptions, UtcOffset};
use crate::ui::worker_client::ImportDraft;

/// Takes a zone's name or an offset. Only the worker has the names, so it is the one to refuse an unknown one.
#[component]
pub(super) fn TimeZoneField() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let problem = RwSignal::new(None::<String>);
    let set = move |event: Event| {
        let text = event_target_value(&event).trim().to_owned();
        let setting = match text.parse::<UtcOffset>() {
            _ if text.is_empty() => Ok((None, None)),
            Ok(offset) => Ok((Some(offset), None)),
            Err(_) if text.starts_with(char::is_alphabetic) => Ok((None, Some(text))),
            Err(error) => Err(format!("{error}.")),
        };
        problem.set(setting.clone().err());
        if let Ok(setting) = setting {
            draft.change_all(&|options| (options.utc_offset, options.time_zone) = setting.clone());
        }
    };
    let zone = move || {
        let ReadOptions { utc_offset, time_zone, .. } = draft.options();
        time_zone.or(utc_offset.map(|offset| offset.to_string())).unwrap_or_default()
    };
    view! {
        <label><span>"Time zone or offset"</span> <input type="text" class="wide" placeholder="UTC" title="Such as Europe/Berlin or +02:00" prop:value=zone on:change=set /></label>
        {move || problem.get().map(|text| view! { <p class="hint problem" role="alert">{text}</p> })}
    }
}

#[component]
pub(super) fn GroupLimitField() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let set = move |event: Event| {
        let most = event_target_value(&event).trim().parse::<usize>().ok().map(|most| most.max(2));
        draft.change_all(&|options| options.max_group = most);
    };
    view! {
        <label><span>"Largest group"</span> <input type="number" min="2" prop:value=move || draft.options().largest_group().to_string() on:change=set /></label>
    }
}
