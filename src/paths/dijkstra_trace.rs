//! The textbook form of Dijkstra's algorithm on the time-expanded graph, with every step recorded for display.
//!
//! `DistanceLabels::search` processes one snapshot at a time, which is faster but has no single frontier to draw. Both
//! use the same arcs. Under a rule on paths, a node is an arrival, and an arc is a wait with the hop that ends it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use serde::{Deserialize, Serialize};

use super::distance::Distance;
use super::path_model::PathModel;
use crate::network::{Direction, TimeExpandedGraph, VertexCopyId, VertexId, Window};
use crate::shared_sort::CollectByInserting;

/// A path found to a vertex copy. A copy is given as a vertex of type `V` and a snapshot's position.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FrontierEntry<V = usize> {
    pub(crate) copy: (V, usize),
    pub(crate) cost: f64,
    /// The previous copy on the path, or `None` for the dummy source.
    pub(crate) via: Option<(V, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct DijkstraStep<V = usize> {
    /// The copy that this step settles. It is `None` in the first step, which leaves the dummy source.
    pub(crate) settled: Option<FrontierEntry<V>>,
    /// The copies that this step reaches for the first time, or by a better path.
    pub(crate) offers: Vec<FrontierEntry<V>>,
}

/// Returns the steps of Dijkstra's algorithm, up to the one that settles a copy of `to` or empties the frontier. `name`
/// says how the steps refer to a vertex.
///
/// It takes O(m (h + log m)) time for m contacts in the window, because each arc is checked against the h hops of the
/// shortest-fastest path.
pub(crate) fn dijkstra_steps<V>(
    window: &Window,
    model: PathModel,
    (from, to): (VertexId, Option<VertexId>),
    name: impl Fn(VertexId) -> V,
) -> Vec<DijkstraStep<V>> {
    let graph = window.time_expanded();
    // Ties go to the path that is shown elsewhere, so that the search ends on that one.
    let path = to.and_then(|to| model.shortest_fastest_path(window, from, to)).map_or(Vec::new(), |path| path.steps);
    let is_on_path = |copy| {
        let (vertex, snapshot) = (graph.vertex(copy), graph.position(copy));
        if !model.rules().are_default() {
            let is_start = path.first().is_some_and(|step| (step.from, step.snapshot) == (vertex, snapshot));
            return is_start || path.iter().any(|step| (step.to, step.snapshot) == (vertex, snapshot));
        }
        let arrival = path.iter().find(|step| step.to == vertex).map(|step| step.snapshot);
        let departure = path.iter().find(|step| step.from == vertex).map(|step| step.snapshot);
        arrival
            .or(departure)
            .zip(departure.or(arrival))
            .is_some_and(|(since, until)| (since..=until).contains(&snapshot))
    };
    let named = |copy| (name(graph.vertex(copy)), graph.position(copy));
    let offer = |copy, distance: Distance, via: Option<VertexCopyId>| FrontierEntry {
        copy: named(copy),
        cost: distance.cost(),
        via: via.map(named),
    };

    let (mut best, mut frontier, mut steps) = (BTreeMap::new(), BinaryHeap::new(), Vec::new());
    let mut settled: Option<(VertexCopyId, Distance, Option<VertexCopyId>)> = None;
    let mut onward: Vec<_> = graph.copies_of(from).iter().map(|&copy| (copy, Distance::ZERO)).collect();
    loop {
        let via = settled.map(|(copy, ..)| copy);
        let mut offers = Vec::new();
        for (copy, distance) in onward.drain(..) {
            let rank = (distance, !(is_on_path(copy) && via.is_none_or(is_on_path)));
            if best.get(&copy).is_none_or(|&known| rank < known) {
                best.insert(copy, rank);
                frontier.push(Reverse((rank, copy, via)));
                offers.push(offer(copy, distance, via));
            }
        }
        steps.push(DijkstraStep { settled: settled.map(|(copy, distance, via)| offer(copy, distance, via)), offers });
        if via.is_some_and(|copy| Some(graph.vertex(copy)) == to) {
            return steps;
        }

        let next = std::iter::from_fn(|| frontier.pop()).find(|Reverse((rank, copy, _))| best[copy] == *rank);
        let Some(Reverse(((distance, _), copy, via))) = next else { return steps };
        settled = Some((copy, distance, via));
        if Some(graph.vertex(copy)) != to {
            let arcs = search_arcs(graph, model, copy, via.is_none());
            onward = arcs.into_iter().map(|(next, price)| (next, distance.then(price))).collect();
        }
    }
}

fn search_arcs(
    graph: &TimeExpandedGraph,
    model: PathModel,
    copy: VertexCopyId,
    is_start: bool,
) -> Vec<(VertexCopyId, Distance)> {
    if model.rules().are_default() {
        return model.arcs(graph, copy, Direction::Forward).collect();
    }
    let departures = if is_start { vec![(copy, Distance::ZERO)] } else { model.departures(graph, copy).collect() };
    let hops = |(departure, waiting): (_, Distance)| {
        graph.neighbours(departure, Direction::Forward).map(move |next| (next, waiting.then(model.price(1, 0))))
    };
    departures.into_iter().flat_map(hops).collect()
}

/// The copies that are settled after these steps, and those on the frontier, each with the best path to it.
pub(crate) fn replay_dijkstra(steps: &[DijkstraStep]) -> (Vec<FrontierEntry>, Vec<FrontierEntry>) {
    let settled: Vec<_> = steps.iter().filter_map(|step| step.settled).collect();
    let mut frontier: BTreeMap<_, _> =
        steps.iter().flat_map(|step| &step.offers).map(|&offer| (offer.copy, offer)).collect_by_inserting();
    for offer in &settled {
        frontier.remove(&offer.copy);
    }
    (settled, frontier.into_values().collect())
}
