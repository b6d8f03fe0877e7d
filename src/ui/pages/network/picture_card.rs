//! The Network card: the picture, with its tools, its legend and what it leaves out.

use leptos::prelude::*;

use super::picture::NetworkPicture;
use crate::io::permalink::OverlayKind;
use crate::tracking::MemberRole;
use crate::ui::captions::{CaptionAudience, headline_for};
use crate::ui::components::{GraphGestures, ImageExportMode, Legend, ZoomButtons};
use crate::ui::layout::GraphCamera;
use crate::ui::state::Session;

const ROLES: [MemberRole; 5] =
    [MemberRole::Query, MemberRole::Connector, MemberRole::Adopted, MemberRole::Outlier, MemberRole::Circle];

#[component]
pub(crate) fn NetworkCard() -> impl IntoView {
    let (session, ImageExportMode(is_printing)) = (expect_context::<Session>(), expect_context());
    let (network, gestures, is_lasso_on) =
        (session.network, GraphGestures::new(StoredValue::default()), RwSignal::new(false));
    let data = Memo::new(move |_| session.dataset.get().map(|dataset| dataset.source.data.get()));
    Effect::watch(move || data.get(), move |_, _, _| gestures.camera.set(GraphCamera::default()), false);
    let colours = Memo::new(move |_| network.read_frame(|frame| frame.legend.clone()).unwrap_or_default());
    let colour =
        |[colour, meaning]: [String; 2]| view! { <li><i class="swatch" style:background=colour></i>{meaning}</li> };
    let has_role = move |role| network.read_frame(|frame| frame.marks.iter().any(|mark| mark.1 == role)) == Some(true);
    let on_top = move || match network.overlay.get() {
        OverlayKind::Selection => None,
        OverlayKind::Community => {
            let audience = if is_printing.get() { CaptionAudience::Reader } else { CaptionAudience::User };
            Some(match session.community.detail.get().filter(|_| session.is_answer_current()) {
                Some(detail) => format!("The answer: {}", headline_for(&detail, audience)),
                None if session.query.read().is_empty() => {
                    "The query is empty. Select some vertices, and ask about them.".to_owned()
                }
                None => "The answer: not yet known for this window.".to_owned(),
            })
        }
        OverlayKind::Path => session.with_captions(|captions| {
            let key = match network.read_frame(|frame| frame.arrows.iter().map(|arrow| arrow.1).min()).flatten() {
                None => "Select two vertices to choose other ends.",
                Some(false) => "A dotted hop is still to come.",
                Some(true) => "",
            };
            Some(format!("{} {key}", captions.headline().0))
        }),
        OverlayKind::Spread if session.selection().is_empty() => Some("Pick a vertex, and press Play.".to_owned()),
        OverlayKind::Spread => network.read_frame(|frame| frame.headline[1].clone()).filter(|_| is_printing.get()),
    };
    let is_settling = move || network.read_frame(|frame| !frame.is_settled) == Some(true);
    view! {
        <section class="card" data-figure="network" aria-label="Network">
            <div class="heading">
                <h2 class="unprinted">"Network"</h2>
                <p class="hint readout unprinted">{move || is_settling().then_some("The layout is settling…")}</p>
                <div class="tools">
                    <button title="Draw round the vertices to select. Dragging with Shift does the same" aria-pressed=move || is_lasso_on.get().to_string() on:click=move |_| is_lasso_on.set(!is_lasso_on.get())>"Lasso"</button>
                    <ZoomButtons of="the network" zoom=Callback::new(move |steps| gestures.zoom(steps)) can_zoom=Signal::derive(move || [gestures.camera.get().zoom > 1.0, true]) />
                </div>
            </div>
            <NetworkPicture gestures is_lasso_on />
            <div class="caption colours">
                <ul class="legend" aria-label="Colours">{move || colours.get().into_iter().map(colour).collect_view()}</ul>
                <Legend roles=&ROLES is_drawn=has_role />
            </div>
            <p class="on-top">{on_top}</p>
            <p class="hint">{move || network.read_frame(|frame| frame.left_out.clone())}</p>
        </section>
    }
}
