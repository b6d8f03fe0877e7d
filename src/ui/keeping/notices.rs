use leptos::prelude::*;
use leptos::task::spawn_local;

use super::fetching::web_address;
use super::{Keeper, Navigator};
use crate::keep::Data;
use crate::text::{counted, shortened};
use crate::ui::data::SAMPLES;
use crate::ui::state::Supervisor;

#[component]
pub(in crate::ui) fn KeepingNotices() -> impl IntoView {
    let (navigator, keeper, supervisor) =
        (expect_context::<Navigator>(), expect_context::<Keeper>(), expect_context::<Supervisor>());
    let question = move || {
        let Some(Data::Url(url)) = navigator.awaits_consent.get()?.data else { return None };
        let url = web_address(&url).ok()?;
        Some(view! {
            <div class="notice asking" role="alert">
                <p>
                    <strong>{format!("This link opens data from {}. ", url.host())}</strong>
                    "If you agree, your browser fetches " {shortened(&url.href(), 200)} ", and that host sees the request."
                </p>
                <button class="primary" on:click=move |_| navigator.consent()>"Fetch it"</button>
                <button on:click=move |_| navigator.decline()>"No, thanks"</button>
            </div>
        })
    };
    let trouble = move || {
        let text = keeper.notice.get()?;
        Some(
            view! { <div class="notice warning" role="alert"><p>{text} "."</p> <button on:click=move |_| keeper.notice.set(None)>"Dismiss"</button></div> },
        )
    };
    let open_example = move |_| {
        navigator.is_restored.set(false);
        supervisor.open_sample(&SAMPLES[0]);
    };
    view! {
        {question}
        {trouble}
        <Show when=move || navigator.is_restored.get()>
            <div class="notice asking" role="status">
                <p>"This is where you left off."</p>
                <button on:click=open_example>"Open the example instead"</button>
                <button on:click=move |_| navigator.is_restored.set(false)>"Dismiss"</button>
            </div>
        </Show>
    }
}

/// What the browser keeps, and the way to clear it.
#[component]
pub(in crate::ui) fn KeptLine() -> impl IntoView {
    let (keeper, is_asking) = (expect_context::<Keeper>(), RwSignal::new(false));
    let text = move || match (is_asking.get(), keeper.is_cleared.get(), keeper.views.read().len()) {
        (true, ..) => {
            "What you have drawn or pasted is then gone for good, unless you have saved a project file. ".to_owned()
        }
        (_, true, _) => "Cleared. Nothing is kept until you open or edit data again. ".to_owned(),
        (.., 0) => "This browser keeps your data and where you left off. ".to_owned(),
        (.., count) => format!(
            "This browser keeps where you left off, and {} of yours: see the menu at the top. ",
            counted(count, "network")
        ),
    };
    let clear = move |_| {
        let must_ask = !is_asking.get_untracked() && !keeper.views.read_untracked().is_empty();
        is_asking.set(must_ask);
        if !must_ask {
            spawn_local(keeper.clear());
        }
    };
    view! {
        <p class="hint kept">
            <span role="status">{text}</span>
            <button class="link" hidden=keeper.is_cleared on:click=clear>{move || if is_asking.get() { "Clear it all" } else { "Clear what is kept" }}</button>
            <button class="link" hidden=move || !is_asking.get() on:click=move |_| is_asking.set(false)>"Keep it"</button>
        </p>
    }
}
