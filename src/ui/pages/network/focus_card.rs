//! The card about the selection or a pair of groups, with the ways to ask more about them.

use leptos::prelude::*;

use super::listing_table::listing_rows;
use crate::community::LARGEST_QUERY;
use crate::io::permalink::{MOST_SELECTED, OverlayKind};
use crate::text::with_commas;
use crate::ui::components::focus_if_dropped;
use crate::ui::state::{Page, Session};

/// How many of those who link two groups are offered as a query.
const LINKERS_ASKED: usize = 6;

#[component]
pub(super) fn FocusCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let network = session.network;
    let details = Memo::new(move |_| network.read_frame(|frame| frame.details.clone()).flatten());
    let listing = Memo::new(move |_| details.get().map(|details| details.listing).unwrap_or_default());
    let heads = Memo::new(move |_| listing.read().heads.clone());
    let is_of_groups = move || network.group_pair.read().is_some();
    let subjects = Memo::new(move |_| match is_of_groups() {
        true => listing.read().rows.iter().take(LINKERS_ASKED).map(|row| row[0].clone()).collect(),
        false => session.selection(),
    });
    let count = move || subjects.read().len();
    let ask = move |_| {
        session.community.suggested.set(Vec::new());
        session.community.window_picked_for.set_value(subjects.get());
        session.query.set(subjects.get());
        session.page.set(Page::Community);
    };
    let find_paths = move |_| {
        session.paths.set_end(1, None);
        subjects.get().into_iter().enumerate().for_each(|(end, name)| session.paths.set_end(end, Some(name)));
        session.page.set(Page::Paths);
    };
    let question = move || match count() {
        1 => "Who is around it?".to_owned(),
        count => format!("Ask about {} {}", if is_of_groups() { "the first" } else { "these" }, with_commas(count)),
    };
    let clear = move |_| {
        session.select(Vec::new());
        focus_if_dropped(".layers svg");
    };
    let prompt = || view! { <h2>"Selection"</h2> <p class="hint">"Click a vertex, search for one, or draw round several with the lasso. Click with Shift to add one."</p> };
    view! {
        <section class="card focus-card" aria-label="Selection">
            <Show when=move || details.read().is_some() fallback=prompt>
                <div class="heading"><h2>{move || details.get().map(|details| details.title)}</h2> <button class="link" on:click=clear>"Clear"</button></div>
                <div class="tools" hidden=move || count() == 0>
                    <button hidden={move || count() > LARGEST_QUERY} on:click=ask>{question}</button>
                    <button hidden=move || is_of_groups() || { count() > 2 } on:click=find_paths>{move || if count() == 1 { "Paths from it" } else { "Path between them" }}</button>
                    <button hidden=move || is_of_groups() || { count() > 1 } on:click=move |_| session.draw_on_top(OverlayKind::Spread)>"Spread from it now"</button>
                </div>
                <p class="hint" hidden={move || count() <= MOST_SELECTED}>
                    {format!("A link keeps a selection of up to {}, and a query has up to {} vertices.", with_commas(MOST_SELECTED), with_commas(LARGEST_QUERY))}
                </p>
                <p class="hint">{move || details.get().map(|details| details.sentence)}</p>
                <div class="scrolls" hidden=move || listing.read().rows.is_empty()>
                    <table class="members figures">
                        <thead><tr>{move || heads.get().into_iter().map(|head| view! { <th scope="col">{head}</th> }).collect_view()}</tr></thead>
                        {listing_rows(listing, false)}
                    </table>
                </div>
            </Show>
        </section>
    }
}
