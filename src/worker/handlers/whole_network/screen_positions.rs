//! Where each vertex is in the picture, and which vertices lie at a point or inside a lasso.

use super::messages::FrameView;
use super::painting::Pixel;

/// A layout is stretched by at most this much to fill a picture of another shape.
const MOST_STRETCH: f64 = 1.35;
/// How far from a vertex a click or a finger may land.
const PICKING_DISTANCE: f32 = 16.0;

/// Each vertex's position by id, or `None` if it is not drawn.
#[derive(Default)]
pub(super) struct ScreenPositions(pub(super) Vec<Option<Pixel>>);

impl ScreenPositions {
    /// `positions` has an entry for each of the `drawn` vertices.
    pub(super) fn new(vertex_count: usize, drawn: &[usize], positions: &[[f64; 2]], view: &FrameView) -> Self {
        let bounds = [0, 1].map(|axis| {
            positions.iter().fold([f64::MAX, f64::MIN], |[least, most], at| [least.min(at[axis]), most.max(at[axis])])
        });
        let [start, end] = view.corners;
        let fitting = [0, 1].map(|axis| (end[axis] - start[axis]) / (bounds[axis][1] - bounds[axis][0]).max(1.0));
        let scales = [0, 1].map(|axis| fitting[axis].min(MOST_STRETCH * fitting[1 - axis]));
        let mut all = vec![None; vertex_count];
        for (&vertex, at) in drawn.iter().zip(positions) {
            let offset = |axis: usize| scales[axis] * (at[axis] - bounds[axis][0].midpoint(bounds[axis][1]));
            all[vertex] = Some([0, 1].map(|axis| (start[axis].midpoint(end[axis]) + offset(axis)) as f32));
        }
        Self(all)
    }

    pub(super) fn drawn(&self) -> impl Iterator<Item = (usize, Pixel)> + Clone {
        self.0.iter().enumerate().filter_map(|(vertex, at)| Some((vertex, (*at)?)))
    }

    pub(super) fn nearest(&self, point: [f64; 2]) -> Option<usize> {
        let distances = self.drawn().map(|(vertex, at)| (vertex, distance(at, point.map(|at| at as f32))));
        distances
            .filter(|&(_, distance)| distance <= PICKING_DISTANCE)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(vertex, _)| vertex)
    }

    /// A point is inside if a ray from it crosses the outline an odd number of times.
    pub(super) fn inside(&self, outline: &[[f64; 2]]) -> Vec<usize> {
        let is_inside = |[x, y]: [f64; 2]| {
            let sides = outline.iter().zip(outline.iter().cycle().skip(1));
            let crossed = sides
                .filter(|(a, b)| (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]));
            crossed.count() % 2 == 1
        };
        self.drawn().filter(|(_, at)| is_inside(at.map(f64::from))).map(|(vertex, _)| vertex).collect()
    }
}

pub(super) fn distance(one: Pixel, other: Pixel) -> f32 {
    (one[0] - other[0]).hypot(one[1] - other[1])
}
