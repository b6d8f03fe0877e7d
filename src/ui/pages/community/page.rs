use leptos::prelude::*;

use super::community_card::CommunityCard;
use super::controls::Controls;
use super::distance_matrix::Distances;
use super::evolution::{Changes, Evolution};
use super::headline::{Headline, Invitation};
use super::picked_vertex_bar::{PickedBarPlacement, PickingCard, WithPickedBar};
use super::query_picker::QueryPicker;
use super::why_card::WhyCard;
use crate::ui::components::Footer;
use crate::ui::data_controls::DataCard;
use crate::ui::notices::{DataNotices, JobNotices};
use crate::ui::state::Session;
use crate::ui::storage::KeepingNotices;

#[component]
pub(crate) fn CommunityPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let placement = PickedBarPlacement::new(session);
    view! {
        <div class="page">
            <aside aria-label="Question">
                <QueryPicker />
                <Controls />
            </aside>
            <main aria-busy=move || session.is_busy().to_string()>
                <KeepingNotices />
                <DataNotices />
                <JobNotices />
                <Show when=move || session.query.read().is_empty()>
                    <Invitation />
                </Show>
                <Show when=move || session.detail.read().is_some()>
                    <div class="answer" class:outdated=move || session.is_outdated()>
                        <Headline />
                        <WithPickedBar placement card=PickingCard::Community><CommunityCard /></WithPickedBar>
                        <WithPickedBar placement card=PickingCard::Distances><Distances /></WithPickedBar>
                    </div>
                </Show>
                <Show when=move || session.timeline.read().is_some()>
                    <WithPickedBar placement card=PickingCard::Evolution><Evolution /></WithPickedBar>
                    <Changes />
                </Show>
                <Show when=move || session.detail.read().is_some()>
                    <WithPickedBar placement card=PickingCard::Why><WhyCard /></WithPickedBar>
                </Show>
                <DataCard />
                <Footer />
            </main>
        </div>
    }
}
