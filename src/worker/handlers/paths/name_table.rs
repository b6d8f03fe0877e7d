//! The names that a response about paths refers to by index.

use std::collections::BTreeMap;

use super::request_and_response::IndexedPath;
use crate::network::{Contact, Network, VertexId};
use crate::worker::handlers::member_paths::IndexedHop;

/// Gives each vertex that a `PathResponse` mentions an index into its `names`. The drawn rows come first.
pub(super) struct NameTable<'a> {
    pub(super) network: &'a Network,
    pub(super) places: BTreeMap<VertexId, usize>,
    pub(super) names: Vec<String>,
    rows: usize,
}

impl<'a> NameTable<'a> {
    pub(super) fn new(network: &'a Network, rows: &[VertexId]) -> Self {
        Self { network, places: rows.iter().copied().zip(0..).collect(), names: network.titles(rows), rows: rows.len() }
    }

    pub(super) fn index_of(&mut self, vertex: VertexId) -> usize {
        *self.places.entry(vertex).or_insert_with(|| {
            self.names.push(self.network.title(vertex).to_owned());
            self.names.len() - 1
        })
    }

    /// Returns `None` unless both ends of the contact have a row.
    pub(super) fn drawn(&self, contact: &Contact) -> Option<IndexedHop> {
        let row = |vertex| self.places.get(vertex).copied().filter(|&index| index < self.rows);
        Some(IndexedHop { from: row(&contact.from)?, to: row(&contact.to)?, snapshot: contact.snapshot })
    }

    pub(super) fn indexed_path(&mut self, chain: &[Contact]) -> IndexedPath {
        IndexedPath(
            chain
                .iter()
                .map(|hop| IndexedHop {
                    from: self.index_of(hop.from),
                    to: self.index_of(hop.to),
                    snapshot: hop.snapshot,
                })
                .collect(),
        )
    }
}
