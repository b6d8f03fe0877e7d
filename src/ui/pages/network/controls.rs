//! The side bar of the Network page: the search, the groups, and what is drawn on top.

use leptos::prelude::*;

use crate::io::permalink::OverlayKind;
use crate::text::with_commas;
use crate::ui::captions::unmatched_sentence;
use crate::ui::data_controls::{BinningControlState, WidthControl};
use crate::ui::pages::vertex_box::VertexBox;
use crate::ui::settings_controls::{AlphaControl, PathRulesControl, SettingsSheet, WindowControl};
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;
use crate::worker::SelectedArea;

const OVERLAYS: [(OverlayKind, &str, &str); 4] = [
    (OverlayKind::Selection, "Selection", "Its contacts in this window"),
    (OverlayKind::Community, "Community", "The answer of the Community page"),
    (OverlayKind::Path, "Path", "The answer of the Paths page"),
    (OverlayKind::Spread, "Spread", "Who is reached when, from a vertex"),
];

#[component]
pub(super) fn NetworkControls() -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let network = session.network;
    let choose = Callback::new(move |name| session.add_selected(vec![name]));
    let enter = Callback::new(move |text: String| network.entered.set((!text.trim().is_empty()).then_some(Ok(text))));
    let problem = Signal::derive(move || unmatched_sentence(&network.entered.get()?.err()?));
    let overlay = move |(own, name, meaning): (OverlayKind, &'static str, &'static str)| {
        view! {
            <label>
                <input type="radio" name="overlay" aria-label=name prop:checked=move || network.overlay.get() == own on:change=move |_| session.draw_on_top(own) />
                <span>{name}</span>
                <small>{meaning}</small>
            </label>
        }
    };
    let groups = Memo::new(move |_| network.read_frame(|frame| frame.groups.clone()).unwrap_or_default());
    let group = move |(name, colour, size): (String, String, usize)| {
        let area = SelectedArea::Group(name.clone());
        view! {
            <button class="plain" title="Select this group" on:click=move |event| main_worker.select_area(area.clone(), event.shift_key())>
                <i class="swatch" style:background=colour></i> <span>{name}</span> " " <span class="hint">{with_commas(size)}</span>
            </button>
        }
    };
    view! {
        <VertexBox id="sought" name="Find a vertex or a group" placeholder="Type a name…" choose enter problem children=None />
        <div class="control questions" role="radiogroup" aria-labelledby="overlay-title">
            <h2 id="overlay-title">"Draw on top"</h2>
            {OVERLAYS.map(overlay)}
        </div>
        <SettingsSheet>
            <div class="control" hidden=move || groups.read().is_empty()>
                <h2>"Groups"</h2>
                <div class="group-list">{move || groups.get().into_iter().map(group).collect_view()}</div>
            </div>
            <Show when=move || network.overlay.get() != OverlayKind::Spread><WindowControl /></Show>
            <WidthControl binning_state=BinningControlState::of_open_data() />
            <AlphaControl />
            <PathRulesControl />
        </SettingsSheet>
    }
}
