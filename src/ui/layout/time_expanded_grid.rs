//! The grid of any time-expanded graph, and the lines that can be drawn on it.

use std::collections::BTreeMap;

use super::geometry::{Point, QuadraticCurve, TextAnchor, TextLabel, point};
use crate::paths::PathModel;
use crate::worker::IndexedHop;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TimeExpandedGrid {
    /// The y of each drawn vertex.
    pub(crate) ys: BTreeMap<usize, f64>,
    /// The x of each drawn snapshot.
    pub(crate) xs: BTreeMap<usize, f64>,
    pub(crate) row_height: f64,
    pub(crate) column_width: f64,
    pub(crate) width: f64,
    pub(crate) dot_radius: f64,
    pub(crate) directed: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PathLayout {
    pub(crate) hops: Vec<String>,
    pub(crate) waits: Vec<String>,
    pub(crate) prices: Vec<TextLabel>,
    /// The steps of a static path that go back in time, or against a contact's direction.
    pub(crate) faults: Vec<String>,
    pub(crate) fault_labels: Vec<TextLabel>,
}

impl TimeExpandedGrid {
    pub(crate) fn copy(&self, (vertex, snapshot): (usize, usize)) -> Option<Point> {
        Some(point(*self.xs.get(&snapshot)?, *self.ys.get(&vertex)?))
    }

    pub(crate) fn contact(&self, hop: IndexedHop) -> Option<String> {
        let (from, to) = (self.copy((hop.from, hop.snapshot))?, self.copy((hop.to, hop.snapshot))?);
        Some(QuadraticCurve::new(from, to, self.bow(from, to)).path(if self.directed { self.gap() } else { 0.0 }))
    }

    /// SVG path data for a hop or a wait, with room for an arrowhead.
    pub(crate) fn arc(&self, from: (usize, usize), to: (usize, usize)) -> Option<String> {
        let (start, end) = (self.copy(from)?, self.copy(to)?);
        Some(QuadraticCurve::new(start, end, if from.0 == to.0 { 0.0 } else { self.bow(start, end) }).path(self.gap()))
    }

    /// Lays out a path. If `model` is given, each step is labelled with its cost, where that keeps clear of `taken`.
    pub(crate) fn route(
        &self,
        hops: &[IndexedHop],
        model: Option<PathModel>,
        is_against: impl Fn(&IndexedHop) -> bool,
        taken: &[TextLabel],
    ) -> PathLayout {
        let (mut route, mut taken) = (PathLayout::default(), taken.to_vec());
        let mut place = |text: String, places: [(Point, TextAnchor); 2]| {
            let is_clear = |label: &TextLabel| {
                let (left, right) = label.span();
                left >= 0.0 && right <= self.width && !taken.iter().any(|other| label.overlaps(other))
            };
            let label =
                places.into_iter().map(|(at, anchor)| TextLabel { text: text.clone(), at, anchor }).find(is_clear);
            taken.extend(label.clone());
            label
        };
        let mut arrived: Option<(Point, usize)> = None;
        for hop in hops {
            let Some((from, to)) = self.copy((hop.from, hop.snapshot)).zip(self.copy((hop.to, hop.snapshot))) else {
                arrived = None;
                continue;
            };
            if let Some((at, since)) = arrived.filter(|&(_, since)| since != hop.snapshot) {
                let (line, middle) = (QuadraticCurve::new(at, from, 0.0).path(self.gap()), at.towards(from, 0.5));
                let sides = [-11.0, 12.0].map(|rise| (point(middle.x, middle.y + rise), TextAnchor::Middle));
                if let Some(waited) = hop.snapshot.checked_sub(since) {
                    route.waits.push(line);
                    let price = model.map(|model| format!("wait {}", model.price(0, waited as u32).cost()));
                    route.prices.extend(price.and_then(|text| place(text, sides)));
                } else {
                    route.faults.push(line);
                    route.fault_labels.extend(place("back in time".to_owned(), sides));
                }
            }
            let bow = self.bow(from, to);
            let curve = QuadraticCurve::new(from, to, if is_against(hop) { -bow } else { bow });
            // The label goes between two rows, so that it crosses no row's line.
            let rows_crossed = ((from.y - to.y).abs() / self.row_height).round();
            let beside = curve.at((((rows_crossed - 1.0) / 2.0).floor() + 0.5) / rows_crossed);
            let sides = [
                (point(beside.x + 8.0, beside.y), TextAnchor::Start),
                (point(beside.x.min(from.x) - 8.0, beside.y), TextAnchor::End),
            ];
            if is_against(hop) {
                route.faults.push(curve.path(self.gap()));
                route.fault_labels.extend(place("wrong way".to_owned(), sides));
            } else {
                route.hops.push(curve.path(self.gap()));
                route.prices.extend(model.and_then(|model| place(format!("hop {}", model.alpha()), sides)));
            }
            arrived = Some((to, hop.snapshot));
        }
        route
    }

    pub(super) fn gap(&self) -> f64 {
        self.dot_radius + 2.5
    }

    /// A contact that skips rows bows out past them: to the right, or if directed upwards, to the left.
    fn bow(&self, from: Point, to: Point) -> f64 {
        let skipped = ((from.y - to.y).abs() / self.row_height - 1.0).round();
        let apart = if self.directed { 0.7 * self.dot_radius } else { 0.0 };
        // Each length of contact gets a bow of its own, and the longest still stays in its column.
        let widest = 0.42 * self.column_width - apart;
        let bow = apart + skipped.sqrt() * (widest / (self.ys.len() as f64 - 2.0).max(1.0).sqrt()).min(22.0);
        if self.directed || from.y < to.y { bow } else { -bow }
    }
}
