//! Puts the Community page together from its controls and cards.

use leptos::prelude::*;

use super::community_card::CommunityCard;
use super::controls::CommunityControls;
use super::distance_matrix::DistanceMatrix;
use super::evolution::{ChangeList, EvolutionCard};
use super::headline::{CommunityHeadline, EmptyQueryPrompt};
use super::picked_vertex_bar::{PickedBarAnchor, PickedBarPlacement, WithPickedBar};
use super::query_picker::QueryPicker;
use super::why_card::WhyCard;
use crate::ui::notices::TrackingNotices;
use crate::ui::pages::page_frame::PageFrame;
use crate::ui::state::Session;

#[component]
pub(crate) fn CommunityPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let placement = PickedBarPlacement::new(session);
    let controls = view! { <QueryPicker /> <CommunityControls /> }.into_any();
    view! {
        <PageFrame class="page" controls>
            <TrackingNotices />
            <Show when=move || session.query.read().is_empty()>
                <EmptyQueryPrompt />
            </Show>
            <Show when=move || session.community.detail.read().is_some()>
                <div class="answer" class:outdated=move || session.is_outdated()>
                    <CommunityHeadline />
                    <WithPickedBar placement card=PickedBarAnchor::Community><CommunityCard /></WithPickedBar>
                    <WithPickedBar placement card=PickedBarAnchor::Distances><DistanceMatrix /></WithPickedBar>
                </div>
            </Show>
            <Show when=move || session.community.timeline.read().is_some()>
                <WithPickedBar placement card=PickedBarAnchor::Evolution><EvolutionCard /></WithPickedBar>
                <ChangeList />
            </Show>
            <Show when=move || session.community.detail.read().is_some()>
                <WithPickedBar placement card=PickedBarAnchor::Why><WhyCard /></WithPickedBar>
            </Show>
        </PageFrame>
    }
}
