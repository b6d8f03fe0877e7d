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
    /// Under a limit on waiting, the arrivals that a later and dearer one has not made useless.
    superseded: Vec<ArrivalCost>,
}

#[derive(Clone, Copy)]
struct ArrivalCost {
    cost: f64,
    position: usize,
    /// The index in `superseded` of the same vertex's arrival before this one, which is cheaper but expires sooner.
    earlier: Option<u32>,
}

/// The last useful arrival at a vertex. With no limit on waiting, that is the cheapest way to be there.
struct ArrivalLabel {
    vertex: VertexId,
    last: ArrivalCost,
    /// The vertex's index in the query, if it is in it.
    target: Option<usize>,
}

const NO_ARRIVAL: ArrivalCost = ArrivalCost { cost: NO_PATH_COST, position: 0, earlier: None };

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
        Self { context, arrival_times, label_numbers: vec![0; ids], labels: Vec::new(), superseded: Vec::new() }
    }

    /// Lowers the known `costs` from one query vertex to the others until they are the least.
    pub(super) fn lower(&mut self, source: usize, costs: &mut [f64]) {
        self.labels.drain(..).for_each(|label| self.label_numbers[label.vertex.index()] = 0);
        for (target, &vertex) in self.context.query.iter().enumerate() {
            self.labels.push(ArrivalLabel { vertex, last: NO_ARRIVAL, target: Some(target) });
            self.label_numbers[vertex.index()] = self.labels.len() as u32;
        }
        self.superseded.clear();
        costs[source] = 0.0;
        for (position, snapshot) in self.context.window.layers() {
            // Setting out late is free.
            self.labels[source].last = ArrivalCost { cost: 0.0, position: *position, earlier: None };
            self.settle(snapshot, *position, costs);
        }
    }

    fn cost_after_waiting(&self, arrival: ArrivalCost, position: usize) -> f64 {
        arrival.cost + self.context.wait * (position - arrival.position) as f64
    }

    /// The least cost of being at the label's vertex at `position`, by an arrival that has not expired.
    #[inline]
    fn cost_at(&self, label: &ArrivalLabel, position: usize) -> f64 {
        let arrivals =
            std::iter::successors(Some(label.last), |arrival| Some(self.superseded[arrival.earlier? as usize]));
        let in_time =
            arrivals.take_while(|arrival| !self.context.rules.is_too_long((position - arrival.position) as u32));
        in_time.last().map_or(NO_PATH_COST, |arrival| self.cost_after_waiting(arrival, position))
    }

    /// Records an arrival at the label with this index if it is of any use, and returns whether it is the cheapest way to
    /// be there.
    fn arrive(&mut self, index: usize, cost: f64, position: usize) -> bool {
        let (is_cheapest, last) = (cost < self.cost_at(&self.labels[index], position), self.labels[index].last);
        if is_cheapest {
            self.labels[index].last = ArrivalCost { cost, position, earlier: None };
        } else if self.context.rules.reward_returns() && (last.position < position || cost < last.cost) {
            let mut kept =
                std::iter::successors(Some(last), |arrival| Some(self.superseded[arrival.earlier? as usize]));
            let cheaper = kept.find(|&arrival| self.cost_after_waiting(arrival, position) < cost);
            let earlier = cheaper.map(|_| self.superseded.len() as u32);
            self.superseded.extend(cheaper);
            self.labels[index].last = ArrivalCost { cost, position, earlier };
        }
        is_cheapest
    }

    fn settle(&mut self, snapshot: &Snapshot, position: usize, costs: &mut [f64]) {
        let SolverContext { hop, wait, rules, .. } = *self.context;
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
        let cost_now = |label: &ArrivalLabel| self.cost_at(label, position);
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
            // With one hop a snapshot, a cheaper arrival in this one is of no use before the next.
            let label = &self.labels[self.label_numbers[present[index].index()] as usize - 1];
            if !rules.one_hop && cost > self.cost_at(label, position) {
                continue;
            }
            for &neighbour in snapshot.neighbours(index, Direction::Forward) {
                let (vertex, offer) = (present[neighbour as usize], cost + hop);
                let number = &mut self.label_numbers[vertex.index()];
                if *number == 0 {
                    self.labels.push(ArrivalLabel { vertex, last: NO_ARRIVAL, target: None });
                    *number = self.labels.len() as u32;
                }
                let label = *number as usize - 1;
                if self.arrive(label, offer, position) {
                    reached.extend((!rules.one_hop).then_some((offer, neighbour as usize)));
                    if let Some(target) = self.labels[label].target.filter(|&target| offer < costs[target]) {
                        costs[target] = offer;
                        limit = useful_below(costs);
                    }
                }
            }
        }
    }
}
