//! Chains of contacts that look like a path but break its rules. They explain why there is none.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::network::{Contact, Direction, VertexCopyId, VertexId, Window};

/// The chain with the fewest hops if time could run backwards, and of those the one that turns it back least.
/// It may take a contact in any of `ways`.
pub(crate) fn static_path(window: &Window, from: VertexId, to: VertexId, ways: &[Direction]) -> Option<Vec<Contact>> {
    let graph = window.time_expanded();
    let mut came_from: Vec<Option<VertexCopyId>> = vec![None; graph.copies().len()];
    // Hops, snapshots gone back, snapshots waited.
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
