//! The "What changed" card, which lists new connectors, the vertices that the query adopted or dropped, and who came to
//! a circle or went.

use leptos::prelude::*;

use crate::text::with_commas;
use crate::ui::state::Session;

const FIRST_PAGE: usize = 8;
const NEXT_PAGE: usize = 100;

/// The changes to the community, each a link to the window that first shows it.
#[component]
pub(crate) fn ChangeList() -> impl IntoView {
    let session = expect_context::<Session>();
    let limit = RwSignal::new(FIRST_PAGE);
    let total = move || session.community.read_timeline(|timeline| timeline.changes.len()).unwrap_or(0);
    let listed = Memo::new(move |_| {
        session.community.read_timeline(|timeline| {
            (
                timeline.changes.iter().take(limit.get()).cloned().collect::<Vec<_>>(),
                timeline.query.settings.window.get(),
            )
        })
    });
    let items = move || {
        let (dataset, (changes, length)) = (session.dataset.get()?, listed.get()?);
        let items = changes.into_iter().map(|change| {
            let when = dataset.axis().range_label(change.window, change.window + length - 1);
            view! { <li><button class="plain" on:click=move |_| session.community.picked_window.set(Some(change.window))><span class="when">{when}</span> " " {change.text}</button></li> }
        });
        Some(items.collect_view())
    };
    let ending = move || {
        match total().checked_sub(limit.get()) {
        Some(more @ 1..) => view! { <li><button class="link" on:click=move |_| *limit.write() += NEXT_PAGE>{format!("{} more", with_commas(more))}</button></li> }.into_any(),
        _ if total() == 0 && session.question().is_circle() => view! { <li>"Nobody has come, and nobody has gone."</li> }.into_any(),
        _ if total() == 0 => view! { <li>"No connector has come in, and the query has stayed as you gave it."</li> }.into_any(),
        _ => ().into_any(),
    }
    };
    view! {
        <section class="card changes" aria-label="What changed">
            <h2>"What changed"</h2>
            <ul>{items} {ending}</ul>
        </section>
    }
}
