//! The import dialog's error message, with buttons for the settings that could fix it.

use leptos::prelude::*;

use crate::error::SettingHint;
use crate::io::import::{BracketMeaning, DateOrder, DecimalMark, ReadOptions, RowMeaning, TableContents};
use crate::ui::state::Session;
use crate::ui::worker_client::ImportDraft;

type QuickFix = (&'static str, fn(&mut ReadOptions));

static ORDERS: [QuickFix; 3] = [
    ("Day first", |options| options.date_order = Some(DateOrder::DayFirst)),
    ("Month first", |options| options.date_order = Some(DateOrder::MonthFirst)),
    ("Year first", |options| options.date_order = Some(DateOrder::YearFirst)),
];

fn answers(setting: SettingHint) -> &'static [QuickFix] {
    match setting {
        SettingHint::DateOrder => &ORDERS[..2],
        SettingHint::DateOrderWithYear => &ORDERS,
        SettingHint::Decimal => &[
            ("Decimal point", |options| options.decimal = Some(DecimalMark::Point)),
            ("Decimal comma", |options| options.decimal = Some(DecimalMark::Comma)),
        ],
        SettingHint::Brackets => &[
            ("Intervals", |options| options.brackets = Some(BracketMeaning::Intervals)),
            ("Lists of times", |options| options.brackets = Some(BracketMeaning::Timestamps)),
        ],
        SettingHint::RowMeaning => &[("Each row is a group", |options| options.row_meaning = Some(RowMeaning::Group))],
        SettingHint::Vertices => &[("It lists vertices", |options| options.contents = Some(TableContents::Vertices))],
        _ => &[],
    }
}

/// Says why the data cannot be opened. It asks the user to choose if a setting would fix that.
#[component]
pub(super) fn ImportErrorNotice() -> impl IntoView {
    let (session, draft) = (expect_context::<Session>(), expect_context::<ImportDraft>());
    let button =
        move |&(text, answer): &QuickFix| view! { <button on:click=move |_| draft.change(&answer)>{text}</button> };
    move || {
        let refusal = draft.import_outcome.get()?.0.err()?;
        let (class, lead, close) = match refusal.setting {
            Some(_) if !refusal.report.readings.is_empty() => (
                "notice asking",
                "This needs your choice. ",
                " Pick one of these readings, or use the menus above the rows.".to_owned(),
            ),
            Some(SettingHint::Columns | SettingHint::Members | SettingHint::VertexColumns) => {
                ("notice asking", "This needs your choice. ", " Each has a menu above it.".to_owned())
            }
            Some(_) => ("notice asking", "This needs your choice. ", String::new()),
            None => {
                let still_open = session
                    .dataset
                    .get_untracked()
                    .map(|dataset| format!(" {} is still open, as it was.", dataset.source.title));
                ("notice error", "That did not open. ", still_open.unwrap_or_default())
            }
        };
        // The readings below say how to choose.
        let message = refusal
            .message
            .strip_suffix(". Choose the columns")
            .filter(|_| !refusal.report.readings.is_empty())
            .unwrap_or(&refusal.message);
        Some(view! {
            <div class=class role="alert">
                <p><strong>{lead}</strong> {format!("{message}.{close}")}</p>
                {refusal.setting.map_or(&[][..], answers).iter().map(button).collect_view()}
            </div>
        })
    }
}
