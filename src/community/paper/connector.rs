use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::steiner::SteinerSearch;
use crate::error::Result;
use crate::network::{VertexId, Window};
use crate::paths::Alpha;

/// A superset of the sorted `query` that joins it as far as time allows, in the fixed order.
///
/// It starts from the root whose tree reaches most of the query, then the cheapest. Each query vertex
/// still unreached adds its own whole tree.
pub(in crate::community) fn connector(
    window: &Window,
    alpha: Alpha,
    query: &[VertexId],
    depth: u8,
) -> Result<Vec<VertexId>> {
    let search = SteinerSearch::new(window, alpha, query, depth)?;
    let trees: Vec<_> = query.iter().map(|&root| search.tree(root)).collect();
    let best = trees.iter().min_by_key(|tree| (Reverse(tree.reached()), tree.price()));
    let mut members = BTreeSet::new();
    for tree in best.into_iter().chain(&trees) {
        if !members.contains(&tree.root) {
            members.extend(search.vertices(tree));
        }
    }
    Ok(members.into_iter().collect())
}
