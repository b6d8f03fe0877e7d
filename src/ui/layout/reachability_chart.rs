//! Lays out the bar chart of how many vertices have been reached by each time.

use super::axis_ticks::time_ticks;
use super::geometry::{TextAnchor, TextLabel, point, text_width};
use super::role_markers::rectangle;
use crate::network::TimeAxis;
use crate::text::with_commas;
use crate::worker::Reachability;

const TOP: f64 = 10.0;
const BOTTOM: f64 = 190.0;

pub(crate) struct ReachabilityChartLayout {
    pub(crate) bars: String,
    /// The floor, and the line at which everyone would be reached.
    pub(crate) axes: String,
    pub(crate) labels: Vec<TextLabel>,
}

impl ReachabilityChartLayout {
    pub(crate) const HEIGHT: f64 = 230.0;

    pub(crate) fn new(reach: &Reachability, axis: &TimeAxis, width: f64) -> Self {
        let others = reach.count + reach.unreached_count;
        let left = text_width(&with_commas(others)) + 14.0;
        let step = (width - left) / reach.growth.len() as f64;
        let y = |count: usize| BOTTOM - (BOTTOM - TOP) * count as f64 / others as f64;
        let middles = || reach.growth.iter().enumerate().map(|(index, &bar)| (left + step * (index as f64 + 0.5), bar));
        let thickness = (0.8 * step).min(64.0);
        let bar = |(x, (_, count))| rectangle(point(x - thickness / 2.0, y(count)), thickness, BOTTOM - y(count));
        let scale = [0, others].map(|count| TextLabel {
            text: with_commas(count),
            at: point(left - 8.0, y(count)),
            anchor: TextAnchor::End,
        });
        let times = time_ticks(axis, middles().map(|(x, (snapshot, _))| (snapshot, x)), BOTTOM + 13.0, 0.0..width);
        Self {
            bars: middles().map(bar).collect(),
            axes: format!("M{left} {TOP}H{width}M{left} {BOTTOM}H{width}"),
            labels: scale.into_iter().chain(times).collect(),
        }
    }
}
