//! Static paths: chains of contacts that ignore time order. They help to explain why no time-respecting path exists.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::network::{Contact, Direction, VertexCopyId, VertexId, Window};

/// The chain of contacts with the fewest hops when time order is ignored, or `None` if there is none. Ties go to the
/// fewest snapshots gone back, then the least waiting. A contact may be taken in any of the directions in `ways`.
///
/// This is Dijkstra's algorithm on the time-expanded graph with arcs back in time added. It takes O(m log m) time for m
/// contacts in the window.
pub(crate) fn static_path(window: &Window, from: VertexId, to: VertexId, ways: &[Direction]) -> Option<Vec<Contact>> {
    let graph = window.time_expanded();
    let mut came_from: Vec<Option<VertexCopyId>> = vec![None; graph.copies().len()];
    // The heap is ordered by hops, then snapshots gone back, then snapshots waited.
    let mut heap: BinaryHeap<_> = graph.copies_of(from).iter().map(|&copy| Reverse(([0; 3], copy, copy))).collect();
    let mut end = loop {
        let Reverse(([hops, back, waited], copy, before)) = heap.pop()?;
        if came_from[copy.index()].is_some() {
            continue;
        }
        came_from[copy.index()] = Some(before);
        if graph.vertex(copy) == to {
            break copy;
        }
        let hopped =
            ways.iter().flat_map(|&way| graph.neighbours(copy, way)).map(|next| ([hops + 1, back, waited], next));
        let earlier = graph.next_copy(copy, Direction::Backward).map(|(next, gap)| ([hops, back + gap, waited], next));
        let later = graph.next_copy(copy, Direction::Forward).map(|(next, gap)| ([hops, back, waited + gap], next));
        let open = hopped.chain(earlier).chain(later).filter(|(_, next)| came_from[next.index()].is_none());
        heap.extend(open.map(|(key, next)| Reverse((key, next, copy))));
    };

    let mut chain = Vec::new();
    while let Some(before) = came_from[end.index()].filter(|&before| before != end) {
        if graph.vertex(before) != graph.vertex(end) {
            chain.push(Contact { from: graph.vertex(before), to: graph.vertex(end), snapshot: graph.position(end) });
        }
        end = before;
    }
    chain.reverse();
    Some(chain)
}
