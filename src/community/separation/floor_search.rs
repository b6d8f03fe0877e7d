//! The search for the costs between query vertices through the whole window.
//!
//! It is Dijkstra's algorithm, one snapshot after another. It follows a path only while that could still beat a known
//! cost, so it reads the query's surroundings and not the window.

use crate::community::scoring::{NO_PATH_COST, SolverContext};
use crate::network::{Direction, Snapshot, VertexId};

pub(super) struct FloorSearch<'a> {
    context: &'a SolverContext,
    /// For each query vertex, the positions of the snapshots in which a contact leads to it.
    arrival_times: Vec<Vec<usize>>,
    /// One more than each vertex's index in `labels`, or zero if it has not been reached.
    label_numbers: Vec<u32>,
    labels: Vec<ArrivalLabel>,
}

/// The cheapest known way to be at a vertex.
struct ArrivalLabel {
    vertex: VertexId,
    cost: f64,
    position: usize,
    /// The vertex's index in the query, if it is in it.
    target: Option<usize>,
}

impl<'a> FloorSearch<'a> {
    pub(super) fn new(context: &'a SolverContext) -> Self {
        let arrival_times = |vertex: &VertexId| {
            let is_entered = |snapshot: &Snapshot| {
                let index = snapshot.vertices().binary_search(vertex);
                index.is_ok_and(|index| !snapshot.neighbours(index, Direction::Backward).is_empty())
            };
            let layers = context.window.layers().iter();
            layers.filter(|(_, snapshot)| is_entered(snapshot)).map(|&(position, _)| position).collect()
        };
        let ids = context.window.id_limit().max(context.query.last().map_or(0, |vertex| vertex.index() + 1));
        let arrival_times = context.query.iter().map(arrival_times).collect();
        Self { context, arrival_times, label_numbers: vec![0; ids], labels: Vec::new() }
    }

    /// Lowers the known `costs` from one query vertex to the others until they are the least.
    pub(super) fn lower(&mut self, source: usize, costs: &mut [f64]) {
        self.labels.drain(..).for_each(|label| self.label_numbers[label.vertex.index()] = 0);
        for (target, &vertex) in self.context.query.iter().enumerate() {
            self.labels.push(ArrivalLabel { vertex, cost: NO_PATH_COST, position: 0, target: Some(target) });
            self.label_numbers[vertex.index()] = self.labels.len() as u32;
        }
        costs[source] = 0.0;
        for (position, snapshot) in self.context.window.layers() {
            // Setting out late is free.
            (self.labels[source].cost, self.labels[source].position) = (0.0, *position);
            self.settle(snapshot, *position, costs);
        }
    }

    fn settle(&mut self, snapshot: &Snapshot, position: usize, costs: &mut [f64]) {
        let SolverContext { hop, wait, .. } = *self.context;
        // Each target adds at least the wait for its next contact to a path that is under way now.
        let waits: Vec<_> = (self.arrival_times.iter())
            .map(|times| times.get(times.partition_point(|&time| time < position)))
            .map(|next| next.map_or(NO_PATH_COST, |next| wait * (next - position) as f64))
            .collect();
        let useful_below = |costs: &[f64]| costs.iter().zip(&waits).map(|(cost, wait)| cost - wait).fold(0.0, f64::max);
        let mut limit = useful_below(costs);
        if hop >= limit {
            return;
        }
        let cost_now = |label: &ArrivalLabel| label.cost + wait * (position - label.position) as f64;
        let present = snapshot.vertices();
        let seed = |index: usize, label: &ArrivalLabel| Some((cost_now(label), index));
        let mut waiting: Vec<_> = if present.len() < 4 * self.labels.len() {
            let label =
                |vertex: &VertexId| self.labels.get((self.label_numbers[vertex.index()] as usize).checked_sub(1)?);
            present.iter().enumerate().filter_map(|(index, vertex)| seed(index, label(vertex)?)).collect()
        } else {
            let useful = self.labels.iter().filter(|label| cost_now(label) + hop < limit);
            useful.filter_map(|label| seed(present.binary_search(&label.vertex).ok()?, label)).collect()
        };
        waiting.retain(|&(cost, _)| cost + hop < limit);
        waiting.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));

        // Every hop costs the same, so the vertices that are reached come in order, and two lists stand in for a heap.
        let mut reached = std::collections::VecDeque::<(f64, usize)>::new();
        loop {
            let nearest = reached.front().map_or(f64::INFINITY, |&(cost, _)| cost);
            let next = waiting.pop_if(|(cost, _)| *cost <= nearest).or_else(|| reached.pop_front());
            let Some((cost, index)) = next.filter(|&(cost, _)| cost + hop < limit) else { return };
            if cost > cost_now(&self.labels[self.label_numbers[present[index].index()] as usize - 1]) {
                continue;
            }
            for &neighbour in snapshot.neighbours(index, Direction::Forward) {
                let (vertex, offer) = (present[neighbour as usize], cost + hop);
                let number = &mut self.label_numbers[vertex.index()];
                if *number == 0 {
                    self.labels.push(ArrivalLabel { vertex, cost: NO_PATH_COST, position, target: None });
                    *number = self.labels.len() as u32;
                }
                let label = &mut self.labels[*number as usize - 1];
                if offer < cost_now(label) {
                    (label.cost, label.position) = (offer, position);
                    reached.push_back((offer, neighbour as usize));
                    if let Some(target) = label.target.filter(|&target| offer < costs[target]) {
                        costs[target] = offer;
                        limit = useful_below(costs);
                    }
                }
            }
        }
    }
}
