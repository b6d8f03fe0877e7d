//! Reuses the results from before contacts were added. This is sound because a result depends only on its window's
//! contacts, its query and the settings.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use serde::{Deserialize, Serialize};

use crate::community::Answer;
use crate::network::{Network, Snapshot, VertexId, sorted_set};
use crate::tracking::{MemberRole, WindowResult};

/// A hash of each snapshot's edges that does not depend on vertex ids. It has 53 bits, to fit a JavaScript number.
pub(super) fn fingerprints(network: &Network) -> Vec<u64> {
    let state = FixedState::default();
    let vertices: Vec<_> =
        network.vertices().map(|vertex| state.hash_one((network.name(vertex), network.title(vertex)))).collect();
    let fingerprint = |snapshot: &Snapshot| {
        let edges = snapshot
            .edges()
            .map(|(from, to)| state.hash_one((vertices[from.index()], vertices[to.index()], snapshot.is_directed())));
        edges.fold(0, u64::wrapping_add) >> 11
    };
    network.snapshots.iter().map(fingerprint).collect()
}

/// The results of the same query on an earlier version of the network.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct ResultCache {
    pub(crate) bins: Vec<i128>,
    pub(crate) fingerprints: Vec<u64>,
    /// The results from the first window on, as far as they were solved.
    pub(crate) results: Vec<WindowResult>,
}

impl ResultCache {
    /// For each snapshot of `network`, the cached result of the window that ends with it, if that window is unchanged.
    pub(crate) fn results_by_end(self, network: &Network, length: usize) -> Vec<Option<WindowResult>> {
        let mut results: Vec<_> = self.results.into_iter().map(Some).collect();
        let (mut run, mut before) = (0, None);
        let result = |(bin, fingerprint): (&i128, u64)| {
            let was_at =
                self.bins.binary_search(bin).ok().filter(|&position| self.fingerprints[position] == fingerprint);
            run = if was_at.is_some() && was_at == before.map(|before| before + 1) {
                run + 1
            } else {
                usize::from(was_at.is_some())
            };
            before = was_at;
            results.get_mut(was_at.filter(|_| run >= length)? + 1 - length)?.take()
        };
        network.axis.bins.iter().zip(fingerprints(network)).map(result).collect()
    }
}

/// Turns a cached result into an answer for the window that ends at `last`. Returns `None` unless the adaptive query
/// was the same then as it is now.
pub(super) fn cached_answer(
    result: &WindowResult,
    network: &Network,
    query: &[VertexId],
    last: usize,
) -> Option<Answer> {
    let query = Some(sorted_set(query))
        .filter(|query| result.query(network).is_ok_and(|known| sorted_set(&known) == *query))?;
    let outliers: Vec<_> =
        result.named(MemberRole::Outlier).into_iter().map(|name| network.lookup(name)).collect::<Option<_>>()?;
    let (members, outliers, first) =
        (sorted_set(&result.vertices(network).ok()?), sorted_set(&outliers), last + result.first - result.last);
    let WindowResult { edges, inefficiency, lower_bound, optimal, question, separation, .. } = *result;
    let scores =
        result.members.iter().filter_map(|member| Some((network.lookup(&member.name)?, member.score?))).collect();
    Some(Answer {
        first,
        last,
        query,
        members,
        outliers,
        edges,
        inefficiency,
        lower_bound,
        optimal,
        question,
        separation,
        floor: None,
        scores,
    })
}
