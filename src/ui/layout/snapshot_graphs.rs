//! Lays out snapshots as small graphs side by side. The vertices sit on a ring, at the same positions in each.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::TAU;

use super::geometry::{Point, QuadraticCurve, TextAnchor, TextLabel, point, truncated_to_width};
use crate::shared_sort::{CollectByInserting, SharedSort};
use crate::worker::{IndexedHop, PathResponse};

const MOST_VERTICES: usize = 8;
const MOST_ON_A_ROUTE: usize = 12;
/// With more snapshots than this, only those of the path are drawn, and a few near them.
const MOST_PANELS: usize = 6;
const FEWEST_PANELS: usize = 4;
/// This must match the gap in the style sheet.
const PANEL_GAP: f64 = 8.0;

#[derive(Debug, PartialEq)]
pub(crate) struct SnapshotsLayout {
    pub(crate) size: Point,
    pub(crate) positions: BTreeMap<usize, Point>,
    pub(crate) names: Vec<TextLabel>,
    pub(crate) snapshots: Vec<usize>,
}

impl SnapshotsLayout {
    pub(crate) const RADIUS: f64 = 6.5;

    /// `hops` are those to highlight, and `extra_panels` leaves room for more panels of the same size.
    pub(crate) fn new(path_response: &PathResponse, hops: &[IndexedHop], extra_panels: usize, width: f64) -> Self {
        let mut vertices: Vec<_> = (0..path_response.bystanders_from).collect();
        if vertices.len() > MOST_VERTICES {
            let mut seen = BTreeSet::new();
            let on_route =
                hops.iter().flat_map(|hop| [hop.from, hop.to]).chain([path_response.from]).chain(path_response.to);
            vertices = on_route.filter(|&vertex| seen.insert(vertex)).take(MOST_ON_A_ROUTE).collect();
        }
        let used: BTreeSet<_> =
            hops.iter().filter(|hop| vertices.contains(&hop.to)).map(|hop| hop.snapshot).collect_by_inserting();
        let mut snapshots = path_response.columns.clone();
        if snapshots.len() > MOST_PANELS {
            let remoteness = |snapshot: &usize| used.iter().map(|other| other.abs_diff(*snapshot)).min();
            snapshots.shared_sort_by_key(remoteness);
            snapshots.truncate(used.len().clamp(FEWEST_PANELS, MOST_ON_A_ROUTE));
            snapshots.shared_sort();
        }

        let longest = vertices.iter().map(|&vertex| path_response.names[vertex].chars().count()).max().unwrap_or(0);
        let least: f64 = if vertices.len() > 6 || longest > 7 { 230.0 } else { 150.0 };
        let across = ((width + PANEL_GAP) / (least + PANEL_GAP))
            .floor()
            .clamp(1.0, (snapshots.len() + extra_panels).max(1) as f64);
        let panel = ((width + PANEL_GAP) / across - PANEL_GAP).floor().min(least + 90.0);
        let size = point(panel, (0.8 * panel).clamp(140.0, 190.0));
        let position = |index: usize| {
            let (sin, cos) = (TAU * ((index as f64 + 0.5) / vertices.len() as f64 + 0.5)).sin_cos();
            point(size.x / 2.0 + 0.32 * size.x * cos, size.y / 2.0 + (size.y / 2.0 - 27.0) * sin)
        };
        let positions: BTreeMap<_, _> =
            vertices.iter().enumerate().map(|(index, &vertex)| (vertex, position(index))).collect_by_inserting();
        Self { names: names(path_response, &positions, size), size, positions, snapshots }
    }

    /// SVG path data for a contact, or `None` unless both its ends are drawn.
    pub(crate) fn line(&self, hop: &IndexedHop, has_arrow: bool, directed: bool) -> Option<String> {
        let curve = QuadraticCurve::new(
            *self.positions.get(&hop.from)?,
            *self.positions.get(&hop.to)?,
            if directed { 5.0 } else { 0.0 },
        );
        Some(curve.path(if has_arrow || directed { Self::RADIUS + 2.5 } else { 0.0 }))
    }
}

/// The name labels, which go outside the ring and are shortened until none touch.
fn names(path_response: &PathResponse, positions: &BTreeMap<usize, Point>, size: Point) -> Vec<TextLabel> {
    let cut_to = |room: f64| -> Vec<_> {
        let name = |(&vertex, position): (&usize, &Point)| {
            let x = position.x + 0.16 * (position.x - size.x / 2.0);
            TextLabel {
                text: truncated_to_width(&path_response.names[vertex], room.min(2.0 * x.min(size.x - x))),
                at: point(x, position.y + if position.y > size.y / 2.0 + 1.0 { 17.0 } else { -16.0 }),
                anchor: TextAnchor::Middle,
            }
        };
        positions.iter().map(name).collect()
    };
    let are_apart = |labels: &Vec<TextLabel>| {
        (0..labels.len()).all(|own| labels[..own].iter().all(|other| !labels[own].overlaps(other)))
    };
    [110.0, 80.0, 60.0, 44.0, 30.0].into_iter().map(cut_to).find(are_apart).unwrap_or_else(|| cut_to(22.0))
}
