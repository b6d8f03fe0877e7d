//! Puts the Community page together from its controls and cards.

use leptos::prelude::*;

use super::circle_cards::RankingCard;
use super::community_card::CommunityCard;
use super::connector_cards::{CarriedPathsCard, CurveCard};
use super::controls::CommunityControls;
use super::distance_matrix::DistanceMatrix;
use super::evolution::{ChangeList, EvolutionCard};
use super::headline::{CommunityHeadline, EmptyQueryPrompt};
use super::picked_vertex_bar::{PickedBarAnchor, PickedBarPlacement, WithPickedBar};
use super::query_picker::QueryPicker;
use super::question_chooser::QuestionChooser;
use super::why_card::WhyCard;
use crate::ui::notices::TrackingNotices;
use crate::ui::pages::page_frame::PageFrame;
use crate::ui::state::Session;

#[component]
pub(crate) fn CommunityPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let placement = PickedBarPlacement::new(session);
    let controls = view! { <QueryPicker /> <QuestionChooser /> <CommunityControls /> }.into_any();
    let is_circle = Memo::new(move |_| session.community.answered_question().is_circle());
    let is_connectors = Memo::new(move |_| session.community.answered_question().is_connectors());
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
                    <Show when=move || is_connectors.get()>
                        <CurveCard />
                        <WithPickedBar placement card=PickedBarAnchor::CarriedPaths><CarriedPathsCard /></WithPickedBar>
                    </Show>
                    <WithPickedBar placement card=PickedBarAnchor::Table>
                        {move || if is_circle.get() { RankingCard().into_any() } else { DistanceMatrix().into_any() }}
                    </WithPickedBar>
                </div>
            </Show>
            <Show when=move || session.community.timeline.read().is_some()>
                <WithPickedBar placement card=PickedBarAnchor::Evolution><EvolutionCard /></WithPickedBar>
                <ChangeList />
            </Show>
            <Show when=move || session.community.detail.read().is_some() && !is_circle.get()>
                <WithPickedBar placement card=PickedBarAnchor::Why><WhyCard /></WithPickedBar>
            </Show>
        </PageFrame>
    }
}
