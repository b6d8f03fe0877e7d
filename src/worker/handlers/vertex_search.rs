//! Searches for vertices and groups by name, for the lists under the vertex pickers.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::group_index::{GroupIndex, VertexGroup};
use super::name_index::NameIndex;
use crate::network::{Closeness, Network, Snapshot, TypedName, VertexId};

const MOST_MATCHES: usize = 10;

pub(crate) struct VertexSearchIndex {
    pub(super) names: NameIndex,
    pub(crate) groups: GroupIndex,
    contact_counts: Vec<u32>,
}

impl VertexSearchIndex {
    pub(crate) fn new(network: &Network) -> Self {
        let mut contact_counts = vec![0; network.vertices().len()];
        for (from, to) in network.snapshots.iter().flat_map(Snapshot::edges) {
            contact_counts[from.index()] += 1;
            contact_counts[to.index()] += 1;
        }
        Self { names: NameIndex::new(network), groups: GroupIndex::new(network), contact_counts }
    }

    pub(crate) fn contact_count(&self, vertex: VertexId) -> u32 {
        self.contact_counts[vertex.index()]
    }

    /// Vertices outside `query` whose titles or ids fit `text`: the closest names first, then the most frequent
    /// contacts of the query, then the busiest. A typo is forgiven only if no name fits without one.
    pub(crate) fn search(&self, network: &Network, text: String, query: &[String]) -> SearchMatches {
        let query: Vec<_> = query.iter().filter_map(|name| network.lookup(name)).collect();
        let (with_query, mut is_asked) = (contacts_with(network, &query), vec![false; network.vertices().len()]);
        query.iter().for_each(|vertex| is_asked[vertex.index()] = true);
        let (typed, exact) = (TypedName::new(&text), network.lookup(text.trim()));

        let mut fits: Vec<_> = match text.trim() {
            "" => network.vertices().map(|vertex| (Closeness::Inside, vertex)).collect(),
            // A name of nothing but punctuation has no word to search by.
            _ if typed.text().is_empty() => exact.map(|vertex| (Closeness::Same, vertex)).into_iter().collect(),
            _ => self.names.fitting(&typed).collect(),
        };
        let forgives_typo = fits.is_empty();
        if forgives_typo {
            fits = self.names.fitting_with_typo(&typed);
        }
        fits.retain(|(_, vertex)| !is_asked[vertex.index()]);
        let total = fits.len();
        let rank = |&(closeness, vertex): &(Closeness, VertexId)| {
            (
                Reverse((exact == Some(vertex), closeness, with_query[vertex.index()], self.contact_count(vertex))),
                vertex,
            )
        };
        let mut best = Vec::with_capacity(MOST_MATCHES + 1);
        for rank in fits.iter().map(rank) {
            if best.len() < MOST_MATCHES || best.last().is_some_and(|worst| rank < *worst) {
                best.insert(best.partition_point(|other| *other < rank), rank);
                best.truncate(MOST_MATCHES);
            }
        }

        let mut groups = self.groups.fitting(&typed, |vertex| !is_asked[vertex.index()]);
        groups.retain(|&(closeness, _)| forgives_typo || closeness > Closeness::Typo);
        let best_vertex = best.first().map(|(Reverse((_, closeness, ..)), _)| *closeness);
        SearchMatches {
            names: best.iter().map(|&(_, vertex)| network.title(vertex).to_owned()).collect(),
            total,
            are_groups_first: groups.first().is_some_and(|&(closeness, _)| closeness == Closeness::Same)
                && best_vertex < Some(Closeness::Same),
            groups: groups.into_iter().filter_map(|(_, name)| self.groups.named(network, name)).collect(),
            text,
        }
    }
}

/// How many contacts each vertex has with the query, whichever way they point.
fn contacts_with(network: &Network, query: &[VertexId]) -> Vec<u32> {
    let mut counts = vec![0; network.vertices().len()];
    for snapshot in &network.snapshots {
        query.iter().flat_map(|&vertex| snapshot.partners(vertex)).for_each(|partner| counts[partner.index()] += 1);
    }
    counts
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SearchMatches {
    pub(crate) text: String,
    /// The best few vertices.
    pub(crate) names: Vec<String>,
    /// How many vertices match.
    pub(crate) total: usize,
    pub(crate) groups: Vec<VertexGroup>,
    /// Whether the text is a group's name and no vertex's, so that Enter would add the group.
    pub(crate) are_groups_first: bool,
}
