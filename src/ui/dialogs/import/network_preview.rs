//! Previews the network that the import draft would give: its counts, binning controls and a histogram of edges.

use std::fmt::Write;

use leptos::prelude::*;

use crate::text::{counted, with_commas};
use crate::ui::data_controls::{BinningControlState, BinningSwitches, RejectedRows, WidthControl, row_account};
use crate::ui::worker_client::ImportDraft;
use crate::worker::NetworkOverview;

/// More bars than this could not be told apart.
const MOST_BARS: usize = 240;
/// Up to this many bars have gaps between them.
const MOST_SEPARATE_BARS: usize = 100;

#[component]
pub(super) fn NetworkPreview() -> impl IntoView {
    let draft = expect_context::<ImportDraft>();
    let binning_state = BinningControlState::of_draft(draft);
    let has_contacts =
        Memo::new(move |_| draft.import_outcome.get().is_some_and(|import_outcome| import_outcome.has_contacts()));
    let network =
        move || draft.import_outcome.get()?.0.ok().map(|overview| view! { {counts(&overview)} {histogram(&overview)} });
    let rows = move || {
        let import_outcome = draft.import_outcome.get().filter(|import_outcome| import_outcome.has_contacts())?;
        let notes: String = import_outcome.report().notes.iter().map(|note| format!("{note}.\n")).collect();
        Some(view! {
            <RejectedRows report=import_outcome.report() />
            <details><summary class="hint">"How it was read, in full"</summary> <p class="hint lines">{notes}</p></details>
        })
    };

    view! {
        <Show when=move || has_contacts.get()>
            <div class="outcome">
                <div><WidthControl binning_state /> <BinningSwitches binning_state /></div>
                <div>{network}</div>
            </div>
        </Show>
        {rows}
    }
}

fn counts(overview: &NetworkOverview) -> impl IntoView + use<> {
    let counts = [
        (overview.vertices, "vertex"),
        (overview.edges, "edge"),
        (overview.axis.len(), "snapshot"),
        (overview.groups, "group"),
        (overview.labels, "label"),
    ];
    let counts: Vec<_> =
        counts.into_iter().filter(|&(count, _)| count > 0).map(|(count, noun)| counted(count, noun)).collect();
    view! { <p class="counts" role="status">{counts.join(" · ")}</p> <p class="hint">{row_account(overview)}</p> }
}

fn histogram(NetworkOverview { activity, axis, .. }: &NetworkOverview) -> impl IntoView + use<> {
    let snapshots_per_bar = activity.len().div_ceil(MOST_BARS);
    let activity: Vec<_> = activity.chunks(snapshots_per_bar).filter_map(|run| run.iter().copied().max()).collect();
    let tallest = activity.iter().copied().max().unwrap_or(1);
    let gap = if activity.len() <= MOST_SEPARATE_BARS { 0.08 } else { 0.0 };
    let mut bars = String::new();
    for (place, &edges) in activity.iter().enumerate().filter(|&(_, &edges)| edges > 0) {
        // A snapshot with one edge must not look empty.
        let top = 100.0 - (100.0 * edges as f64 / tallest as f64).max(1.5);
        let _ = write!(bars, "M{},100V{top:.1}H{}V100Z", place as f64 + gap, (place + 1) as f64 - gap);
    }
    let caption = match snapshots_per_bar {
        1 => format!("Edges in each snapshot, up to {}", with_commas(tallest)),
        run => format!("Edges in the busiest of every {} snapshots, up to {}", with_commas(run), with_commas(tallest)),
    };
    let (frame, ends) =
        (format!("0 0 {} 100", activity.len()), [0, axis.len() - 1].map(|position| axis.label(position)));
    (axis.len() > 1).then(|| {
        let [first, last] = ends;
        view! {
            <figure>
                <svg role="img" aria-label=caption.clone() viewBox=frame preserveAspectRatio="none"><path d=bars /></svg>
                <figcaption class="hint"><span>{first}</span> <span>{caption}</span> <span>{last}</span></figcaption>
            </figure>
        }
    })
}
