//! A study's findings as rows.

use serde_json::{Value, json};

use super::table_writer::{Row, merged};
use crate::experiments::{Draw, Estimate, Findings};
use crate::network::TimeAxis;

pub(crate) const FINDING_COLUMNS: &str = "study size mix first last first_time last_time measure queries mean low high";

/// Each draw in each window, unless `is_summary`; and then each draw over all windows.
fn places(findings: &Findings, is_summary: bool) -> impl Iterator<Item = (usize, Draw, Option<usize>)> {
    let draws = findings.plan.design.draws().into_iter().enumerate();
    let windows = 0..if is_summary { 0 } else { findings.windows };
    let singly =
        draws.clone().flat_map(move |(place, draw)| windows.clone().map(move |window| (place, draw, Some(window))));
    singly.chain(draws.map(|(place, draw)| (place, draw, None)))
}

/// For programs: a row for each measure.
pub(crate) fn finding_rows(findings: &Findings, axis: &TimeAxis, is_summary: bool) -> impl Iterator<Item = Row> {
    let design = findings.plan.design;
    places(findings, is_summary).flat_map(move |(place, draw, window)| {
        let [first, last] = [0, 1].map(|end| window.map(|window| findings.span(window)[end]));
        let time = |position: Option<usize>| axis.exact_start(position?);
        design.measures().iter().map(move |&measure| {
            let estimate = findings.estimate(place, measure, window);
            let interval = estimate.and_then(|estimate| estimate.interval);
            merged([json!({
                "study": design.kind.name(),
                "size": draw.size(),
                "mix": matches!(draw, Draw::Groups(_)).then(|| draw.mix().to_string()),
                "first": first,
                "last": last,
                "first_time": time(first),
                "last_time": time(last),
                "measure": measure.names().0,
                "queries": estimate.map_or(0, |estimate| estimate.count),
                "mean": estimate.map(|estimate| estimate.mean),
                "low": interval.map(|[low, _]| low),
                "high": interval.map(|[_, high]| high),
            })])
        })
    })
}

/// For people: a column for each measure.
pub(crate) fn finding_table(findings: &Findings, axis: &TimeAxis, is_summary: bool) -> impl Iterator<Item = Row> {
    places(findings, is_summary).map(move |(place, draw, window)| {
        let time = window
            .map(|window| findings.span(window))
            .map_or("all".to_owned(), |[first, last]| axis.range_label(first, last));
        let cells = findings.plan.design.measures().iter().map(|&measure| {
            let places = if measure.is_share() { 3 } else { 2 };
            (
                measure.names().1,
                findings.estimate(place, measure, window).map_or("-".to_owned(), |estimate| spelled(estimate, places)),
            )
        });
        let cells =
            [("queries", format!("{} {}", draw.size(), draw.manner())), ("window", time)].into_iter().chain(cells);
        cells.map(|(name, cell)| (name.to_owned(), Value::String(cell))).collect()
    })
}

/// The margin is that of the side which was not cut off.
fn spelled(Estimate { mean, interval, .. }: Estimate, places: usize) -> String {
    let margin = interval.map(|[low, high]| format!(" ± {:.places$}", (mean - low).max(high - mean)));
    format!("{mean:.places$}{}", margin.unwrap_or_default())
}
