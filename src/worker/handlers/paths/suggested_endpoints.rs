//! Suggests a source and a target for the Paths page when the user has chosen none.

use std::cmp::Reverse;

use crate::network::{Network, VertexId, Window, sorted_set};
use crate::paths::{Alpha, PathModel};

const SOURCES_TRIED: usize = 4;
/// A longer path makes a poor first picture.
const MOST_HOPS: usize = 6;

/// Takes two vertices of the query, as far as it has them. Among those, it prefers two whose fastest path has many more
/// hops than their shortest, so that moving α has an effect.
pub(super) fn suggested_ends(
    network: &Network,
    window: &Window,
    model: PathModel,
    query: &[String],
) -> (VertexId, Option<VertexId>) {
    let present = window.vertices();
    let asked = sorted_set(&query.iter().filter_map(|name| network.lookup(name)).collect::<Vec<_>>());
    let mut sources = asked.clone();
    sources.retain(|vertex| present.binary_search(vertex).is_ok());
    let (sources, targets, unlinked) = match asked[..] {
        [] => (&present, &present, (VertexId(0), network.vertices().skip(1).last())),
        [only] => (&sources, &present, (only, None)),
        [first, second, ..] => (&sources, &asked, (first, Some(second))),
    };
    let extremes = [0.0, 1.0].map(|alpha| model.with_alpha(Alpha::try_from(alpha).unwrap_or_default()));
    let best_from = |&from: &VertexId| {
        let [fastest, shortest] = extremes.map(|model| model.distances_from(window, from));
        let appeal = |&to: &VertexId| {
            let (fast, short) = (fastest.to(to)?, shortest.to(to)?);
            let appeal = (fast.hops() <= MOST_HOPS, fast.hops() - short.hops(), short.hops() > 1, short.wait() > 0);
            Some((Reverse((appeal, fast.hops().min(MOST_HOPS))), from, to))
        };
        targets.iter().filter(|&&to| to != from).filter_map(appeal).min()
    };
    let sources = sources.iter().step_by(sources.len().div_ceil(SOURCES_TRIED).max(1));
    sources.filter_map(best_from).min().map_or(unlinked, |(_, from, to)| (from, Some(to)))
}
