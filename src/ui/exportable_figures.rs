//! The figures that can be exported as pictures, or embedded alone in another site's `iframe`.

use leptos::prelude::*;

use super::notices::{DataNotices, PathNotices, TrackingNotices};
use super::pages::community::{CarriedPathsCard, CommunityCard, CurveCard, DistanceMatrix, EvolutionCard, RankingCard};
use super::pages::experiments::{StudyCard, StudyProgress};
use super::pages::learn::LearnPage;
use super::pages::network::{GroupMatrix, NetworkCard, TimeBar};
use super::pages::paths::{CostCard, ReachabilityCard, SnapshotsCard, TimeExpandedCard};
use super::settings_controls::AlphaControl;
use super::state::{Page, Session};
use super::storage::StorageNotices;
use crate::io::permalink::Permalink;
use crate::text::quoted;

pub(super) struct ExportableFigure {
    /// Its name in permalinks. Existing links rely on it.
    pub(super) slug: &'static str,
    pub(super) name: &'static str,
    /// The name of its page.
    page: &'static str,
    view: fn() -> AnyView,
}

const fn figure(page: &'static str, slug: &'static str, name: &'static str, view: fn() -> AnyView) -> ExportableFigure {
    ExportableFigure { slug, name, page, view }
}

static FIGURES: [ExportableFigure; 14] = [
    figure("Community", "community", "Community", || CommunityCard().into_any()),
    figure("Community", "connectors", "What each further connector brings", || CurveCard().into_any()),
    figure("Community", "carried-paths", "The paths that each connector carries", || CarriedPathsCard().into_any()),
    figure("Community", "ranking", "Closest first", || RankingCard().into_any()),
    figure("Community", "distances", "Distances", || DistanceMatrix().into_any()),
    figure("Community", "evolution", "Evolution", || EvolutionCard().into_any()),
    figure("Network", "network", "Network", || (NetworkCard(), TimeBar()).into_any()),
    // The matrix comes with the picture's frames, so the picture is embedded with it.
    figure("Network", "groups", "Pairs between groups", || (GroupMatrix(), NetworkCard(), TimeBar()).into_any()),
    figure("Paths", "time-expanded", "Time-expanded graph", || TimeExpandedCard().into_any()),
    figure("Paths", "costs", "Cost for every α", || CostCard().into_any()),
    figure("Paths", "reach", "Reached by each time", || ReachabilityCard().into_any()),
    figure("Paths", "snapshots", "Snapshot by snapshot", || SnapshotsCard().into_any()),
    figure("Experiments", "study", "The study's charts", || StudyCard().into_any()),
    // A lesson builds its own figure, so this view is empty.
    figure("Learn", "figure", "The lesson's figure", || ().into_any()),
];

impl ExportableFigure {
    /// The figures that the page is showing.
    pub(super) fn shown() -> Vec<&'static Self> {
        FIGURES.iter().filter(|figure| figure.card().is_some()).collect()
    }

    pub(super) fn card(&self) -> Option<web_sys::Element> {
        document().query_selector(&format!("[data-figure={}]", self.slug)).ok()?
    }
}

/// One figure and its headline, with a link to the full app.
#[component]
pub(super) fn EmbeddedFigure(page: Page, slug: String) -> impl IntoView {
    let session = expect_context::<Session>();
    let known = FIGURES.iter().filter(|figure| figure.page == page.name());
    let Some(figure) = known.clone().find(|figure| figure.slug == slug) else {
        let known = known.map(|figure| figure.slug).collect::<Vec<_>>().join(", ");
        let message = format!("This page has no figure {}. Set embed to one of: {known}.", quoted(&slug));
        return view! { <main><p class="notice error" role="alert">{message}</p></main> }.into_any();
    };
    if let Page::Learn(lesson) = page {
        return view! { <div class="embed"><LearnPage lesson is_embedded=true /></div> }.into_any();
    }
    let is_answered = move || session.headline().is_some() || page == Page::Network && session.dataset.read().is_some();
    let uses_alpha =
        Memo::new(move |_| page == Page::Paths || page == Page::Community && !session.question().is_circle());
    let whole_tool = move || session.permalink().unwrap_or(Permalink::of_page(&page.route())).to_string();
    view! {
        <main class="embed" aria-busy=move || session.is_busy().to_string()>
            <StorageNotices /> <DataNotices /> <TrackingNotices /> <PathNotices />
            {(page == Page::Experiments).then(StudyProgress)}
            <Show when=is_answered>
                <h1 aria-live="polite">{move || session.headline()}</h1>
                {(figure.view)()}
            </Show>
            <div class="embed-foot"><Show when=move || uses_alpha.get()><AlphaControl /></Show> <a href=whole_tool target="_blank" rel="noopener">"Open in Throughline"</a></div>
        </main>
    }
    .into_any()
}
