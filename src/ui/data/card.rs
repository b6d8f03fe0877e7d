use leptos::prelude::*;

use super::ColumnPicker;
use crate::import::Binning;
use crate::text::counted;
use crate::ui::state::{Session, Supervisor};

/// What was read and guessed, with the means to correct it.
#[component]
pub(in crate::ui) fn DataCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let facts = move || {
        let dataset = session.dataset.get()?;
        let (overview, axis) = (&dataset.overview, dataset.axis());
        let report = &overview.report;
        let loops = (report.self_loops > 0)
            .then(|| format!(" Left out: {}, which no path can use.", counted(report.self_loops, "self-loop")));
        let unix = if axis.is_dated() { ", taking times as seconds, in UTC" } else { "" };
        let guess =
            dataset.source.binning.width.is_none().then(|| format!("Snapshot width guessed: {}{unix}.", axis.width));
        let about = match dataset.source.sample {
            Some(sample) => vec![sample.credit.to_owned()],
            None => report.notes.iter().map(|note| format!("{note}.")).chain(guess).collect(),
        };
        let picker = (dataset.source.sample.is_none())
            .then(|| view! { <ColumnPicker source=dataset.source.clone() titles=report.column_titles.clone() used=report.columns_used /> });
        let counts = format!(
            "{} gave {} among {}, in {} ({}).",
            counted(report.rows, "row"),
            counted(overview.edges, "contact"),
            counted(overview.vertices, "vertex"),
            counted(axis.len(), dataset.unit()),
            axis.range_label(0, axis.len() - 1),
        );
        Some(view! {
            <p>{counts} {loops}</p>
            {report.warnings.iter().map(|text| view! { <p class="notice warning">{format!("{text}.")}</p> }).collect_view()}
            {about.into_iter().map(|text| view! { <p class="hint">{text}</p> }).collect_view()}
            {picker}
        })
    };

    view! {
        <Show when=move || session.dataset.read().is_some()>
            <section class="card data" aria-label="Data">
                <h2>"Data"</h2>
                {facts}
                <div class="switches">
                    <Switch text="Skip empty snapshots, so that they do not count as waiting" field=|binning| &mut binning.skip_empty />
                    <Switch text="Contacts are directed, from source to target" field=|binning| &mut binning.directed />
                </div>
            </section>
        </Show>
    }
}

#[component]
fn Switch(text: &'static str, field: fn(&mut Binning) -> &mut bool) -> impl IntoView {
    let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
    let is_on = move || {
        let pending = session.opening.get().map(|opening| opening.source.binning);
        pending
            .or(session.dataset.get().map(|dataset| dataset.source.binning))
            .is_some_and(|mut binning| *field(&mut binning))
    };
    let switch = move |event| supervisor.rebin(|binning| *field(binning) = event_target_checked(&event));
    view! { <label><input type="checkbox" prop:checked=is_on on:change=switch /> {text}</label> }
}
