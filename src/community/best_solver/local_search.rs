use super::neighbourhood::Nearby;
use crate::community::scoring::{Lanes, Problem, Scored};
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
    pub(super) fn step<L: Lanes>(&mut self, problem: &mut Problem, best: &mut Scored) -> bool {
        if self.centre != best.members {
            self.centre.clone_from(&best.members);
            let connectors = best.members.iter().filter(|member| problem.query.binary_search(member).is_err());
            let without = |dropped| best.members.iter().copied().filter(|member| member != dropped).collect();
            self.bases =
                connectors.map(without).chain([best.members.clone()]).filter(|base| *base != problem.query).collect();
        }
        let Some(base) = self.bases.pop() else { return false };
        // A connector may be a hub with too many neighbours for memory. That costs these moves, not the answer.
        if let Ok(nearby) = Nearby::<L>::new(problem, &base) {
            best.replace_if_beaten(nearby.scored());
            nearby.offer_additions(problem, best);
        }
        true
    }
}
