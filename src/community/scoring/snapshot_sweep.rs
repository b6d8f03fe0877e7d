//! Spreading the costs of eight members through a subgraph, one snapshot after another.

use std::ops::Range;

use super::compact_subgraph::CompactSubgraph;
use super::simd_lanes::{NO_PATH_COST, SimdLanes};
use super::solver_context::SolverContext;
use crate::network::Direction;
use crate::paths::PathRules;

pub(super) struct SnapshotSweep<'a, L> {
    subgraph: &'a CompactSubgraph,
    direction: Direction,
    rules: PathRules,
    hop: L,
    wait: f64,
    /// Whether each copy is passable and not in a queue.
    is_idle: Vec<bool>,
    queues: [Vec<u32>; 2],
    pub(super) work: usize,
}

impl<'a, L: SimdLanes> SnapshotSweep<'a, L> {
    pub(super) fn new(
        context: &SolverContext,
        subgraph: &'a CompactSubgraph,
        passable: &[bool],
        direction: Direction,
    ) -> Self {
        let longest_layer = subgraph.layers.iter().map(ExactSizeIterator::len).max().unwrap_or(0);
        Self {
            subgraph,
            direction,
            rules: context.rules,
            hop: L::splat(context.hop),
            wait: context.wait,
            is_idle: subgraph.copies.iter().map(|copy| passable[copy.vertex as usize]).collect(),
            queues: [vec![0; longest_layer + 1], vec![0; longest_layer + 1]],
            work: 0,
        }
    }

    /// Lowers the costs of being `ready` to leave each copy, and of having `arrived` at it. Under the default rules there
    /// are none of the second kind.
    pub(super) fn run(&mut self, ready: &mut [L], arrived: &mut [L]) {
        self.direction.visit(self.subgraph.layers.iter().cloned(), |layer| {
            if self.rules.are_default() {
                self.settle::<false>(ready, arrived, layer);
                return;
            }
            layer.clone().for_each(|copy| self.wait_from_arrivals(ready, arrived, copy));
            if self.rules.one_hop {
                self.hop_once(ready, arrived, layer);
            } else {
                self.settle::<true>(ready, arrived, layer);
            }
        });
    }

    fn waiting(&self, from: usize, to: usize) -> (u32, L) {
        let gap = self.subgraph.copies[to].time.abs_diff(self.subgraph.copies[from].time);
        (gap, L::splat(self.wait * f64::from(gap)))
    }

    fn wait_from_arrivals(&mut self, ready: &mut [L], arrived: &[L], copy: usize) {
        let mut label = if self.rules.one_hop { ready[copy] } else { ready[copy].least(arrived[copy]) };
        let mut earlier = self.subgraph.waits_from(copy, self.direction);
        while let Some((source, (gap, cost))) = earlier.map(|source| (source, self.waiting(source, copy))) {
            if self.rules.max_wait.is_none() {
                // With no limit, a path that has waited for the last copy may go on waiting.
                label = label.least(ready[source].least(arrived[source]) + cost);
            }
            if self.rules.max_wait.is_none_or(|limit| gap > limit) {
                break;
            }
            label = label.least(arrived[source] + cost);
            earlier = self.subgraph.waits_from(source, self.direction);
            self.work += 2;
        }
        ready[copy] = label;
    }

    fn hop_once(&mut self, ready: &[L], arrived: &mut [L], layer: Range<usize>) {
        for copy in layer.filter(|&copy| self.is_idle[copy] && ready[copy].any_below(L::splat(NO_PATH_COST))) {
            let (offer, neighbours) = (ready[copy] + self.hop, self.subgraph.neighbours(copy, self.direction));
            self.work += neighbours.len() + 6;
            neighbours.iter().for_each(|&head| arrived[head as usize] = arrived[head as usize].least(offer));
        }
    }

    /// Carries the labels into one snapshot, then spreads them along its contacts until none improves.
    /// The lanes disagree on which copy is nearest, so there is no Dijkstra's order to follow.
    fn settle<const HAS_LIMIT: bool>(&mut self, labels: &mut [L], arrived: &mut [L], layer: Range<usize>) {
        let (starts, heads) = self.subgraph.arcs(self.direction);
        let [current, next] = &mut self.queues;
        let (mut current, mut next) = (&mut current[..], &mut next[..]);
        let is_idle = &mut self.is_idle[..labels.len()];
        let mut queued = 0;
        for copy in layer {
            if !HAS_LIMIT && let Some(source) = self.subgraph.waits_from(copy, self.direction) {
                let gap = self.subgraph.copies[copy].time.abs_diff(self.subgraph.copies[source].time);
                labels[copy] = labels[copy].least(labels[source] + L::splat(self.wait * f64::from(gap)));
            }
            let is_due = is_idle[copy] & labels[copy].any_below(L::splat(NO_PATH_COST));
            current[queued] = copy as u32;
            queued += usize::from(is_due);
            is_idle[copy] ^= is_due;
        }
        while queued > 0 {
            let mut requeued = 0;
            for &copy in &current[..queued] {
                let copy = copy as usize;
                is_idle[copy] = true;
                let offer = labels[copy] + self.hop;
                let neighbours = &heads[starts[copy] as usize..starts[copy + 1] as usize];
                self.work += neighbours.len() + 6;
                // The processor cannot predict whether a label improves, so nothing here branches on it.
                for &head in neighbours {
                    let (label, is_idle) = (&mut labels[head as usize], &mut is_idle[head as usize]);
                    let is_due = *is_idle & offer.any_below(*label);
                    *label = label.least(offer);
                    next[requeued] = head;
                    requeued += usize::from(is_due);
                    *is_idle ^= is_due;
                    if HAS_LIMIT {
                        // A dearer arrival still counts, because it starts the clock again.
                        arrived[head as usize] = arrived[head as usize].least(offer);
                    }
                }
            }
            (current, next, queued) = (next, current, requeued);
        }
    }
}
