//! Lays out the chart of each winning path's cost against α.

use super::axis_ticks::round_step;
use super::geometry::{Point, TextAnchor, TextLabel, point, text_width};
use crate::paths::Alpha;
use crate::ui::captions::fraction;
use crate::worker::IndexedPath;

const TOP: f64 = 24.0;
const BOTTOM: f64 = 196.0;
const RIGHT_MARGIN: f64 = 14.0;

#[derive(Debug, PartialEq)]
pub(crate) struct CostChartLayout {
    left: f64,
    right: f64,
    ceiling: f64,
    pub(crate) axes: String,
    pub(crate) scales: Vec<TextLabel>,
    /// A line for each winning path.
    pub(crate) lines: Vec<String>,
    /// The least cost at each α.
    pub(crate) envelope: String,
    /// Each break point, and a line from it down to the axis.
    pub(crate) breaks: Vec<(Point, String)>,
    pub(crate) break_labels: Vec<TextLabel>,
}

impl CostChartLayout {
    pub(crate) const HEIGHT: f64 = 232.0;

    pub(crate) fn new(winners: &[IndexedPath], width: f64) -> Self {
        let cost = |way: &IndexedPath, alpha: f64| alpha * way.hops() as f64 + (1.0 - alpha) * way.wait() as f64;
        let breaks: Vec<_> = winners.windows(2).map(|pair| pair[0].break_point(&pair[1])).collect();
        let share = |&(part, whole): &(usize, usize)| part as f64 / whole as f64;
        let least = |alpha| (alpha, winners.iter().map(|way| cost(way, alpha)).fold(f64::MAX, f64::min));
        let corners: Vec<_> = [0.0].into_iter().chain(breaks.iter().map(share)).chain([1.0]).map(least).collect();

        // A path that waits very long would flatten all the others, so its line may leave by the top.
        let highest = winners.iter().map(|way| way.hops().max(way.wait())).max().unwrap_or(1) as f64;
        let wanted = highest.min(2.0 * corners.iter().map(|corner| corner.1).fold(0.5, f64::max));
        let step = round_step(wanted, 0);
        let ceiling = (wanted / step).ceil() * step;
        let (left, right) = (text_width(&ceiling.to_string()) + 14.0, width - RIGHT_MARGIN);

        let mut chart = Self {
            left,
            right,
            ceiling,
            axes: format!("M{}V{BOTTOM}H{right}", point(left, TOP)),
            scales: Vec::new(),
            lines: Vec::new(),
            envelope: String::new(),
            breaks: Vec::new(),
            break_labels: Vec::new(),
        };
        let within = |way: &IndexedPath| {
            let at_ceiling = (ceiling - way.wait() as f64) / (way.hops() as f64 - way.wait() as f64);
            let ends = [0.0, 1.0].map(|alpha| if cost(way, alpha) > ceiling { at_ceiling } else { alpha });
            let [from, to] = ends.map(|alpha| chart.at(alpha, cost(way, alpha)));
            format!("M{from}L{to}")
        };
        chart.lines = winners.iter().map(within).collect();
        let corners: Vec<_> = corners.into_iter().map(|(alpha, cost)| chart.at(alpha, cost)).collect();
        chart.envelope = format!("M{}", corners.iter().map(Point::to_string).collect::<Vec<_>>().join("L"));
        for (&(part, whole), &at) in breaks.iter().zip(&corners[1..]) {
            chart.breaks.push((at, format!("M{at}V{BOTTOM}")));
            let on_line = |line: f64| chart.under_axis(fraction(part, whole), at.x, line);
            let is_clear = |label: &TextLabel| !chart.break_labels.iter().any(|other| label.overlaps(other));
            chart.break_labels.extend([0.0, 1.0].map(on_line).into_iter().find(is_clear));
        }

        let costs = (0..=(ceiling / step) as u32).map(|index| f64::from(index) * step);
        let costs = costs.map(|cost| TextLabel {
            text: cost.to_string(),
            at: point(left - 8.0, chart.at(0.0, cost).y),
            anchor: TextAnchor::End,
        });
        let alphas = [0.0, 0.5, 1.0].map(|alpha| chart.under_axis(alpha.to_string(), chart.at(alpha, 0.0).x, 0.0));
        let is_clear = |label: &TextLabel| !chart.break_labels.iter().any(|other| label.overlaps(other));
        chart.scales = costs.chain(alphas.into_iter().filter(is_clear)).collect();
        chart
    }

    /// The line at this α, the point on it at this cost, and its label.
    pub(crate) fn marker(&self, alpha: Alpha, cost: f64) -> (String, Point, TextLabel) {
        let at = self.at(alpha.into(), cost);
        let label = self.kept_inside(format!("α = {alpha}"), point(at.x, TOP - 14.0));
        (format!("M{}V{BOTTOM}", point(at.x, TOP - 4.0)), at, label)
    }

    /// The α at `x`, to the nearest hundredth.
    pub(crate) fn alpha_at(&self, x: f64) -> Alpha {
        let hundredths = (100.0 * (x - self.left) / (self.right - self.left)).round().clamp(0.0, 100.0);
        Alpha::from_thousandths(10 * hundredths as u16).unwrap_or_default()
    }

    fn at(&self, alpha: f64, cost: f64) -> Point {
        point(self.left + alpha * (self.right - self.left), BOTTOM - cost / self.ceiling * (BOTTOM - TOP))
    }

    fn under_axis(&self, text: String, x: f64, line: f64) -> TextLabel {
        self.kept_inside(text, point(x, BOTTOM + 13.0 + line * TextLabel::HEIGHT))
    }

    fn kept_inside(&self, text: String, at: Point) -> TextLabel {
        let half = text_width(&text) / 2.0;
        TextLabel {
            at: point(at.x.max(half).min(self.right + RIGHT_MARGIN - half), at.y),
            text,
            anchor: TextAnchor::Middle,
        }
    }
}
