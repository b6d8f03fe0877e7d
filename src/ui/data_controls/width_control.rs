//! The control for the snapshot width, with shortcuts for calendar units.

use leptos::prelude::*;
use web_sys::Event;

use super::binning_controls::BinningControlState;
use crate::network::{SnapshotWidth, TimeKind};

/// Each shortcut's width, its name, and its approximate length in seconds.
const CLOCK_WIDTHS: [(&str, &str, i64); 6] = [
    ("1min", "minute", 60),
    ("1h", "hour", 3600),
    ("1d", "day", 86_400),
    ("1w", "week", 604_800),
    ("1mo", "month", 2_600_000),
    ("1y", "year", 31_500_000),
];
/// The same for times that count years.
const YEAR_WIDTHS: [(&str, &str, i64); 3] = [("1", "year", 1), ("5", "5 years", 5), ("10", "decade", 10)];

/// Sets how much time one snapshot covers.
#[component]
pub(crate) fn WidthControl(binning_state: BinningControlState) -> impl IntoView {
    let problem = RwSignal::new(None::<String>);
    let choose = move |text: &str| {
        // An empty box asks for the default again.
        let parsed = (!text.trim().is_empty()).then(|| text.parse::<SnapshotWidth>()).transpose();
        problem.set(parsed.as_ref().err().map(|error| format!("{error}.")));
        if let Ok(width) = parsed {
            binning_state.change(|binning| binning.width = width);
        }
    };
    let width = move || {
        let guessed = binning_state.overview.get().map(|overview| overview.axis.width);
        binning_state.binning.get().width.or(guessed).map(|width| width.to_string()).unwrap_or_default()
    };
    Effect::watch(move || binning_state.overview.track(), move |(), _, _| problem.set(None), false);
    let is_timeless =
        move || binning_state.overview.get().is_some_and(|overview| overview.axis.clock.kind == TimeKind::Absent);

    let shortcuts = move || {
        let overview = binning_state.overview.get()?;
        let axis = &overview.axis;
        let [start, end] = [axis.start(0)?, axis.end(axis.len() - 1)?].map(|time| axis.clock.wall_time(time).floor());
        let span = end - start;
        let suits = |&(.., length): &(&str, &str, i64)| (2..=3000).contains(&(span / i128::from(length)));
        let button = |(text, name, _): (&'static str, &'static str, _)| {
            view! { <button aria-pressed=(axis.width.to_string() == text).to_string() on:click=move |_| choose(text)>{name}</button> }
        };
        let are_seconds = axis.is_dated() || axis.clock.word.is_none();
        let widths: &[_] = match (are_seconds, axis.counts_calendar_years()) {
            (true, _) => &CLOCK_WIDTHS,
            (_, true) => &YEAR_WIDTHS,
            _ => &[],
        };
        let buttons: Vec<_> = widths.iter().copied().filter(suits).map(button).collect();
        let lead = (are_seconds && !axis.is_dated() && axis.clock.per_second == 1)
            .then(|| view! { <span>"If the times are seconds, one per"</span> });
        (!buttons.is_empty()).then(|| view! { <div class="shortcuts">{lead} {buttons}</div> })
    };

    view! {
        <div class="control">
            <label class="width">
                <span class="name">"Snapshot width"</span>
                <input type="text" spellcheck="false" disabled=is_timeless prop:value=width on:change=move |event: Event| choose(&event_target_value(&event)) />
            </label>
            {shortcuts}
            {move || problem.get().map(|text| view! { <p class="hint problem" role="alert">{text}</p> })}
        </div>
    }
}
