//! Bounding the candidates within a few hops of a set, without searching the rest of the window. See "Staying near the
//! query" in `docs/method.md`.

use wide::f64x8;

use super::bound_evaluator::BoundEvaluator;
use super::candidate_pruning::{CandidateBoundTerms, CandidateSet};
use super::member_distances::MemberDistances;
use super::single_additions::BaseSet;
use crate::community::scoring::{
    CompactSubgraph, LANES, NO_PATH_COST, ScoredSet, SimdLanes, SolverContext, SubgraphExtent,
};
use crate::error::Result;
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::PathModel;

/// This index stands for every vertex beyond the radius.
const BEYOND_RADIUS: usize = usize::MAX;
/// Past this share of the window's copies, the next ring would cost about as much as the whole.
const LARGEST_SHARE: f64 = 0.15;
/// Beyond this radius, the least price of a vertex outside the neighbourhood hardly rises.
const LARGEST_RADIUS: u32 = 6;

/// The inefficiency of the sorted `set` with each of its neighbours added.
pub(crate) fn score_additions(window: &Window, model: PathModel, set: &[VertexId]) -> Result<Vec<(VertexId, f64)>> {
    let context = &mut SolverContext::new(window.clone(), model, set.to_vec());
    let Neighbourhood { subgraph, members, candidates, via_members, .. } = &Neighbourhood::<f64x8>::new(context, set)?;
    let scores = BaseSet { subgraph, members, via_members }.score_each(context, candidates);
    Ok(candidates.iter().zip(scores).map(|(&vertex, score)| (subgraph.vertices[vertex], score.value())).collect())
}

/// A set, and the candidates within some hops of it.
pub(super) struct Neighbourhood<L> {
    subgraph: CompactSubgraph,
    radius: u32,
    members: Vec<usize>,
    candidates: Vec<usize>,
    /// The vertices that were ruled out at a smaller radius, in id order.
    dropped: Vec<VertexId>,
    via_members: MemberDistances<L>,
    /// Lower bounds on the distances through all candidates. They are capped, because a path through the outermost
    /// ring, or beyond it, has more hops than the radius.
    optimistic: MemberDistances<L>,
    /// The least price of a vertex beyond the radius. It earns no credit, as it touches no member.
    outside_price: f64,
}

/// The vertices that could still be in a set that has two or more newcomers and beats the best.
pub(super) enum SurvivingCandidates<L> {
    /// Only these candidates survive, and no vertex further out.
    Only(Vec<VertexId>),
    /// Vertices further out are not yet ruled out, so this neighbourhood, one hop wider, is bounded next.
    Wider(Box<Neighbourhood<L>>),
    /// Every vertex of the window survives except these, which are in id order.
    AllBut(Vec<VertexId>),
}

impl<L: SimdLanes> Neighbourhood<L> {
    /// The sorted `set` and its neighbours.
    pub(super) fn new(context: &mut SolverContext, set: &[VertexId]) -> Result<Self> {
        let subgraph = CompactSubgraph::new(context, set, SubgraphExtent::Around);
        subgraph.check_room_for(set.len())?;
        Ok(Self::in_subgraph(context, subgraph, 1, set, set.len(), Vec::new()))
    }

    fn in_subgraph(
        context: &mut SolverContext,
        subgraph: CompactSubgraph,
        radius: u32,
        set: &[VertexId],
        core: usize,
        dropped: Vec<VertexId>,
    ) -> Self {
        let (members, inner): (Vec<_>, Vec<_>) =
            (0..core).partition(|&vertex| set.binary_search(&subgraph.vertices[vertex]).is_ok());
        let outer = (core..subgraph.vertices.len())
            .filter(|&vertex| dropped.binary_search(&subgraph.vertices[vertex]).is_err());
        let candidates = inner.iter().copied().chain(outer).collect();
        let via_members = MemberDistances::<L>::new(context, &subgraph, &members, &[]);
        let through_inner = (!inner.is_empty()).then(|| MemberDistances::new(context, &subgraph, &members, &inner));
        let MemberDistances { from_members, to_members, .. } = through_inner.as_ref().unwrap_or(&via_members);

        let is_active = |vertex| subgraph.copies_of(vertex).next().is_some();
        let mut caps = vec![L::splat(NO_PATH_COST); set.len().div_ceil(LANES)];
        let mut outside_price = set.len() as f64;
        for lane in (0..set.len()).filter(|&lane| is_active(members[lane])) {
            caps[lane / LANES].set(lane % LANES, f64::from(radius + 1) * context.hop);
            outside_price -= 1.0 / f64::from(radius + 1);
        }
        let [from_members, to_members] = [from_members, to_members].map(|table| {
            let mut table = table.rows_only();
            for vertex in (0..subgraph.vertices.len()).filter(|&vertex| is_active(vertex)) {
                table.row_mut(vertex).iter_mut().zip(&caps).for_each(|(cost, &cap)| *cost = cost.least(cap));
            }
            table
        });
        let optimistic = MemberDistances { score: from_members.score(context, &members), from_members, to_members };
        Self { subgraph, radius, members, candidates, dropped, via_members, optimistic, outside_price }
    }

