use leptos::prelude::*;

use crate::error::Setting;
use crate::io::import::{Brackets, Contents, DateOrder, Decimal, ReadOptions};
use crate::ui::state::Session;
use crate::ui::worker_client::Draft;

type Answer = (&'static str, fn(&mut ReadOptions));

static ORDERS: [Answer; 3] = [
    ("Day first", |options| options.date_order = Some(DateOrder::DayFirst)),
    ("Month first", |options| options.date_order = Some(DateOrder::MonthFirst)),
    ("Year first", |options| options.date_order = Some(DateOrder::YearFirst)),
];

fn answers(setting: Setting) -> &'static [Answer] {
    match setting {
        Setting::DateOrder => &ORDERS[..2],
        Setting::YearPlace => &ORDERS,
        Setting::Decimal => &[
            ("Decimal point", |options| options.decimal = Some(Decimal::Point)),
            ("Decimal comma", |options| options.decimal = Some(Decimal::Comma)),
        ],
        Setting::Brackets => &[
            ("Intervals", |options| options.brackets = Some(Brackets::Intervals)),
            ("Lists of times", |options| options.brackets = Some(Brackets::Timestamps)),
        ],
        Setting::Vertices => &[("It lists vertices", |options| options.contents = Some(Contents::Vertices))],
        _ => &[],
    }
}

/// Why the data cannot be opened as it stands: a question if a setting would mend it, and else a refusal.
#[component]
pub(super) fn Question() -> impl IntoView {
    let (session, draft) = (expect_context::<Session>(), expect_context::<Draft>());
    let button =
        move |&(text, answer): &Answer| view! { <button on:click=move |_| draft.change(&answer)>{text}</button> };
    move || {
        let refusal = draft.verdict.get()?.0.err()?;
        let (class, lead, close) = match refusal.setting {
            Some(Setting::Columns | Setting::VertexColumns) => {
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
        Some(view! {
            <div class=class role="alert">
                <p><strong>{lead}</strong> {format!("{}.{close}", refusal.message)}</p>
                {refusal.setting.map_or(&[][..], answers).iter().map(button).collect_view()}
            </div>
        })
    }
}
