//! Finding the vertices that could be connectors, without reading the rest of the window.

use foldhash::{HashMap, HashSet};

use crate::community::scoring::SolverContext;
use crate::network::{VertexId, sorted_set};

/// How near a vertex is to the query, ignoring time and direction.
#[derive(Clone, Copy)]
struct NearestSource {
    source: VertexId,
    hops: usize,
    /// Whether a second query vertex is near enough too.
    is_candidate: bool,
}

/// Returns the vertices whose hops to two different query vertices add up to at most `limit` + 1, in id order.
///
/// A connector that is not idle lies on a chain of at most `limit` connectors between two query vertices, so no other
/// vertex can be one. It is a breadth-first search that enters each vertex from up to two sources.
pub(super) fn chain_candidates(context: &mut SolverContext, limit: usize) -> Vec<VertexId> {
    if context.rules.reward_returns() {
        return vertices_within(context, limit);
    }
    let radius = limit.div_ceil(2);
    let mut nearest: HashMap<VertexId, NearestSource> = HashMap::default();
    let mut frontier: Vec<_> = context.query.iter().map(|&source| (source, source)).collect();
    nearest.extend(context.query.iter().map(|&source| (source, NearestSource { source, hops: 0, is_candidate: true })));
    let mut candidates = Vec::new();
    for hops in 1..=limit {
        let mut next = Vec::new();
        // With an odd limit, a chain that reaches the radius meets its other half there.
        frontier.retain(|(vertex, _)| hops <= radius || limit.is_multiple_of(2) || nearest[vertex].is_candidate);
        for (_, snapshot) in context.window.layers() {
            for &(vertex, source) in &frontier {
                context.work += 8;
                for partner in snapshot.partners(vertex) {
                    context.work += 4;
                    match nearest.get_mut(&partner) {
                        None if hops <= radius => {
                            nearest.insert(partner, NearestSource { source, hops, is_candidate: false });
                        }
                        Some(known)
                            if !known.is_candidate && known.source != source && known.hops + hops <= limit + 1 =>
                        {
                            known.is_candidate = true;
                            candidates.push(partner);
                        }
                        _ => continue,
                    }
                    next.push((partner, source));
                }
            }
        }
        frontier = next;
    }
    sorted_set(&candidates)
}

/// Under a limit on waiting, a chain may lead nowhere and still be of use: a path goes down it and back to pass the time.
fn vertices_within(context: &mut SolverContext, hops: usize) -> Vec<VertexId> {
    let mut seen: HashSet<_> = context.query.iter().copied().collect();
    let (mut frontier, mut candidates) = (context.query.clone(), Vec::new());
    for _ in 0..hops {
        let layers = context.window.layers().iter();
        let partners = layers.flat_map(|(_, snapshot)| frontier.iter().flat_map(|&vertex| snapshot.partners(vertex)));
        let next: Vec<_> = partners.inspect(|_| context.work += 4).filter(|&partner| seen.insert(partner)).collect();
        candidates.extend(&next);
        frontier = next;
    }
    sorted_set(&candidates)
}
