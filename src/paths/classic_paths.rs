//! The four kinds of best path that the literature on temporal networks knows.

use serde::{Deserialize, Serialize};

use super::distance_labels::DistanceLabels;
use super::path_model::Prices;
use super::shortest_fastest::{cheapest_path, reconstruct_path};
use crate::network::{Contact, Direction, VertexId, Window};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum PathCriterion {
    EarliestArrival,
    LatestDeparture,
    Fastest,
    Shortest,
}

/// A path to compare the shortest-fastest with.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ComparisonPath {
    Classic(PathCriterion),
    Back,
}

impl PathCriterion {
    pub(crate) const ALL: [Self; 4] = [Self::EarliestArrival, Self::LatestDeparture, Self::Fastest, Self::Shortest];

    /// Between two different vertices. Ties go as for the shortest-fastest path: to fewer hops, then less waiting.
    pub(crate) fn path(self, window: &Window, from: VertexId, to: VertexId) -> Option<Vec<Contact>> {
        let graph = window.time_expanded();
        let (starts, ends) = (graph.copies_of(from), graph.copies_of(to));
        let search = |copies, direction| DistanceLabels::search(graph, Prices::HOPS_ONLY, copies, direction);
        let path = match self {
            Self::EarliestArrival => {
                let reached = search(starts, Direction::Forward);
                let first = ends.iter().position(|&end| reached.at(end).is_some())?;
                reconstruct_path(graph, Prices::HOPS_ONLY, starts, &search(&ends[first..=first], Direction::Backward))
            }
            Self::LatestDeparture => {
                let remaining = search(ends, Direction::Backward);
                let last = starts.iter().rposition(|&start| remaining.at(start).is_some())?;
                reconstruct_path(graph, Prices::HOPS_ONLY, &starts[last..=last], &remaining)
            }
            Self::Fastest => cheapest_path(window, Prices::WAITING_ONLY, from, to),
            Self::Shortest => cheapest_path(window, Prices::HOPS_ONLY, from, to),
        };
        Some(path?.steps)
    }
}
