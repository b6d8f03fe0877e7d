//! The vertices and pairs that are drawn: all of them, or in a large network the query's surroundings and the busiest.

use std::cmp::Reverse;

use super::force_layout::ForceLayout;
use super::pair_table::PairTable;
use crate::text::{counted, listed};

/// The most vertices and pairs that are drawn.
pub(super) const MOST_DRAWN: [usize; 2] = [20_000, 200_000];

#[derive(Debug, PartialEq)]
pub(super) struct DrawnPart {
    /// Vertex ids, in order.
    pub(super) vertices: Vec<usize>,
    /// Indices into the pair table, in order.
    pub(super) pairs: Vec<usize>,
}

impl DrawnPart {
    /// `is_asked` has an entry for every vertex of the network.
    pub(super) fn new(table: &PairTable, is_asked: &[bool], [most_vertices, most_pairs]: [usize; 2]) -> Self {
        let touches_query = |pair: usize| table.ends(pair).iter().any(|&end| is_asked[end]);
        let mut ranks: Vec<_> = is_asked.iter().map(|&is_asked| (is_asked, false, 0)).collect();
        for pair in 0..table.ends.len() {
            for end in table.ends(pair) {
                ranks[end].1 |= touches_query(pair);
                ranks[end].2 += table.snapshots(pair).len();
            }
        }
        let vertices = highest((0..is_asked.len()).collect(), most_vertices, |vertex| ranks[vertex]);
        let mut is_drawn = vec![false; is_asked.len()];
        vertices.iter().for_each(|&vertex| is_drawn[vertex] = true);
        let among = (0..table.ends.len()).filter(|&pair| table.ends(pair).iter().all(|&end| is_drawn[end]));
        // Among pairs that meet equally often, those of a quiet vertex stay, so that it is not left hanging.
        let rank = |pair| {
            let quieter = table.ends(pair).map(|end| ranks[end].2).into_iter().min();
            (touches_query(pair), table.snapshots(pair).len(), Reverse(quieter))
        };
        Self { vertices, pairs: highest(among.collect(), most_pairs, rank) }
    }

    pub(super) fn layout(&self, table: &PairTable) -> ForceLayout {
        let place = |vertex: usize| self.vertices.partition_point(|&other| other < vertex);
        let pairs: Vec<_> =
            self.pairs.iter().map(|&pair| (table.ends(pair).map(place), table.snapshots(pair).len())).collect();
        ForceLayout::new(self.vertices.len(), &pairs)
    }

    /// Says what is not drawn of a network with this many vertices, if anything.
    pub(super) fn left_out(&self, table: &PairTable, vertex_count: usize) -> String {
        let counts = [(vertex_count - self.vertices.len(), "vertex"), (table.ends.len() - self.pairs.len(), "pair")];
        let parts: Vec<_> =
            counts.iter().filter(|(count, _)| *count > 0).map(|&(count, noun)| counted(count, noun)).collect();
        match parts.is_empty() {
            true => String::new(),
            false => format!(
                "Only the busiest and the query’s surroundings are drawn. Left out, but counted: {}.",
                listed(&parts)
            ),
        }
    }
}

/// The `limit` items that rank highest, in their own order.
fn highest<K: Ord>(mut items: Vec<usize>, limit: usize, rank: impl Fn(usize) -> K) -> Vec<usize> {
    if items.len() > limit {
        items.select_nth_unstable_by_key(limit, |&item| (Reverse(rank(item)), item));
        items.truncate(limit);
        items.sort_unstable();
    }
    items
}
