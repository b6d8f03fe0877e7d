//! The first layout of a graph, by stress minimisation: distances on the page follow hop counts in the graph.

use std::f64::consts::TAU;

use super::geometry::{Point, point};
use super::graph_scene::GraphScene;

const ROUNDS: usize = 60;

/// Positions from 0 to 1 on each axis. The layout's longer side is horizontal if the picture `is_wide`. The same scene
/// always gives the same positions.
pub(super) fn stress_layout(scene: &GraphScene, is_wide: bool) -> Vec<Point> {
    let hops = hops(scene);
    let count = hops.len();
    // The vertices start on a spiral, which has no symmetry for the iteration to get stuck in.
    let start = |index: usize| (((index + 1) as f64).sqrt(), index as f64 * TAU * 0.382);
    let mut places: Vec<_> =
        (0..count).map(start).map(|(reach, turn)| point(reach * turn.cos(), reach * turn.sin())).collect();
    for (_, own) in (0..ROUNDS).flat_map(|round| (0..count).map(move |own| (round, own))) {
        let (mut sum, mut weights) = (point(0.0, 0.0), 0.0);
        for other in (0..count).filter(|&other| other != own) {
            let (wanted, now) = (hops[own][other], places[own].distance(places[other]).max(1e-6));
            let (ideal, weight) = (places[other].towards(places[own], wanted / now), wanted.powi(-2));
            (sum, weights) = (point(sum.x + weight * ideal.x, sum.y + weight * ideal.y), weights + weight);
        }
        if weights > 0.0 {
            places[own] = point(sum.x / weights, sum.y / weights);
        }
    }
    stretched(&turned(&places, is_wide))
}

/// The hop counts between all pairs. A pair with no path is set just beyond the furthest pair that has one.
fn hops(scene: &GraphScene) -> Vec<Vec<f64>> {
    let count = scene.vertices.len();
    let mut hops = vec![vec![f64::INFINITY; count]; count];
    for link in &scene.links {
        (hops[link.from][link.to], hops[link.to][link.from]) = (1.0, 1.0);
    }
    for via in 0..count {
        let onward = hops[via].clone();
        for row in &mut hops {
            let there = row[via];
            row.iter_mut().zip(&onward).for_each(|(direct, on)| *direct = direct.min(there + on));
        }
    }
    let furthest = hops.iter().flatten().copied().filter(|hops| hops.is_finite()).fold(1.0, f64::max);
    hops.iter_mut().flatten().for_each(|hops| *hops = hops.min(furthest + 0.3));
    hops
}

fn turned(places: &[Point], is_wide: bool) -> Vec<Point> {
    let mean = |value: &dyn Fn(&Point) -> f64| places.iter().map(value).sum::<f64>() / places.len() as f64;
    let (x, y) = (mean(&|place| place.x), mean(&|place| place.y));
    let [xx, yy, xy] = [mean(&|p| (p.x - x).powi(2)), mean(&|p| (p.y - y).powi(2)), mean(&|p| (p.x - x) * (p.y - y))];
    let (sin, cos) = (0.5 * (2.0 * xy).atan2(xx - yy) + if is_wide { 0.0 } else { TAU / 4.0 }).sin_cos();
    places.iter().map(|place| point(place.x * cos + place.y * sin, place.y * cos - place.x * sin)).collect()
}

/// Scales the positions to run from 0 to 1. A narrow layout, such as a line of vertices, is centred and not widened.
fn stretched(places: &[Point]) -> Vec<Point> {
    let extent = |value: fn(&Point) -> f64| {
        let (least, most) = places
            .iter()
            .map(value)
            .fold((f64::MAX, f64::MIN), |(least, most), next| (least.min(next), most.max(next)));
        ((least + most) / 2.0, (most - least).max(1.6))
    };
    let ((x, width), (y, height)) = (extent(|place| place.x), extent(|place| place.y));
    places.iter().map(|place| point(0.5 + (place.x - x) / width, 0.5 + (place.y - y) / height)).collect()
}
