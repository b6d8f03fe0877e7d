//! The shortest-path search on the time-expanded graph that underlies distances, paths and Steiner trees.

use super::distance::Distance;
use super::path_model::PathModel;
use crate::network::{Direction, Snapshot, TimeExpandedGraph, VertexCopyId};

/// The least distance between a set of copies and every copy of a window.
#[derive(Clone, Debug)]
pub(crate) struct DistanceLabels(Vec<PackedDistance>);

/// A [`Distance`] packed into one integer, which keeps its ordering and its addition.
type PackedDistance = u128;

const UNREACHED: PackedDistance = PackedDistance::MAX;

fn pack(Distance { cost, hops, wait }: Distance) -> PackedDistance {
    PackedDistance::from(cost) << 64 | PackedDistance::from(hops) << 32 | PackedDistance::from(wait)
}

impl DistanceLabels {
    /// Returns the distance of every copy from the nearest of `ends`, or to it if the search is backward.
    ///
    /// No path goes back in time, so Dijkstra's algorithm runs in one snapshot after another, starting from the labels
    /// that waiting has carried into it. It takes O(m log m) time for m contacts in the window. By Lemma 1 of the
    /// paper, these are the costs of shortest-fastest paths.
    pub(crate) fn search(
        graph: &TimeExpandedGraph,
        model: PathModel,
        ends: &[VertexCopyId],
        direction: Direction,
    ) -> Self {
        let mut labels = vec![UNREACHED; graph.copies().len()];
        for end in ends {
            labels[end.index()] = 0;
        }
        let mut frontier = DijkstraFrontier::default();
        direction.visit(graph.layers(), |(snapshot, copies)| {
            frontier.settle(snapshot, &mut labels[copies.clone()], pack(model.price(1, 0)), direction);
            for copy in copies {
                if labels[copy] != UNREACHED
                    && let Some((next, snapshots)) = graph.next_copy(VertexCopyId(copy as u32), direction)
                {
                    labels[next.index()] = labels[next.index()].min(labels[copy] + pack(model.price(0, snapshots)));
                }
            }
        });
        Self(labels)
    }

    pub(crate) fn at(&self, copy: VertexCopyId) -> Option<Distance> {
        let key = self.0[copy.index()];
        (key != UNREACHED).then_some(Distance { cost: (key >> 64) as u64, hops: (key >> 32) as u32, wait: key as u32 })
    }

    pub(crate) fn least(&self, copies: &[VertexCopyId]) -> Option<Distance> {
        copies.iter().filter_map(|&copy| self.at(copy)).min()
    }
}

/// Dijkstra's search within one snapshot. Every hop costs the same, so two sorted lists stand in for the heap.
#[derive(Default)]
struct DijkstraFrontier {
    /// The vertices that had a label before this snapshot was searched, with the nearest last.
    waiting: Vec<(PackedDistance, u32)>,
    /// The vertices reached by a hop within this snapshot, with the nearest first.
    reached: Vec<u32>,
}

impl DijkstraFrontier {
    fn settle(
        &mut self,
        snapshot: &Snapshot,
        labels: &mut [PackedDistance],
        hop: PackedDistance,
        direction: Direction,
    ) {
        let Self { waiting, reached } = self;
        waiting.extend(labels.iter().copied().zip(0..).filter(|&(label, _)| label != UNREACHED));
        waiting.sort_unstable_by_key(|&(label, _)| std::cmp::Reverse(label));
        reached.clear();
        let mut next = 0;
        loop {
            let first_reached = reached.get(next).map_or(UNREACHED, |&index| labels[index as usize]);
            let index = match waiting.pop_if(|(label, _)| *label <= first_reached) {
                Some((label, index)) if label > labels[index as usize] => continue,
                Some((_, index)) => index,
                None if next == reached.len() => return,
                None => {
                    next += 1;
                    reached[next - 1]
                }
            };
            let offer = labels[index as usize] + hop;
            for &neighbour in snapshot.neighbours(index as usize, direction) {
                if offer < labels[neighbour as usize] {
                    labels[neighbour as usize] = offer;
                    reached.push(neighbour);
                }
            }
        }
    }
}
