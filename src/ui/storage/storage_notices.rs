use leptos::prelude::*;

use super::autosave::Keeper;
use super::linked_data::web_address;
use super::router::Navigator;
use crate::io::permalink::Data;
use crate::text::shortened;
use crate::ui::state::SAMPLES;
use crate::ui::worker_client::Supervisor;

#[component]
pub(crate) fn KeepingNotices() -> impl IntoView {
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
