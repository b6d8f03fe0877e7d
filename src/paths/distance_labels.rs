//! The shortest-path search on the time-expanded graph that underlies distances, paths and Steiner trees.

use super::distance::Distance;
use super::path_model::PathModel;
use crate::network::{Direction, Snapshot, TimeExpandedGraph, VertexCopyId};

/// The least distance between a set of copies and every copy of a window.
///
/// In a backward search, time runs the other way: a path *arrives* at a copy by the contact that it leaves it by.
#[derive(Clone, Debug)]
pub(crate) struct DistanceLabels {
    /// The cost of being at each copy, free to take one of its contacts.
    ready: Vec<PackedDistance>,
    /// The cost of arriving at each copy by one of its contacts. Under the default rules it is empty, because a path that
    /// has waited there can go on just as well.
    arrived: Vec<PackedDistance>,
}

/// Where a path, or the rest of one, begins.
#[derive(Clone, Copy)]
pub(crate) enum PathStart<'a> {
    /// Its first contact is one of those at these copies of one vertex.
    Leaving(&'a [VertexCopyId]),
    /// It goes on from an arrival at this copy, and may wait first.
    Arrived(VertexCopyId),
}

/// A [`Distance`] packed into one integer, which keeps its ordering and its addition.
type PackedDistance = u128;

const UNREACHED: PackedDistance = PackedDistance::MAX;

fn pack(Distance { cost, hops, wait }: Distance) -> PackedDistance {
    PackedDistance::from(cost) << 64 | PackedDistance::from(hops) << 32 | PackedDistance::from(wait)
}

fn unpack(key: PackedDistance) -> Option<Distance> {
    (key != UNREACHED).then_some(Distance { cost: (key >> 64) as u64, hops: (key >> 32) as u32, wait: key as u32 })
}

impl DistanceLabels {
    /// Returns the distance of every copy from the nearest of `ends`, or to it if the search is backward.
    pub(crate) fn search(
        graph: &TimeExpandedGraph,
        model: PathModel,
        ends: &[VertexCopyId],
        direction: Direction,
    ) -> Self {
        Self::search_from(graph, model, PathStart::Leaving(ends), direction)
    }

    /// No path goes back in time, so Dijkstra's algorithm runs in one snapshot after another, starting from the labels
    /// that waiting has carried into it. It takes O(m log m) time for m contacts in the window, and at worst O(m Δ) more
    /// under a limit of Δ on waiting. By Lemma 1 of the paper, these are the costs of shortest-fastest paths.
    pub(crate) fn search_from(
        graph: &TimeExpandedGraph,
        model: PathModel,
        start: PathStart,
        direction: Direction,
    ) -> Self {
        let (rules, copies) = (model.rules(), graph.copies().len());
        let arrived = if rules.are_default() { Vec::new() } else { vec![UNREACHED; copies] };
        let mut labels = Self { ready: vec![UNREACHED; copies], arrived };
        match start {
            PathStart::Leaving(ends) => ends.iter().for_each(|end| labels.ready[end.index()] = 0),
            PathStart::Arrived(copy) => {
                labels.ready[copy.index()] = if rules.one_hop { UNREACHED } else { 0 };
                labels.arrived.get_mut(copy.index()).into_iter().for_each(|label| *label = 0);
            }
        }
        if rules.are_default() {
            labels.spread_freely(graph, model, direction);
        } else {
            labels.spread_by_rules(graph, model, direction);
        }
        labels
    }

    fn spread_freely(&mut self, graph: &TimeExpandedGraph, model: PathModel, direction: Direction) {
        let (labels, mut frontier) = (&mut self.ready, DijkstraFrontier::default());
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
    }

    /// A wait always starts at an arrival, never at a copy that was only waited at, or waits could be chained past the
    /// limit.
    fn spread_by_rules(&mut self, graph: &TimeExpandedGraph, model: PathModel, direction: Direction) {
        let (hop, mut frontier) = (pack(model.price(1, 0)), DijkstraFrontier::default());
        // For each copy, the earlier arrival from which it is cheapest to wait for it.
        let mut waits_from = vec![None; self.ready.len()];
        direction.visit(graph.layers(), |(snapshot, copies)| {
            let (ready, arrived) = (&mut self.ready[copies.clone()], &mut self.arrived[copies.clone()]);
            if !model.rules().one_hop {
                frontier.settle(snapshot, ready, hop, direction);
            }
            for (index, &label) in ready.iter().enumerate().filter(|&(_, &label)| label != UNREACHED) {
                for &neighbour in snapshot.neighbours(index, direction) {
                    arrived[neighbour as usize] = arrived[neighbour as usize].min(label + hop);
                }
            }
            for copy in copies {
                if (self.arrived[copy] != UNREACHED || waits_from[copy].is_some())
                    && let Some((label, arrival, next)) =
                        self.cheapest_wait(graph, model, (VertexCopyId(copy as u32), waits_from[copy]), direction)
                {
                    self.ready[next.index()] = self.ready[next.index()].min(label);
                    waits_from[next.index()] = Some(arrival);
                }
            }
        });
    }

    /// The cost of waiting for the copy after `copy`, the arrival to wait from, and that next copy. `earlier` is the best
    /// arrival before `copy`, and only if that has expired are the others read again.
    fn cheapest_wait(
        &self,
        graph: &TimeExpandedGraph,
        model: PathModel,
        (copy, earlier): (VertexCopyId, Option<VertexCopyId>),
        direction: Direction,
    ) -> Option<(PackedDistance, VertexCopyId, VertexCopyId)> {
        let (next, _) = graph.next_copy(copy, direction)?;
        let gap = |arrival: VertexCopyId| graph.position(arrival).abs_diff(graph.position(next)) as u32;
        let is_in_time = |&arrival: &VertexCopyId| !model.rules().is_too_long(gap(arrival));
        let offer = |arrival: VertexCopyId| {
            let label = self.arrived[arrival.index()];
            (label != UNREACHED).then(|| (label + pack(model.price(0, gap(arrival))), arrival, next))
        };
        if earlier.as_ref().is_none_or(is_in_time) {
            return [copy].into_iter().filter(is_in_time).chain(earlier).filter_map(offer).min_by_key(|offer| offer.0);
        }
        let before = |&copy: &VertexCopyId| graph.next_copy(copy, direction.opposite()).map(|(before, _)| before);
        std::iter::successors(Some(copy), before).take_while(is_in_time).filter_map(offer).min_by_key(|offer| offer.0)
    }

    /// The cost of a path whose last contact ends at `copy`. Under the default rules it may also have waited there.
    pub(crate) fn at(&self, copy: VertexCopyId) -> Option<Distance> {
        unpack(*self.arrived.get(copy.index()).unwrap_or(&self.ready[copy.index()]))
    }

    pub(crate) fn least(&self, copies: &[VertexCopyId]) -> Option<Distance> {
        copies.iter().filter_map(|&copy| self.at(copy)).min()
    }

    /// After a backward search, the least cost of a path that begins in this way.
    pub(crate) fn remaining_from(&self, start: PathStart) -> Option<Distance> {
        match start {
            PathStart::Leaving(copies) => self.least(copies),
            PathStart::Arrived(copy) => unpack(self.ready[copy.index()]),
        }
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
