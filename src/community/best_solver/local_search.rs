use super::neighbourhood::Neighbourhood;
use crate::community::scoring::{ScoredSet, SimdLanes, SolverContext};
use crate::network::VertexId;

/// Improves the best set by adding, dropping or swapping one connector, until no such move helps.
///
/// The query and its additions are taken as tried.
#[derive(Default)]
pub(super) struct LocalSearch {
    /// The set whose moves are being tried.
    centre: Vec<VertexId>,
    /// The sets still to score and add to. The centre gives the adds; without one connector, a drop and its swaps.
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
        // A connector may be a hub with too many neighbours for memory. That costs these moves, not the answer.
        if let Ok(neighbourhood) = Neighbourhood::<L>::new(context, &base) {
            best.replace_if_beaten(neighbourhood.scored());
            neighbourhood.offer_additions(context, best);
        }
        true
    }
}
