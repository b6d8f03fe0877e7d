//! Puts the Network page together from its controls and cards.

use leptos::prelude::*;

use super::controls::NetworkControls;
use super::focus_card::FocusCard;
use super::group_matrix::GroupMatrix;
use super::picture_card::NetworkCard;
use super::time_bar::TimeBar;
use super::vertex_table_card::VertexTableCard;
use crate::ui::notices::{PathNotices, TrackingNotices};
use crate::ui::pages::page_frame::PageFrame;
use crate::ui::state::{Page, Session};

#[component]
pub(crate) fn NetworkPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let controls = view! { <div><NetworkControls /></div> }.into_any();
    view! {
        <PageFrame class="page network" controls>
            <Show when=move || session.shows_answer_of(Page::Community)><TrackingNotices /></Show>
            <Show when=move || session.shows_answer_of(Page::Paths)><PathNotices /></Show>
            <Show when=move || session.dataset.read().is_some()>
                <div class="answer">
                    <div class="headline">
                        <h1>{move || session.headline().unwrap_or("Laying out the network…".to_owned())}</h1>
                        <p>{move || session.network.read_frame(|frame| frame.headline[1].clone())}</p>
                    </div>
                    <div class="stack"><NetworkCard /> <TimeBar /></div>
                    <div class="stack"><Show when=move || session.has_groups()><GroupMatrix /></Show> <FocusCard /></div>
                </div>
                <VertexTableCard />
            </Show>
        </PageFrame>
    }
}
