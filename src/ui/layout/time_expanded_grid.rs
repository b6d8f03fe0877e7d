//! The grid of any time-expanded graph, and the lines that can be drawn on it.

use std::collections::BTreeMap;

use super::geometry::{Point, QuadraticCurve, TextAnchor, TextLabel, point};
use crate::paths::PathModel;
use crate::text::counted;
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

/// What is written beside the steps of a path.
#[derive(Clone, Copy, Default)]
pub(crate) struct StepLabels<'a> {
    /// What a snapshot is called, if waits are to have their durations.
    pub(crate) unit: Option<&'a str>,
    /// The model, if steps are to have their costs.
    pub(crate) costs: Option<PathModel>,
}

impl StepLabels<'_> {
    pub(crate) fn duration(self, waited: usize) -> Option<String> {
        self.unit.map(|unit| counted(waited, unit))
    }

    pub(crate) fn cost(self, hops: u32, waited: usize) -> Option<String> {
        self.costs.map(|model| format!("cost {}", model.price(hops, waited as u32).cost()))
    }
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

    /// Lays out a path. Its steps get their labels where those keep clear of `taken`.
    pub(crate) fn route(
        &self,
        hops: &[IndexedHop],
        step_labels: StepLabels,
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
                    let texts = [step_labels.duration(waited), step_labels.cost(0, waited)];
                    route.prices.extend(texts.into_iter().flatten().filter_map(|text| place(text, sides)));
                } else {
                    route.faults.push(line);
                    route.fault_labels.extend(place("back in time".to_owned(), sides));
                }
            }
            let bow = self.bow(from, to);
            let bow = if is_against(hop) { -bow } else { bow };
            let (curve, beside) = (QuadraticCurve::new(from, to, bow), self.beside_contact(from, to, bow));
            let sides = [
                (point(beside.x + 8.0, beside.y), TextAnchor::Start),
                (point(beside.x.min(from.x) - 8.0, beside.y), TextAnchor::End),
            ];
            if is_against(hop) {
                route.faults.push(curve.path(self.gap()));
                route.fault_labels.extend(place("wrong way".to_owned(), sides));
            } else {
                route.hops.push(curve.path(self.gap()));
                route.prices.extend(step_labels.cost(1, 0).and_then(|text| place(text, sides)));
            }
            arrived = Some((to, hop.snapshot));
        }
        route
    }

    /// The width of the band that is drawn behind a column.
    pub(crate) fn column_band(&self) -> f64 {
        (0.8 * self.column_width).min(140.0)
    }

    /// A point on a contact's line, midway between two rows so that a label there crosses no row's line.
    pub(super) fn beside_contact(&self, from: Point, to: Point, bow: f64) -> Point {
        let rows_crossed = ((from.y - to.y).abs() / self.row_height).round();
        QuadraticCurve::new(from, to, bow).at((((rows_crossed - 1.0) / 2.0).floor() + 0.5) / rows_crossed)
    }

    pub(super) fn gap(&self) -> f64 {
        self.dot_radius + 2.5
    }

    /// A contact that skips rows bows out past them: to the right, or if directed upwards, to the left.
    pub(super) fn bow(&self, from: Point, to: Point) -> f64 {
        let skipped = ((from.y - to.y).abs() / self.row_height - 1.0).round();
        let apart = if self.directed { 0.7 * self.dot_radius } else { 0.0 };
        // Each length of contact gets a bow of its own, and the longest still stays in its column.
        let widest = 0.42 * self.column_width - apart;
        let bow = apart + skipped.sqrt() * (widest / (self.ys.len() as f64 - 2.0).max(1.0).sqrt()).min(22.0);
        if self.directed || from.y < to.y { bow } else { -bow }
    }
}