    pub(super) fn scored(&self) -> ScoredSet {
        ScoredSet { members: self.ids(self.members.iter().copied()), score: self.via_members.score }
    }

    /// The radius, and the number of candidates within it.
    pub(super) fn size(&self) -> (u32, usize) {
        (self.radius, self.candidates.len())
    }

    /// Replaces `best` if the set with one neighbour added beats it. Any other vertex would only add pairs with no
    /// path.
    pub(super) fn try_single_additions(&self, context: &mut SolverContext, best: &mut ScoredSet) {
        let evaluator = BoundEvaluator::new(context, &self.members, &self.via_members, &self.optimistic);
        let base = BaseSet { subgraph: &self.subgraph, members: &self.members, via_members: &self.via_members };
        base.try_single_additions(context, &evaluator, &self.candidates, best);
    }

    /// The survivors, and a lower bound for the sets with two or more newcomers that could beat `best`.
    pub(super) fn survivors(&self, context: &mut SolverContext, best: &ScoredSet) -> (SurvivingCandidates<L>, f64) {
        let evaluator = BoundEvaluator::new(context, &self.members, &self.via_members, &self.optimistic);
        // Two placeholders stand for all vertices beyond the radius: a third would only raise the bounds.
        let outside_vertices = [CandidateBoundTerms::at_price(BEYOND_RADIUS, self.outside_price); 2];
        let mut candidate_set = CandidateSet::new(context, &evaluator, best, &self.candidates, &outside_vertices);
        let has_outside_vertices = |candidate_set: &CandidateSet| {
            candidate_set.newcomers.iter().any(|newcomer| newcomer.vertex == BEYOND_RADIUS)
        };
        if has_outside_vertices(&candidate_set) {
            candidate_set.share_credit(context, &evaluator);
        }
        let kept = self.ids(
            candidate_set.newcomers.iter().map(|newcomer| newcomer.vertex).filter(|&vertex| vertex != BEYOND_RADIUS),
        );
        (
            if has_outside_vertices(&candidate_set) {
                self.widened(context, &kept)
            } else {
                SurvivingCandidates::Only(kept)
            },
            candidate_set.bound,
        )
    }

    fn widened(&self, context: &mut SolverContext, kept: &[VertexId]) -> SurvivingCandidates<L> {
        let mut dropped = self.ids(self.candidates.iter().copied());
        dropped.retain(|vertex| kept.binary_search(vertex).is_err());
        let dropped = sorted_set(&[&dropped[..], &self.dropped].concat());
        if self.radius == LARGEST_RADIUS
            || self.subgraph.copy_count() as f64 > LARGEST_SHARE * context.window.copy_count() as f64
        {
            return SurvivingCandidates::AllBut(dropped);
        }
        let set = self.scored().members;
        let core = sorted_set(&[kept, &set].concat());
        let subgraph = CompactSubgraph::new(context, &core, SubgraphExtent::Around);
        if !subgraph.has_room_for(set.len()) {
            return SurvivingCandidates::AllBut(dropped);
        }
        SurvivingCandidates::Wider(Box::new(Self::in_subgraph(
            context,
            subgraph,
            self.radius + 1,
            &set,
            core.len(),
            dropped,
        )))
    }

    /// The ids of these vertices of the subgraph, in id order.
    fn ids(&self, vertices: impl Iterator<Item = usize>) -> Vec<VertexId> {
        sorted_set(&vertices.map(|vertex| self.subgraph.vertices[vertex]).collect::<Vec<_>>())
    }
}
