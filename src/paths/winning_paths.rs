//! Every path that is the shortest-fastest for some α.

use super::path_model::PathModel;
use super::shortest_fastest_path::Path;
use crate::network::{VertexId, Window};

/// A path, and the values of α for which it is the shortest-fastest.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WinningPath {
    /// The path itself.
    pub path: Path,
    /// The least α at which it wins.
    pub alpha_from: f64,
    /// The α at which the next path, which has fewer hops, takes over. It is 1 for the last.
    pub alpha_to: f64,
}

impl PathModel {
    /// Every path between two vertices that is the shortest-fastest for some α, with its cost at this model's α.
    ///
    /// They come in order of α, so each has fewer hops and more waiting than the one before.
    ///
    /// They are the corners of the lower convex hull of all paths' (hops, wait). A search at the α for which two
    /// corners cost the same finds one between them, if there is any. So k paths take at most 2k searches, and
    /// O(k m log m) time for m contacts in the window.
    pub fn winning_paths(self, window: &Window, from: VertexId, to: VertexId) -> Vec<WinningPath> {
        let cheapest = |model: Self| model.shortest_fastest_path(window, from, to);
        let mut winners: Vec<WinningPath> = Vec::new();
        let mut corners: Vec<_> =
            [self.counting_hops(), self.counting_waits()].into_iter().filter_map(cheapest).collect();
        corners.dedup_by_key(|path| path.distance.hops);
        while let Some(mut path) = corners.pop() {
            let mut alpha_from = 0.0;
            if let Some(last) = winners.last_mut() {
                let (faster, shorter) = (last.path.distance, path.distance);
                let (hop_cost, wait_cost) = (shorter.wait - faster.wait, faster.hops - shorter.hops);
                if let Some(between) = cheapest(self.with_costs(hop_cost, wait_cost))
                    .filter(|between| between.distance.hops > shorter.hops)
                {
                    corners.extend([path, between]);
                    continue;
                }
                alpha_from = f64::from(hop_cost) / (f64::from(hop_cost) + f64::from(wait_cost));
                last.alpha_to = alpha_from;
            }
            path.distance = self.price(path.distance.hops, path.distance.wait);
            winners.push(WinningPath { path, alpha_from, alpha_to: 1.0 });
        }
        winners
    }
}
