//! The "Time-expanded graph" card, and the stepper for Dijkstra's search.

use leptos::prelude::*;

use super::edit_bar::EditBar;
use super::itinerary::Itinerary;
use super::path_tables::PathLegend;
use super::steps_table::StepsTable;
use super::time_expanded::{ContactEditor, PathTimeExpandedView};

use crate::ui::components::{Stepper, Tabs};
use crate::ui::state::Session;

/// The time-expanded graph with all its tools.
#[component]
pub(crate) fn TimeExpandedCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let (paths, is_table) = (session.paths, RwSignal::new(false));
    let is_editing = Signal::derive(move || session.is_editing());
    let contact_editor = ContactEditor::new(is_editing);

    view! {
        <section class="card wide" id="unrolled" data-figure="time-expanded" aria-label="Time-expanded graph">
            <div class="heading">
                <h2>"Time-expanded graph"</h2>
                <label class="context" hidden=is_table><input type="checkbox" bind:checked=paths.shows_dummies /> "Dummy source and sink"</label>
                <Tabs name="Show as" tabs=vec![(false, "Picture"), (true, "Table")] shown=is_table />
            </div>
            <Show when=move || paths.search_step.read().is_some()><SearchStepper /></Show>

            <Show when=move || !is_table.get() fallback=|| view! { <StepsTable /> }>
                <PathTimeExpandedView contact_editor picks_target=true journey_step=paths.journey_step />
                <Show when=move || paths.journey_step.read().is_none()><PathLegend /></Show>
                <Itinerary />
                <Show when=move || is_editing.get()><EditBar contact_editor /></Show>
            </Show>
        </section>
    }
}

#[component]
pub(crate) fn SearchStepper(#[prop(optional)] is_playing: Option<RwSignal<bool>>) -> impl IntoView {
    let session = expect_context::<Session>();
    let paths = session.paths;
    let sentence = Signal::derive(move || {
        session.with_captions(|captions| Some(captions.search_step(paths.step()?.0))).unwrap_or_default()
    });
    view! { <Stepper place=Signal::derive(move || paths.step().unwrap_or_default()) show=move |index: usize| paths.search_step.set(Some(index)) sentence is_playing /> }
}
