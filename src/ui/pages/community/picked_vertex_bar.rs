//! The bar that says what the picked vertex does, and offers to add it to the query or remove it.
//!
//! It never lies over a picture. A wide screen has it in the side bar, and a narrow one below the card in which the
//! vertex was picked.

use std::time::Duration;

use leptos::prelude::*;
use web_sys::{ScrollBehavior, ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::ui::captions::picked_sentence;
use crate::ui::state::Session;

/// Scrolling sooner would move the vertex away from the second half of a double click.
const SCROLL_DELAY: Duration = Duration::from_millis(400);

/// A card in which a vertex can be picked.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum PickedBarAnchor {
    #[default]
    Community,
    CarriedPaths,
    /// The distances, or a circle's ranking.
    Table,
    Evolution,
    Why,
}

#[derive(Clone, Copy)]
pub(super) struct PickedBarPlacement {
    last_used: StoredValue<Option<PickedBarAnchor>>,
    below: RwSignal<PickedBarAnchor>,
}

impl PickedBarPlacement {
    pub(super) fn new(session: Session) -> Self {
        let (last_used, below) = Default::default();
        let placement = Self { last_used, below };
        let picked = Memo::new(move |_| session.community.picked_vertex.get());
        Effect::new(move || {
            // Do not scroll for a vertex that was picked by a permalink and not by the user.
            if let (Some(_), Some(card)) = (picked.get(), last_used.get_value()) {
                below.set(card);
                set_timeout(scroll_to_the_bar, SCROLL_DELAY);
            }
        });
        placement
    }
}

fn scroll_to_the_bar() {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    options.set_behavior(ScrollBehavior::Smooth);
    if let Some(bar) = document().get_element_by_id("picked-bar") {
        bar.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// A card, followed by the bar if the vertex was picked in it.
#[component]
pub(super) fn WithPickedBar(placement: PickedBarPlacement, card: PickedBarAnchor, children: Children) -> impl IntoView {
    let note_use = move || placement.last_used.set_value(Some(card));
    // The bar would otherwise go with a card that the next question lacks.
    on_cleanup(move || {
        if placement.below.try_get_untracked() == Some(card) {
            placement.below.set(PickedBarAnchor::Community);
        }
    });
    view! {
        <div class="unboxed" on:pointerdown=move |_| note_use() on:keydown=move |_| note_use()>{children()}</div>
        <Show when=move || placement.below.get() == card><PickedBar /></Show>
    }
}

#[component]
fn PickedBar() -> impl IntoView {
    let session = expect_context::<Session>();
    let show_why = move |_| document().get_element_by_id("why").into_iter().for_each(|card| card.scroll_into_view());
    move || {
        let (name, detail) = (session.community.picked_vertex.get()?, session.community.detail.get()?);
        let sentence = picked_sentence(&detail, &name);
        let is_asked = session.query.read().contains(&name);
        let change =
            move |_| if is_asked { session.remove_from_query(&name) } else { session.add_to_query(name.clone()) };
        Some(view! {
            <section class="picked-bar" id="picked-bar" aria-label="Picked vertex">
                <p role="status">{sentence}</p>
                <button class="link" hidden=detail.result.question.is_circle() on:click=show_why>"Why?"</button>
                <button on:click=change>{if is_asked { "Remove from the query" } else { "Add to the query" }}</button>
                <button class="close" aria-label="Unpick" on:click=move |_| session.community.picked_vertex.set(None)>"×"</button>
            </section>
        })
    }
}
