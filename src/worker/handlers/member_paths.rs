//! The paths between the members of an answer, with vertices as indices into its list of members.

use serde::{Deserialize, Serialize};

use crate::community::pair_loss;
use crate::network::{VertexId, Window};
use crate::paths::{Distance, PathModel};
use crate::shared_sort::SharedSort;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MemberPairPath {
    pub(crate) from: usize,
    pub(crate) to: usize,
    /// Empty if there is no path.
    pub(crate) hops: Vec<IndexedHop>,
    pub(crate) wait: usize,
    pub(crate) cost: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct IndexedHop {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) snapshot: usize,
}

impl MemberPairPath {
    /// The `window` has only the contacts among the `members`.
    pub(super) fn new(window: &Window, model: PathModel, members: &[VertexId], [from, to]: [usize; 2]) -> Self {
        let path = model.shortest_fastest_path(window, members[from], members[to]);
        let distance = path.as_ref().map_or(Distance::ZERO, |path| path.distance);
        let index = |vertex| members.iter().position(|&member| member == vertex);
        let hops = path.iter().flat_map(|path| &path.steps).filter_map(|step| {
            Some(IndexedHop { from: index(step.from)?, to: index(step.to)?, snapshot: step.snapshot })
        });
        Self { from, to, hops: hops.collect(), wait: distance.wait(), cost: distance.cost() }
    }

    pub(crate) fn passes_through(&self, member: usize) -> bool {
        self.hops.iter().skip(1).any(|hop| hop.from == member)
    }
}

/// The ordered pairs of the `query` that the connectors bring closer, with those that gain most first.
pub(super) fn carried_pairs(
    window: &Window,
    model: PathModel,
    members: &[VertexId],
    query: &[VertexId],
) -> Vec<(usize, usize)> {
    let (among_query, mut gains) = (window.induced(query), Vec::new());
    let asked: Vec<_> = members.iter().copied().zip(0..).filter(|(member, _)| query.contains(member)).collect();
    for &(source, from) in &asked {
        let [alone, linked] = [&among_query, window].map(|window| model.distances_from(window, source));
        for &(target, to) in asked.iter().filter(|&&(target, _)| target != source) {
            gains.push((pair_loss(model, alone.to(target)) - pair_loss(model, linked.to(target)), (from, to)));
        }
    }
    gains.retain(|&(gain, _)| gain > 0.0);
    gains.shared_sort_by(|a, b| b.0.total_cmp(&a.0));
    gains.into_iter().map(|(_, pair)| pair).collect()
}
