//! Choosing the members of a circle from their scores: a given number of them, or the natural number.

use super::local_graph::LocalGraph;
use super::page_rank::PageRank;
use crate::network::{VertexId, Window};
use crate::shared_sort::SharedSort;

/// A circle of the natural size has at most this many others.
const LARGEST_NATURAL_SIZE: usize = 70;

/// Returns the others in the circle of the sorted `query`, each with its score, closest first.
///
/// With no `size`, it takes the natural one. A vertex that the walk never reaches is in no circle.
pub(crate) fn circle_members(window: &Window, query: &[VertexId], size: Option<usize>) -> Vec<(VertexId, f64)> {
    let mut graph = LocalGraph::new(window, query);
    let walk = PageRank::new(&mut graph, query.len(), size.unwrap_or(LARGEST_NATURAL_SIZE));
    let mut others: Vec<_> = (query.len()..walk.reached()).map(|vertex| (vertex, walk.score(vertex))).collect();
    others.retain(|&(_, score)| score > 0.0);
    sort_highest_first(&graph, &mut others);
    match size {
        Some(size) => others.truncate(size),
        None => {
            others = natural_circle(&mut graph, query.len(), &others);
            others.iter_mut().for_each(|(vertex, score)| *score = walk.score(*vertex));
            sort_highest_first(&graph, &mut others);
        }
    }
    others.into_iter().map(|(vertex, score)| (graph.vertices[vertex].id, score)).collect()
}

/// Sorts vertices by falling value and then by id.
fn sort_highest_first(graph: &LocalGraph, vertices: &mut [(usize, f64)]) {
    vertices.shared_sort_by(|a, b| b.1.total_cmp(&a.1).then(graph.vertices[a.0].id.cmp(&graph.vertices[b.0].id)));
}

/// Ranks the `others`, which come closest first, by score ÷ volume. It returns the shortest prefix that most exceeds
/// chance in the share of its volume that stays inside it.
fn natural_circle(graph: &mut LocalGraph, query: usize, others: &[(usize, f64)]) -> Vec<(usize, f64)> {
    let mut ranked: Vec<(usize, f64)> = Vec::new();
    for some in others.chunks(LARGEST_NATURAL_SIZE) {
        // No volume is below 1, so a score below the last ratio cannot get in.
        if ranked.get(LARGEST_NATURAL_SIZE - 1).is_some_and(|&(_, least)| some[0].1 < least) {
            break;
        }
        ranked.extend(some.iter().map(|&(vertex, score)| (vertex, score / graph.volume(vertex) as f64)));
        sort_highest_first(graph, &mut ranked);
        ranked.truncate(LARGEST_NATURAL_SIZE);
    }

    let (total, mut is_inside) = (graph.total_volume() as f64, vec![false; graph.vertices.len()]);
    let (mut volume, mut inside, mut best) = (0, 0, (f64::MIN, query));
    for (vertex, members) in (0..query).chain(ranked.iter().map(|&(vertex, _)| vertex)).zip(1..) {
        let inward = graph.edges(vertex).iter().filter(|&&(partner, _)| is_inside.get(partner as usize) == Some(&true));
        inside += 2 * inward.map(|&(_, weight)| u64::from(weight)).sum::<u64>();
        volume += graph.volume(vertex);
        is_inside[vertex] = true;
        let merit = inside as f64 / volume as f64 - volume as f64 / total;
        if members >= query && merit > best.0 {
            best = (merit, members);
        }
    }
    ranked.truncate(best.1 - query);
    ranked
}
