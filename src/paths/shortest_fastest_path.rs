//! The shortest-fastest path between two vertices (Definition 1 of the paper).

use std::collections::BTreeMap;

use super::alpha::Alpha;
use super::distance::Distance;
use super::distance_labels::{DistanceLabels, PathStart};
use super::path_model::PathModel;
use crate::network::{Contact, Direction, TimeExpandedGraph, VertexCopyId, VertexId, Window};

/// A time-respecting path: contacts in non-decreasing snapshot order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Path {
    /// Its hops, each starting where the one before ended. Under a limit on waiting, it may return to a vertex.
    pub steps: Vec<Contact>,
    /// Its cost.
    pub distance: Distance,
}

/// [`PathModel::shortest_fastest_path`] in the paper's model at this α.
///
/// ```
/// # let network = throughline::Network::read("a,b,1\nb,c,3".as_bytes())?;
/// let (a, c) = (network.vertex("a")?, network.vertex("c")?);
/// let path = throughline::shortest_fastest_path(&network.window(0..=2)?, "0.5".parse()?, a, c);
/// assert_eq!(path.map(|path| (path.distance.hops(), path.distance.wait())), Some((2, 2)));
/// # Ok::<(), throughline::Error>(())
/// ```
pub fn shortest_fastest_path(window: &Window, alpha: Alpha, from: VertexId, to: VertexId) -> Option<Path> {
    PathModel::new(alpha).shortest_fastest_path(window, from, to)
}

impl PathModel {
    /// The cheapest time-respecting path between two vertices (Definition 1 of the paper), or `None` if there is none.
    ///
    /// Ties go to fewer hops, then less waiting, then the first sequence of vertices in id order, then the earliest
    /// snapshots. It is a shortest path in the time-expanded graph (Section IV-A and Lemma 1), and takes O(m log m)
    /// time for m contacts in the window.
    pub fn shortest_fastest_path(self, window: &Window, from: VertexId, to: VertexId) -> Option<Path> {
        if from == to {
            return Some(Path { steps: Vec::new(), distance: Distance::ZERO });
        }
        let graph = window.time_expanded();
        let remaining = DistanceLabels::search(graph, self, graph.copies_of(to), Direction::Backward);
        reconstruct_path(graph, self, PathStart::Leaving(graph.copies_of(from)), &remaining)
    }
}

/// Traces the cheapest path from `start` to a target of the backward search that gave `remaining`. Returns `None` if
/// there is no such path.
pub(crate) fn reconstruct_path(
    graph: &TimeExpandedGraph,
    model: PathModel,
    start: PathStart,
    remaining: &DistanceLabels,
) -> Option<Path> {
    let (distance, hop) = (remaining.remaining_from(start)?, model.price(1, 0));
    let after = |arrival| remaining.remaining_from(PathStart::Arrived(arrival));
    // The copies that a hop from `copy` leads to, if a path that has `left` to pay can first pay for `waiting`.
    let cheapest_hops = |(copy, waiting): (VertexCopyId, Distance), left: Distance| {
        let is_cheapest =
            move |&next: &VertexCopyId| after(next).is_some_and(|rest| waiting.then(hop).then(rest) == left);
        let is_in_time = remaining.at(copy).is_some_and(|rest| waiting.then(rest) == left);
        is_in_time.then(|| graph.neighbours(copy, Direction::Forward).filter(is_cheapest)).into_iter().flatten()
    };

    // Which vertex comes next can depend on when the path left, so all tied timings are followed at once. A stage maps
    // each arrival at one vertex on the path to the earliest arrival that leads to it.
    let mut stage: BTreeMap<VertexCopyId, VertexCopyId> = match start {
        PathStart::Leaving(copies) => copies.iter().map(|&copy| (copy, copy)).collect(),
        PathStart::Arrived(copy) => [(copy, copy)].into(),
    };
    let mut stages = Vec::new();
    for taken in 0..distance.hops {
        let mut hops = Vec::new();
        // Of several entries for one copy a map keeps the last, which must be the earliest arrival.
        for &arrival in stage.keys().rev() {
            if taken == 0 && matches!(start, PathStart::Leaving(_)) {
                hops.extend(cheapest_hops((arrival, Distance::ZERO), distance).map(|next| (next, arrival)));
                continue;
            }
            let left = after(arrival)?;
            let departures = model.departures(graph, arrival).take_while(|(_, waiting)| waiting.wait <= left.wait);
            hops.extend(departures.flat_map(|departure| cheapest_hops(departure, left)).map(|next| (next, arrival)));
        }
        let tied = hops.iter().map(|&(next, _)| graph.vertex(next));
        let vertex = if model.prefers_last { tied.max() } else { tied.min() }?;
        let next_stage = hops.into_iter().filter(|&(next, _)| graph.vertex(next) == vertex).collect();
        stages.push(std::mem::replace(&mut stage, next_stage));
    }
    stages.push(stage);

    let mut arrival = *stages.last()?.keys().next()?;
    let mut steps = Vec::new();
    for stage in stages[1..].iter().rev() {
        let before = *stage.get(&arrival)?;
        steps.push(Contact {
            from: graph.vertex(before),
            to: graph.vertex(arrival),
            snapshot: graph.position(arrival),
        });
        arrival = before;
    }
    steps.reverse();
    Some(Path { steps, distance })
}
