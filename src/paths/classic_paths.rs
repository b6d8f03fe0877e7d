//! The four classic optimal paths of temporal networks: earliest arrival, latest departure, fastest and shortest.

use serde::{Deserialize, Serialize};

use super::distance_labels::{DistanceLabels, PathStart};
use super::path_model::PathModel;
use super::shortest_fastest_path::{Path, reconstruct_path};
use crate::network::{Direction, VertexId, Window};

/// What makes a time-respecting path the best, in the classic literature on temporal networks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum PathCriterion {
    /// It reaches its target first. This is also called the foremost path.
    EarliestArrival,
    /// It leaves its source last.
    LatestDeparture,
    /// It has the least time between its first contact and its last.
    Fastest,
    /// It has the fewest hops.
    Shortest,
}

/// A path that the page can show in place of the shortest-fastest.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ComparisonPath {
    Classic(PathCriterion),
    /// The shortest-fastest path in the opposite direction.
    Back,
}

impl PathCriterion {
    pub(crate) const ALL: [Self; 4] = [Self::EarliestArrival, Self::LatestDeparture, Self::Fastest, Self::Shortest];
}

impl PathModel {
    /// The best time-respecting path by a classic criterion, or `None` if there is none.
    ///
    /// α does not affect the choice, only the cost reported. Ties go to fewer hops, then less waiting. It takes at most
    /// two searches of the time-expanded graph, and so O(m log m) time for m contacts in the window.
    pub fn classic_path(self, window: &Window, criterion: PathCriterion, from: VertexId, to: VertexId) -> Option<Path> {
        let (graph, by_hops) = (window.time_expanded(), self.counting_hops());
        let (starts, ends) = (graph.copies_of(from), graph.copies_of(to));
        let search = |copies, direction| DistanceLabels::search(graph, by_hops, copies, direction);
        let Path { steps, distance } = match criterion {
            PathCriterion::EarliestArrival if from != to => {
                let reached = search(starts, Direction::Forward);
                let first = ends.iter().position(|&end| reached.at(end).is_some())?;
                reconstruct_path(
                    graph,
                    by_hops,
                    PathStart::Leaving(starts),
                    &search(&ends[first..=first], Direction::Backward),
                )
            }
            PathCriterion::LatestDeparture if from != to => {
                let remaining = search(ends, Direction::Backward);
                let last = starts.iter().rposition(|&start| remaining.at(start).is_some())?;
                reconstruct_path(graph, by_hops, PathStart::Leaving(&starts[last..=last]), &remaining)
            }
            PathCriterion::Fastest => self.counting_waits().shortest_fastest_path(window, from, to),
            _ => by_hops.shortest_fastest_path(window, from, to),
        }?;
        Some(Path { steps, distance: self.price(distance.hops, distance.wait) })
    }
}
