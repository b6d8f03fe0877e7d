//! Puts the Paths page together from its controls and cards.

use leptos::prelude::*;

use super::controls::PathControls;
use super::cost_chart::CostCard;
use super::headline::PathHeadline;
use super::itinerary::WrongOrderNotice;
use super::path_tables::{ComparisonPathTable, WinningPathTable};
use super::reachability_cards::{ArrivalsCard, ReachabilityCard};
use super::snapshots_card::SnapshotsCard;
use super::time_expanded_card::TimeExpandedCard;
use crate::ui::notices::PathNotices;
use crate::ui::pages::page_frame::PageFrame;
use crate::ui::state::Session;

#[component]
pub(crate) fn PathsPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let has_routes =
        move || session.with_captions(|captions| captions.path_response.winners().first().map(drop)).is_some();
    let is_about_cost = move || session.with_captions(|captions| captions.priced_model()).is_some();
    let has_reach = move || {
        session
            .with_captions(|captions| captions.path_response.reach().filter(|reach| reach.count > 0).map(drop))
            .is_some()
    };

    let controls = view! { <div><PathControls /></div> }.into_any();
    view! {
        <PageFrame class="page paths" controls>
            <PathNotices />
            <Show when=move || session.paths.shown_paths.read().is_some()>
                <div class="answer" class:outdated=session.paths.is_finding_paths>
                    <PathHeadline />
                    <WrongOrderNotice />
                    <TimeExpandedCard />
                    <Show when=is_about_cost>
                        <CostCard />
                        <section class="card" aria-label="Routes that win"><h2>"Routes that win for some α"</h2> <WinningPathTable /></section>
                    </Show>
                    <Show when=has_reach><ReachabilityCard /> <ArrivalsCard /></Show>
                    <SnapshotsCard />
                    <Show when=has_routes><ComparisonPathTable /></Show>
                </div>
            </Show>
        </PageFrame>
    }
}
