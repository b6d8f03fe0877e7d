//! Suggests a query and a window for data that comes without them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::vertex_search::VertexSearchIndex;
use crate::network::{Direction, Network, VertexId, sorted_set};
use crate::shared_sort::SharedSort;

const SHORTEST_WINDOW: usize = 3;
const LONGEST_WINDOW: usize = 30;
const QUERY_SIZE: usize = 5;
/// How many of the hub's busiest contacts are looked at.
const SHORT_LIST: usize = 80;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SuggestedQuery {
    pub(crate) query: Vec<String>,
    pub(crate) window_length: usize,
    /// The index of the window that shows the query best.
    pub(crate) window: usize,
}

impl SuggestedQuery {
    /// Picks busy vertices that all meet one hub but not each other, so that the answer has a connector to show.
    pub(crate) fn new(network: &Network, search_index: &VertexSearchIndex) -> Self {
        let window_length = window_length(network);
        let degrees = network.snapshots.iter().enumerate().flat_map(|(position, snapshot)| {
            let degree = move |index| {
                snapshot
                    .neighbours(index, Direction::Forward)
                    .len()
                    .max(snapshot.neighbours(index, Direction::Backward).len())
            };
            snapshot
                .vertices()
                .iter()
                .enumerate()
                .map(move |(index, &vertex)| (Reverse(degree(index)), position, vertex))
        });
        let Some((_, position, hub)) = degrees.min() else { return Self { window_length, ..Self::default() } };
        let window = position.saturating_sub(window_length / 2).min(network.snapshots.len() - window_length);

        let mut partners = sorted_set(&network.snapshots[position].partners(hub).collect::<Vec<_>>());
        partners.shared_sort_by_key(|&partner| Reverse(search_index.contact_count(partner)));
        partners.truncate(SHORT_LIST);
        let snapshots = &network.snapshots[window..window + window_length];
        let meets = |vertex, query: &[VertexId]| {
            snapshots.iter().any(|snapshot| snapshot.partners(vertex).any(|partner| query.contains(&partner)))
        };
        let mut query = Vec::new();
        for &partner in &partners {
            if query.len() < QUERY_SIZE && !meets(partner, &query) {
                query.push(partner);
            }
        }
        // If the hub's contacts all meet each other, any few will do.
        for vertex in partners.into_iter().chain([hub]) {
            if query.len() < 3 && !query.contains(&vertex) {
                query.push(vertex);
            }
        }
        Self { query: network.titles(&query), window_length, window }
    }
}

/// A length at which the average vertex has a contact in a window, but which leaves most of the time to slide through.
fn window_length(network: &Network) -> usize {
    let snapshots = network.snapshots.len();
    let needed =
        (network.vertices().len() as f64 / 2.0 * snapshots as f64 / network.edge_count() as f64).ceil() as usize;
    needed.min(snapshots / 4).clamp(SHORTEST_WINDOW, LONGEST_WINDOW).min(snapshots)
}
