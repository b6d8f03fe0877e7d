//! Shows an import's report: how many rows were kept, merged or rejected, and any warnings.

use leptos::prelude::*;

use crate::io::import::Report;
use crate::text::{counted, with_commas};
use crate::worker::NetworkOverview;

/// For example, `12 rows: 9 kept, 2 merged into the same edges, 1 rejected.`
pub(crate) fn row_account(NetworkOverview { report, tally, .. }: &NetworkOverview) -> String {
    let fates = [
        (tally.kept, "kept"),
        (tally.merged, "merged into the same edges"),
        (tally.too_few, "too few for an edge"),
        (report.self_loops, if report.self_loops == 1 { "self-loop" } else { "self-loops" }),
        (report.rejected, "rejected"),
        (report.filtered, "filtered out"),
        (report.alone, "with nobody to meet"),
        (report.in_large_groups, "in too large a group"),
    ];
    let spelled = |fates: &[(usize, &str)]| {
        let counted = fates.iter().filter(|(count, _)| *count > 0);
        counted.map(|(count, fate)| format!("{} {fate}", with_commas(count))).collect::<Vec<_>>().join(", ")
    };
    // The first three outcomes are those of contacts, of which a row may give many.
    let contacts = tally.kept + tally.merged + tally.too_few;
    let is_one_each =
        contacts + report.self_loops + report.rejected + report.filtered + report.alone + report.in_large_groups
            == report.rows;
    let (rows, of_contacts) = (counted(report.rows, "row"), spelled(&fates[..3]));
    match spelled(&fates[3..]) {
        _ if is_one_each => format!("{rows}: {}.", spelled(&fates)),
        of_rows if of_rows.is_empty() => format!("{rows} gave {}: {of_contacts}.", counted(contacts, "contact")),
        of_rows => {
            format!("{rows} gave {}: {of_contacts}. Rows that gave none: {of_rows}.", counted(contacts, "contact"))
        }
    }
}

pub(crate) fn shown_warnings(report: &Report) -> impl Iterator<Item = String> {
    const MOST_SHOWN: usize = 20;
    let more = report
        .warnings
        .len()
        .checked_sub(MOST_SHOWN + 1)
        .map(|more| format!("And {}", counted(more + 1, "more warning")));
    report.warnings.iter().take(MOST_SHOWN).cloned().chain(more)
}

pub(super) fn warnings(report: &Report) -> impl IntoView + use<> {
    shown_warnings(report).map(|text| view! { <p class="notice warning">{text + "."}</p> }).collect_view()
}

#[component]
pub(crate) fn RejectedRows<'a>(report: &'a Report) -> impl IntoView + use<> {
    let more = (report.rejected > report.rejections.len())
        .then(|| format!("and {} more", with_commas(report.rejected - report.rejections.len())));
    // The lines are joined into one text, since ten thousand elements would stall the page.
    let lines = report.rejections.iter().map(ToString::to_string).chain(more).collect::<Vec<_>>().join("\n");
    let summary =
        format!("Left out: {} of {} that could not be read", with_commas(report.rejected), counted(report.rows, "row"));
    let is_open = report.rejected <= 3;
    (report.rejected > 0).then(|| {
        view! {
            <details class="notice warning rejected" open=is_open>
                <summary>{summary}</summary>
                <pre tabindex="0">{lines}</pre>
            </details>
        }
    })
}
