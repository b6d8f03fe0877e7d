//! The first stage of the paper's Algorithm 1: joining Steiner trees into a set that connects the query.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::steiner_tree::SteinerSearch;
use crate::community::solver_trace::{TraceAction, TraceRecorder, TraceStep};
use crate::error::Result;
use crate::network::{VertexId, Window};
use crate::paths::PathModel;

pub(crate) struct TemporalConnector {
    pub(crate) members: Vec<VertexId>,
    /// The roots of the trees that the connector is made of.
    pub(crate) roots: Vec<VertexId>,
}

/// Returns a superset of the sorted `query`, in id order, that connects it as far as time-respecting paths allow.
///
/// It builds a Steiner tree from each query vertex, and starts from the one that reaches most of the query, and of
/// those the cheapest. Each query vertex still unreached adds its own whole tree. `SteinerSearch::tree` gives the
/// complexity.
pub(crate) fn temporal_connector(
    window: &Window,
    model: PathModel,
    query: &[VertexId],
    depth: u8,
    trace: &mut TraceRecorder,
) -> Result<TemporalConnector> {
    let search = SteinerSearch::new(window, model, query, depth)?;
    let trees: Vec<_> = query.iter().map(|&root| search.tree(root)).collect();
    for tree in &trees {
        trace.record(|| TraceStep {
            action: TraceAction::Tree {
                reached: tree.reached(),
                hops: tree.price().hops(),
                wait: tree.price().wait(),
                price: tree.price().cost(),
            },
            members: search.vertices(tree).into_iter().collect(),
            subjects: vec![tree.root],
            contacts: search
                .contacts(tree)
                .iter()
                .map(|contact| (contact.from, contact.to, contact.snapshot))
                .collect(),
        });
    }
    let best = trees.iter().min_by_key(|tree| (Reverse(tree.reached()), tree.price()));
    let (mut members, mut roots) = (BTreeSet::new(), Vec::new());
    for tree in best.into_iter().chain(&trees) {
        if !members.contains(&tree.root) {
            members.extend(search.vertices(tree));
            roots.push(tree.root);
        }
    }
    Ok(TemporalConnector { members: members.into_iter().collect(), roots })
}
