//! The shortest-fastest path between two vertices (Definition 1 of the paper).

use std::collections::BTreeMap;

use super::alpha::Alpha;
use super::distance::Distance;
use super::distance_labels::DistanceLabels;
use super::path_model::PathModel;
use crate::network::{Contact, Direction, TimeExpandedGraph, VertexCopyId, VertexId, Window};

/// A time-respecting path: contacts in non-decreasing snapshot order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Path {
    /// Its hops, each starting where the one before ended.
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
        reconstruct_path(graph, self, graph.copies_of(from), &remaining)
    }
}

/// Traces the cheapest path from any of `starts`, which are copies of one vertex, to a target of the backward search
/// that gave `remaining`. Returns `None` if there is no such path.
pub(crate) fn reconstruct_path(
    graph: &TimeExpandedGraph,
    model: PathModel,
    starts: &[VertexCopyId],
    remaining: &DistanceLabels,
) -> Option<Path> {
    let distance = remaining.least(starts)?;
    let cheapest_arcs = |copy| {
        model
            .arcs(graph, copy, Direction::Forward)
            .filter(move |&(next, price)| remaining.at(next).map(|rest| price.then(rest)) == remaining.at(copy))
            .map(|(next, _)| next)
    };

    // Which vertex comes next can depend on when the path left, so all tied timings are followed at once. A stage maps
    // each copy of one vertex on the path to the earliest copy that leads to it.
    let mut stage: BTreeMap<VertexCopyId, VertexCopyId> =
        starts.iter().filter(|&&start| remaining.at(start) == Some(distance)).map(|&start| (start, start)).collect();
    let mut stages = Vec::new();
    for _ in 0..distance.hops {
        let mut hops = Vec::new();
        let mut waited_until = None;
        for &arrival in stage.keys() {
            // An earlier arrival that waited this long has already made these hops.
            let mut here = Some(arrival).filter(|&arrival| Some(arrival) > waited_until);
            while let Some(copy) = here.take() {
                waited_until = Some(copy);
                for next in cheapest_arcs(copy) {
                    if graph.vertex(next) == graph.vertex(copy) {
                        here = Some(next);
                    } else {
                        hops.push((next, arrival));
                    }
                }
            }
        }
        let vertex = hops.iter().map(|&(next, _)| graph.vertex(next)).min()?;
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
