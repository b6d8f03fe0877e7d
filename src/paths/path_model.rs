use super::distance::Distance;
use crate::network::{Direction, TimeExpandedGraph, VertexCopyId};

/// What a hop and a snapshot of waiting cost, in any unit. Unlike an [`Alpha`], it can be any fraction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prices {
    pub(super) hop: u32,
    pub(super) wait: u32,
}

impl Prices {
    pub(super) const HOPS_ONLY: Self = Self { hop: 1, wait: 0 };
    pub(super) const WAITING_ONLY: Self = Self { hop: 0, wait: 1 };

    pub(super) fn of(self, hops: u32, wait: u32) -> Distance {
        let cost = u64::from(self.hop) * u64::from(hops) + u64::from(self.wait) * u64::from(wait);
        Distance { cost, hops, wait }
    }
}

/// The arcs of the time-expanded graph at `copy`, priced.
///
/// A hop stays in its snapshot, so several may follow each other there. A wait leads to the vertex's next contact.
pub(super) fn arcs(
    graph: &TimeExpandedGraph,
    prices: Prices,
    copy: VertexCopyId,
    direction: Direction,
) -> impl Iterator<Item = (VertexCopyId, Distance)> {
    let hop = prices.of(1, 0);
    let wait = graph.next_copy(copy, direction).map(|(next, snapshots)| (next, prices.of(0, snapshots)));
    graph.neighbours(copy, direction).map(move |next| (next, hop)).chain(wait)
}
