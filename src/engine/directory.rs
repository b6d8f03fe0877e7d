//! Finding vertices for the query picker.

use std::cmp::Reverse;

use super::Matches;
use crate::network::{Direction, Network, Snapshot, VertexId};

const MOST_MATCHES: usize = 10;

pub(super) struct Directory {
    /// Each vertex's title in lower case, and then its id if that differs.
    lowercase_names: Vec<String>,
    contact_counts: Vec<u32>,
}

impl Directory {
    pub(super) fn new(network: &Network) -> Self {
        let mut contact_counts = vec![0; network.vertices().len()];
        for (from, to) in network.snapshots.iter().flat_map(Snapshot::edges) {
            contact_counts[from.index()] += 1;
            contact_counts[to.index()] += 1;
        }
        let searchable = |vertex| match (network.title(vertex), network.name(vertex)) {
            (title, id) if title == id => id.to_lowercase(),
            (title, id) => format!("{title}\n{id}").to_lowercase(),
        };
        Self { lowercase_names: network.vertices().map(searchable).collect(), contact_counts }
    }

    /// Vertices outside `query` whose names contain `text`: the closest names first, then the most frequent
    /// contacts of the query, then the busiest.
    pub(super) fn search(&self, network: &Network, text: String, query: &[String]) -> Matches {
        let query: Vec<_> = query.iter().filter_map(|name| network.find(name).ok()).collect();
        let with_query = contacts_with(network, &query);
        let wanted = text.trim().to_lowercase();
        let rank = |vertex: VertexId| {
            let name = &self.lowercase_names[vertex.index()];
            let closeness = [
                [network.title(vertex), network.name(vertex)].contains(&text.trim()),
                name.lines().any(|name| name == wanted),
                name.starts_with(&wanted),
            ];
            (Reverse((closeness, with_query[vertex.index()], self.contact_counts[vertex.index()])), vertex)
        };
        let is_match =
            |vertex: &VertexId| self.lowercase_names[vertex.index()].contains(&wanted) && !query.contains(vertex);
        let mut found: Vec<_> = network.vertices().filter(is_match).map(rank).collect();
        let total = found.len();
        if total > MOST_MATCHES {
            found.select_nth_unstable(MOST_MATCHES);
            found.truncate(MOST_MATCHES);
        }
        found.sort_unstable();
        Matches { names: found.iter().map(|&(_, vertex)| network.title(vertex).to_owned()).collect(), total, text }
    }
}

/// How many contacts each vertex has with the query, whichever way they point.
fn contacts_with(network: &Network, query: &[VertexId]) -> Vec<u32> {
    let mut counts = vec![0; network.vertices().len()];
    for snapshot in &network.snapshots {
        for place in query.iter().filter_map(|vertex| snapshot.vertices().binary_search(vertex).ok()) {
            for direction in [Direction::Forward, Direction::Backward] {
                for &neighbour in snapshot.neighbours(place, direction) {
                    counts[snapshot.vertices()[neighbour as usize].index()] += 1;
                }
            }
        }
    }
    counts
}
