//! Every route that is the shortest-fastest for some α.

use super::alpha::Alpha;
use super::path_model::Prices;
use super::shortest_fastest::{Path, cheapest_path};
use crate::network::{VertexId, Window};

/// A route, and the α for which it wins: from `since` up to `until`. At a break point the one with fewer hops wins.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WinningPath {
    pub(crate) path: Path,
    pub(crate) since: f64,
    pub(crate) until: f64,
}

/// In order of α, so each has fewer hops and more waiting than the one before. Their costs are those at `alpha`.
///
/// They are the corners of the lower convex hull of all paths' (hops, wait). A search at the prices for which two
/// corners cost the same finds one between them, if there is any. So k routes take at most 2k searches.
pub(crate) fn winning_paths(window: &Window, alpha: Alpha, from: VertexId, to: VertexId) -> Vec<WinningPath> {
    let cheapest = |prices| cheapest_path(window, prices, from, to);
    let mut winners: Vec<WinningPath> = Vec::new();
    let mut corners: Vec<_> = [Prices::HOPS_ONLY, Prices::WAITING_ONLY].into_iter().filter_map(cheapest).collect();
    corners.dedup_by_key(|path| path.distance.hops);
    while let Some(mut path) = corners.pop() {
        let mut since = 0.0;
        if let Some(last) = winners.last_mut() {
            let (faster, shorter) = (last.path.distance, path.distance);
            let even = Prices { hop: shorter.wait - faster.wait, wait: faster.hops - shorter.hops };
            if let Some(between) = cheapest(even).filter(|between| between.distance.hops > shorter.hops) {
                corners.extend([path, between]);
                continue;
            }
            since = f64::from(even.hop) / (f64::from(even.hop) + f64::from(even.wait));
            last.until = since;
        }
        path.distance = alpha.price(path.distance.hops, path.distance.wait);
        winners.push(WinningPath { path, since, until: 1.0 });
    }
    winners
}
