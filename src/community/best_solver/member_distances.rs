//! The distances to and from a set's members, from which the bounds are computed.

use crate::community::scoring::{CompactSubgraph, DistanceTable, FixedPointScore, SimdLanes, SolverContext};
use crate::network::Direction;

/// The costs between a set's members and every vertex of a subgraph, in both directions.
pub(super) struct MemberDistances<L> {
    pub(super) from_members: DistanceTable<L>,
    pub(super) to_members: DistanceTable<L>,
    /// The members' inefficiency at these costs.
    pub(super) score: FixedPointScore,
}

impl<L: SimdLanes> MemberDistances<L> {
    /// Searches along paths that pass only through the members and `others`.
    pub(super) fn new(
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        members: &[usize],
        others: &[usize],
    ) -> Self {
        let mut passable = vec![false; subgraph.vertices.len()];
        members.iter().chain(others).for_each(|&vertex| passable[vertex] = true);
        let [from_members, to_members] = [Direction::Forward, Direction::Backward]
            .map(|direction| DistanceTable::search(context, subgraph, members, &passable, direction));
        let score = from_members.score(context, members);
        Self { from_members, to_members, score }
    }

    /// The distances for `members`, given these for all of them but the last, which was one of the `others` then. The
    /// same vertices are passable as before, so only that member needs a search.
    pub(super) fn with_last_member(
        &self,
        context: &mut SolverContext,
        subgraph: &CompactSubgraph,
        members: &[usize],
        others: &[usize],
    ) -> Self {
        let (earlier, last) = members.split_at(members.len() - 1);
        let added = Self::new(context, subgraph, last, &[earlier, others].concat());
        let from_members = self.from_members.rows_with_member(context, earlier.len(), &added.from_members);
        let to_members = self.to_members.rows_with_member(context, earlier.len(), &added.to_members);
        Self { score: from_members.score(context, members), from_members, to_members }
    }

    pub(super) fn without_copies(self) -> Self {
        Self { from_members: self.from_members.without_copies(), to_members: self.to_members.without_copies(), ..self }
    }
}
