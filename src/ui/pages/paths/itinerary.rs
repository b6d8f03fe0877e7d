//! The real times of the shown path's contacts, and the warning if they come in the wrong order.

use leptos::prelude::*;

use crate::network::Binning;
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;

/// The hops of the shown path with the times of their rows, where those say more than the snapshots.
#[component]
pub(super) fn Itinerary() -> impl IntoView {
    let session = expect_context::<Session>();
    move || {
        session.with_captions(|captions| {
            let way = captions.path_response.featured(captions.model).filter(|_| session.paths.step().is_none())?;
            let timing = captions.path_response.timing(way)?;
            let hops = way.0.iter().zip(&timing.times).enumerate().map(|(index, (hop, time))| {
                let is_early = timing.wrong_order.is_some_and(|wrong| wrong.hop == index);
                view! {
                    <li class:problem=is_early>
                        <strong>{format!("{} → {}", captions.name(hop.from), captions.name(hop.to))}</strong>
                        " " {time.clone()} {is_early.then_some(", too early")}
                    </li>
                }
            });
            Some(view! { <ol class="itinerary" aria-label="The contacts' own times">{hops.collect_view()}</ol> })
        })
    }
}

#[component]
pub(super) fn WrongOrderNotice() -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    move || {
        let binning = session.paths.shown_paths.get()?.dataset.source.binning;
        session.with_captions(|captions| {
            let timing = captions.path_response.timing(captions.path_response.featured(captions.model)?)?;
            let finer = timing.wrong_order?.finer_width.map(|width| {
                let rebin = move |_| main_worker.rebin(Binning { width: Some(width), ..binning });
                view! { <button on:click=rebin>{format!("Use snapshots of {width}")}</button> }
            });
            Some(view! {
                <div class="notice warning wide wrong-order" role="status">
                    <p>{captions.wrong_order()}</p>
                    {finer}
                    <button on:click=move |_| session.settings.write().rules.one_hop = true>{format!("Allow one hop per {}", captions.unit)}</button>
                </div>
            })
        })
    }
}
