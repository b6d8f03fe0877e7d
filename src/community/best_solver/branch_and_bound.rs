//! The branch and bound that proves the optimum. Its tree is searched depth first.

use std::sync::Arc;

use super::bound_evaluator::BoundEvaluator;
use super::candidate_pruning::CandidateSet;
use super::member_distances::MemberDistances;
use super::single_additions::BaseSet;
use crate::community::scoring::{CompactSubgraph, ScoredSet, SimdLanes, SolverContext, SubgraphExtent};
use crate::network::{VertexId, sorted_set};

/// Dropping candidates lengthens the paths through the rest. When this share or less is left, bounding again is
/// likelier to pay than branching, and a smaller subgraph is worth building.
const REBOUND_SHARE: f64 = 0.8;

/// A node of the search tree. It stands for every set made of the members and some of the candidates.
struct BranchNode<L> {
    subgraph: Arc<CompactSubgraph>,
    members: Vec<usize>,
    candidates: Vec<usize>,
    /// The distances through the members alone. They are reused until the members or the subgraph change.
    via_members: Option<MemberDistances<L>>,
    has_tried_additions: bool,
    /// A lower bound on the node's sets that are not yet scored and could beat the best.
    bound: f64,
}

/// Searches the sets made of the query and two or more candidates, by trying the most promising candidate in the set
/// and then out of it.
///
/// It leaves the optimum in `best`, or gives a lower bound if it is stopped early. With n candidates it bounds O(2ⁿ)
/// nodes at worst, and keeps O(n) open. See "The bounds" and "Complexity" in `docs/method.md`.
pub(super) struct BranchAndBound<L> {
    open: Vec<BranchNode<L>>,
    /// The least bound of the nodes given up for want of memory.
    abandoned: Option<f64>,
    /// How many vertices it chooses among, and how many nodes it has bounded.
    pub(super) candidates: usize,
    pub(super) nodes: usize,
}

impl<L: SimdLanes> BranchAndBound<L> {
    /// The query, alone and with each single vertex added, must already have been compared with the best set.
    pub(super) fn new(context: &mut SolverContext, candidates: &[VertexId], bound: f64) -> Self {
        let query = context.query.clone();
        let root = (candidates.len() >= 2).then(|| BranchNode::new(context, &query, candidates, bound));
        let candidates = root.as_ref().map_or(0, |root| root.candidates.len());
        Self { open: root.into_iter().collect(), abandoned: None, candidates, nodes: 0 }
    }

    pub(super) fn has_open_nodes(&self) -> bool {
        !self.open.is_empty()
    }

    /// The least bound of the nodes not closed; `None` once the proof is complete.
    pub(super) fn lower_bound(&self) -> Option<f64> {
        self.open.iter().map(|node| node.bound).chain(self.abandoned).reduce(f64::min)
    }

    /// Bounds one node, then closes it, narrows it or splits it.
    pub(super) fn step(&mut self, context: &mut SolverContext, best: &mut ScoredSet) {
        let Some(mut node) = self.open.pop() else { return };
        if !node.subgraph.has_room_for(node.members.len()) {
            self.abandoned = Some(self.abandoned.map_or(node.bound, |bound| bound.min(node.bound)));
            return;
        }
        self.nodes += 1;
        let (kept, bound) = node.bound_candidates(context, best);
        if kept.len() < 2 {
            return;
        }
        let has_narrowed = kept.len() as f64 <= REBOUND_SHARE * node.candidates.len() as f64;
        node.bound = node.bound.max(bound);
        node.candidates = kept;
        if has_narrowed {
            self.open.push(node.compacted(context));
            return;
        }
        let newcomer = node.candidates.remove(0);
        let with = BranchNode {
            subgraph: Arc::clone(&node.subgraph),
            members: [&node.members[..], &[newcomer]].concat(),
            candidates: node.candidates.clone(),
            via_members: None,
            has_tried_additions: false,
            bound: node.bound,
        };
        self.open.extend([node.compacted(context), with]);
    }
}

impl<L: SimdLanes> BranchNode<L> {
    /// Builds a node with a subgraph of just these vertices.
    fn new(context: &mut SolverContext, members: &[VertexId], candidates: &[VertexId], bound: f64) -> Self {
        let members = sorted_set(members);
        let subgraph =
            CompactSubgraph::new(context, &sorted_set(&[candidates, &members].concat()), SubgraphExtent::Among);
        let (members, candidates) =
            (0..subgraph.vertices.len()).partition(|&vertex| members.binary_search(&subgraph.vertices[vertex]).is_ok());
        Self { subgraph: Arc::new(subgraph), members, candidates, via_members: None, has_tried_additions: true, bound }
    }

    fn compacted(self, context: &mut SolverContext) -> Self {
        if (self.members.len() + self.candidates.len()) as f64 > REBOUND_SHARE * self.subgraph.vertices.len() as f64 {
            return self;
        }
        let ids =
            |vertices: &[usize]| vertices.iter().map(|&vertex| self.subgraph.vertices[vertex]).collect::<Vec<_>>();
        Self::new(context, &ids(&self.members), &ids(&self.candidates), self.bound)
    }

    /// Returns the candidates that survive, the most promising first, and a lower bound on the sets that they form.
    fn bound_candidates(&mut self, context: &mut SolverContext, best: &mut ScoredSet) -> (Vec<usize>, f64) {
        let Self { subgraph, members, candidates, .. } = self;
        let via_members =
            self.via_members.take().unwrap_or_else(|| MemberDistances::new(context, subgraph, members, &[]));
        let via_candidates = MemberDistances::new(context, subgraph, members, candidates).without_copies();
        let evaluator = BoundEvaluator::new(context, members, &via_members, &via_candidates);
        if !std::mem::replace(&mut self.has_tried_additions, true) {
            BaseSet { subgraph, members, via_members: &via_members }
                .try_single_additions(context, &evaluator, candidates, best);
        }
        let mut candidate_set = CandidateSet::new(context, &evaluator, best, candidates, &[]);
        candidate_set.share_credit(context, &evaluator);
        self.via_members = Some(via_members.without_copies());
        (candidate_set.newcomers.iter().map(|newcomer| newcomer.vertex).collect(), candidate_set.bound)
    }
}
