//! The local search that finds a good set before the proof begins.

use super::neighbourhood::Neighbourhood;
use crate::community::scoring::{ScoredSet, SimdLanes, SolverContext};
use crate::network::VertexId;

/// Improves the best set by adding, dropping or swapping one connector, until no such move helps.
///
/// It leaves a local optimum in `best`. The caller must already have tried the query, alone and with each single vertex
/// added. One round of moves takes O((k + 1) m (s² + log m)) time for k connectors, s members and m contacts around
/// them. See "The `best` solver" in `docs/method.md`.
#[derive(Default)]
pub(super) struct LocalSearch {
    /// The set whose moves are being tried.
    centre: Vec<VertexId>,
    /// The sets still to be scored, alone and with each neighbour added. The centre itself covers the additions. The
    /// centre without one connector covers dropping that connector, and swapping it.
    bases: Vec<Vec<VertexId>>,
}

impl LocalSearch {
    /// Tries one base. Returns false when none is left.
    pub(super) fn step<L: SimdLanes>(&mut self, context: &mut SolverContext, best: &mut ScoredSet) -> bool {
        if self.centre != best.members {
            self.centre.clone_from(&best.members);
            let connectors = best.members.iter().filter(|member| context.query.binary_search(member).is_err());
            let without = |dropped| best.members.iter().copied().filter(|member| member != dropped).collect();
            self.bases =
                connectors.map(without).chain([best.members.clone()]).filter(|base| *base != context.query).collect();
        }
        let Some(base) = self.bases.pop() else { return false };
        // A connector may be a hub with too many neighbours to fit in memory. Then these moves are skipped, and the
        // search goes on.
        if let Ok(neighbourhood) = Neighbourhood::<L>::new(context, &base) {
            best.replace_if_beaten(neighbourhood.scored());
            neighbourhood.try_single_additions(context, best);
        }
        true
    }
}
