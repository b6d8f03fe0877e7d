//! Finds groups of vertices by name, and those that a query holds whole.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::community::LARGEST_QUERY;
use crate::network::{Closeness, Network, TypedName, VertexId, folded};
use crate::shared_sort::SharedSort;

const MOST_MATCHES: usize = 4;

/// A group as the page needs it, to add it to the query or to show it as one chip.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct VertexGroup {
    pub(crate) name: String,
    pub(crate) size: usize,
    /// Its vertices. There are none if it is too large to be a query.
    pub(crate) members: Vec<String>,
}

struct IndexedGroup {
    folded_name: String,
    vertices: Vec<VertexId>,
}

pub(crate) struct GroupIndex(BTreeMap<String, IndexedGroup>);

impl GroupIndex {
    pub(super) fn new(network: &Network) -> Self {
        let mut groups: BTreeMap<&str, Vec<VertexId>> = BTreeMap::new();
        for (vertex, group) in network.vertices().filter_map(|vertex| Some((vertex, network.group(vertex)?))) {
            groups.entry(group).or_default().push(vertex);
        }
        let indexed =
            |(name, vertices): (&str, _)| (name.to_owned(), IndexedGroup { folded_name: folded(name), vertices });
        Self(groups.into_iter().map(indexed).collect())
    }

    /// The group with exactly this name.
    pub(crate) fn named(&self, network: &Network, name: &str) -> Option<VertexGroup> {
        let vertices = &self.0.get(name)?.vertices;
        let members = if vertices.len() > LARGEST_QUERY { Vec::new() } else { network.titles(vertices) };
        Some(VertexGroup { name: name.to_owned(), size: vertices.len(), members })
    }

    /// The names of the few groups that fit best, among those with a vertex that `is_wanted`.
    pub(super) fn fitting(&self, typed: &TypedName, is_wanted: impl Fn(VertexId) -> bool) -> Vec<(Closeness, &str)> {
        let mut fits: Vec<_> = (self.0.iter())
            .filter_map(|(name, IndexedGroup { folded_name, vertices })| {
                let closeness = typed.closeness(folded_name).or_else(|| typed.closeness_with_typo(folded_name))?;
                vertices.iter().any(|&vertex| is_wanted(vertex)).then_some((closeness, name.as_str()))
            })
            .collect();
        fits.shared_sort_by_key(|&(closeness, _)| std::cmp::Reverse(closeness));
        fits.truncate(MOST_MATCHES);
        fits
    }

    /// The groups of two or more whose vertices are all in `query`. Their members are spelled as in the query.
    pub(crate) fn whole_in(&self, network: &Network, query: &[String]) -> Vec<VertexGroup> {
        let mut asked: BTreeMap<&str, BTreeMap<VertexId, &String>> = BTreeMap::new();
        for (vertex, name) in query.iter().filter_map(|name| Some((network.lookup(name)?, name))) {
            network.group(vertex).and_then(|group| asked.entry(group).or_default().insert(vertex, name));
        }
        (asked.into_iter())
            .filter(|(group, members)| members.len() > 1 && members.len() == self.0[*group].vertices.len())
            .map(|(group, members)| VertexGroup {
                name: group.to_owned(),
                size: members.len(),
                members: members.into_values().cloned().collect(),
            })
            .collect()
    }
}
