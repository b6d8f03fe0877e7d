//! Turns a study's results into table rows.

use serde_json::{Value, json};

use super::table_writer::{TableRow, merged_row};
use crate::experiments::{MeanEstimate, QuerySampling, StudyResults};
use crate::network::TimeAxis;

pub(crate) const STUDY_COLUMNS: &str = "study size mix first last first_time last_time measure queries mean low high";

/// Lists what to report on, as the index of a query sampling, the sampling, and a window. Each sampling comes with each
/// window, unless `is_summary`, and then with `None`, which stands for all windows.
fn samplings_by_window(
    study_results: &StudyResults,
    is_summary: bool,
) -> impl Iterator<Item = (usize, QuerySampling, Option<usize>)> {
    let samplings = study_results.plan.design.samplings().into_iter().enumerate();
    let windows = 0..if is_summary { 0 } else { study_results.windows };
    let singly =
        samplings.clone().flat_map(move |(place, draw)| windows.clone().map(move |window| (place, draw, Some(window))));
    singly.chain(samplings.map(|(place, draw)| (place, draw, None)))
}

/// The rows for programs, with one row for each measure.
pub(crate) fn study_rows(
    study_results: &StudyResults,
    axis: &TimeAxis,
    is_summary: bool,
) -> impl Iterator<Item = TableRow> {
    let design = study_results.plan.design;
    samplings_by_window(study_results, is_summary).flat_map(move |(place, draw, window)| {
        let [first, last] = [0, 1].map(|end| window.map(|window| study_results.span(window)[end]));
        let time = |position: Option<usize>| axis.exact_start(position?);
        design.measures().iter().map(move |&measure| {
            let estimate = study_results.estimate(place, measure, window);
            let interval = estimate.and_then(|estimate| estimate.interval);
            merged_row([json!({
                "study": design.kind.name(),
                "size": draw.size(),
                "mix": matches!(draw, QuerySampling::Groups(_)).then(|| draw.mix().to_string()),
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

/// The rows for people, with one column for each measure.
pub(crate) fn study_table(
    study_results: &StudyResults,
    axis: &TimeAxis,
    is_summary: bool,
) -> impl Iterator<Item = TableRow> {
    samplings_by_window(study_results, is_summary).map(move |(place, draw, window)| {
        let time = window
            .map(|window| study_results.span(window))
            .map_or("all".to_owned(), |[first, last]| axis.range_label(first, last));
        let cells = study_results.plan.design.measures().iter().map(|&measure| {
            let places = if measure.is_share() { 3 } else { 2 };
            (
                measure.names().1,
                study_results
                    .estimate(place, measure, window)
                    .map_or("-".to_owned(), |estimate| spelled(estimate, places)),
            )
        });
        let cells =
            [("queries", format!("{} {}", draw.size(), draw.description())), ("window", time)].into_iter().chain(cells);
        cells.map(|(name, cell)| (name.to_owned(), Value::String(cell))).collect()
    })
}

/// Formats `mean ± margin`. One side of the interval may have been clamped, so the margin is that of the wider side.
fn spelled(MeanEstimate { mean, interval, .. }: MeanEstimate, places: usize) -> String {
    let margin = interval.map(|[low, high]| format!(" ± {:.places$}", (mean - low).max(high - mean)));
    format!("{mean:.places$}{}", margin.unwrap_or_default())
}
