use leptos::prelude::*;

use super::controls::Controls;
use super::cost_chart::CostCard;
use super::headline::Headline;
use super::path_tables::{Alternatives, Winners};
use super::reachability_cards::{ArrivalsCard, GrowthCard};
use super::snapshots_card::SnapshotsCard;
use super::time_expanded_card::PictureCard;
use crate::ui::components::Footer;
use crate::ui::data_controls::DataCard;
use crate::ui::notices::{DataNotices, SurveyNotices};
use crate::ui::state::Session;
use crate::ui::storage::KeepingNotices;

#[component]
pub(crate) fn PathsPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let has_routes = move || session.tell(|tale| tale.survey.winners().first().map(drop)).is_some();
    let has_reach =
        move || session.tell(|tale| tale.survey.reach().filter(|reach| reach.count > 0).map(drop)).is_some();

    view! {
        <div class="page paths">
            <aside aria-label="Question"><div><Controls /></div></aside>
            <main aria-busy=move || session.is_busy().to_string()>
                <KeepingNotices />
                <DataNotices />
                <SurveyNotices />
                <Show when=move || session.paths.surveyed.read().is_some()>
                    <div class="answer" class:outdated=session.paths.is_surveying>
                        <Headline />
                        <PictureCard />
                        <Show when=has_routes>
                            <CostCard />
                            <section class="card" aria-label="Routes that win"><h2>"Routes that win for some α"</h2> <Winners /></section>
                        </Show>
                        <Show when=has_reach><GrowthCard /> <ArrivalsCard /></Show>
                        <SnapshotsCard />
                        <Show when=has_routes><Alternatives /></Show>
                    </div>
                </Show>
                <DataCard />
                <Footer />
            </main>
        </div>
    }
}
