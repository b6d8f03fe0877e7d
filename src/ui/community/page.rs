use leptos::prelude::*;

use super::community_card::CommunityCard;
use super::controls::Controls;
use super::distances::Distances;
use super::evolution::{Changes, Evolution};
use super::headline::{Headline, Invitation};
use super::query_picker::QueryPicker;
use super::why::{PickedBar, WhyCard};
use crate::ui::data::DataCard;
use crate::ui::notices::Notices;
use crate::ui::state::{JobState, Session};

#[component]
pub(in crate::ui) fn CommunityPage() -> impl IntoView {
    let session = expect_context::<Session>();
    // The pictures of the last question stay up until those of the new one are ready.
    let is_outdated = move || session.timeline.read().is_some() && !session.is_answer_current();
    let is_busy = move || {
        let is_catching_up = is_outdated() && *session.job.read() == JobState::Idle;
        session.is_solving() || is_catching_up || session.opening.read().is_some() || session.fetching.read().is_some()
    };

    view! {
        <div class="page">
            <aside aria-label="Question">
                <QueryPicker />
                <Controls />
            </aside>
            <main aria-busy=move || is_busy().to_string()>
                <Notices />
                <Show when=move || session.query.read().is_empty()>
                    <Invitation />
                </Show>
                <Show when=move || session.detail.read().is_some()>
                    <div class="answer" class:outdated=is_outdated>
                        <Headline />
                        <CommunityCard />
                        <Distances />
                    </div>
                </Show>
                <Show when=move || session.timeline.read().is_some()>
                    <Evolution />
                    <Changes />
                </Show>
                <Show when=move || session.detail.read().is_some()>
                    <WhyCard />
                    <PickedBar />
                </Show>
                <DataCard />
                <footer>
                    "Your data never leaves this browser. The method is from " <cite>"Adaptive Community Search in Dynamic Networks"</cite>
                    " (Tsalouchidou, Bonchi and Baeza-Yates, 2020)."
                </footer>
            </main>
        </div>
    }
}
