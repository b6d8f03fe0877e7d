//! The branch and bound that proves the optimum. Its tree is searched depth first.

use std::sync::Arc;

use super::bound_evaluator::BoundEvaluator;
use super::candidate_pruning::CandidateSet;
use super::credit_shares::CreditShares;
use super::member_distances::MemberDistances;
use super::single_additions::BaseSet;
use crate::community::scoring::{CompactSubgraph, ScoredSet, SimdLanes, SolverContext, SubgraphExtent, later_twins};
use crate::network::{VertexId, sorted_set};

/// Dropping candidates lengthens the paths through the rest. When this share or less is left, bounding again is
/// likelier to pay than branching.
const REBOUND_SHARE: f64 = 0.6;
/// When this share or less of a subgraph's vertices is left, a smaller one is worth building.
const REBUILD_SHARE: f64 = 0.8;

/// A node of the search tree. It stands for every set made of the members and some of the candidates.
struct BranchNode<L> {
    subgraph: Arc<CompactSubgraph>,
    /// The query, and then the connectors in the order in which they were added.
    members: Vec<usize>,
    /// The most promising come first, once a bound has ranked them.
    candidates: Vec<usize>,
    /// The distances through the members alone. They are reused until the members or the subgraph change.
    via_members: Option<MemberDistances<L>>,
    /// The distances through the candidates, as the parent had them. Fewer candidates cannot shorten a path, so they
    /// are still lower bounds, and are reused until the subgraph changes.
    via_candidates: Option<Arc<MemberDistances<L>>>,
    /// The parent's shares, from which this node's are sought.
    shares: Option<CreditShares<L>>,
    /// Whether the last member has just joined. If so, `via_candidates` lacks it, and the sets with one more candidate
    /// are not yet scored.
    has_new_member: bool,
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
        let few = REBOUND_SHARE * node.candidates.len() as f64;
        node.bound_candidates(context, best);
        // Twins matter only to a node that is about to be split.
        if node.candidates.len() as f64 > few {
            node.drop_twins(context);
        }
        if node.candidates.len() < 2 {
            return;
        }
        if node.candidates.len() as f64 <= few {
            node.via_candidates = None;
            self.open.push(node.compacted(context));
            return;
        }
        let newcomer = node.candidates.remove(0);
        let with = BranchNode {
            subgraph: Arc::clone(&node.subgraph),
            members: [&node.members[..], &[newcomer]].concat(),
            candidates: node.candidates.clone(),
            via_members: None,
            via_candidates: node.via_candidates.clone(),
            shares: node.shares.as_ref().map(CreditShares::with_member),
            has_new_member: true,
            bound: node.bound,
        };
        self.open.extend([node.compacted(context), with]);
    }
}

impl<L: SimdLanes> BranchNode<L> {
    /// Builds a node with a subgraph of just these vertices. Both lists keep their order.
    fn new(context: &mut SolverContext, members: &[VertexId], candidates: &[VertexId], bound: f64) -> Self {
        let subgraph =
            CompactSubgraph::new(context, &sorted_set(&[candidates, members].concat()), SubgraphExtent::Among);
        let number = |id: &VertexId| subgraph.vertices.partition_point(|other| other < id);
        let sorted_members = sorted_set(members);
        Self {
            members: members.iter().map(number).collect(),
            candidates: candidates.iter().filter(|id| sorted_members.binary_search(id).is_err()).map(number).collect(),
            subgraph: Arc::new(subgraph),
            via_members: None,
            via_candidates: None,
            shares: None,
            has_new_member: false,
            bound,
        }
    }

    fn compacted(self, context: &mut SolverContext) -> Self {
        if (self.members.len() + self.candidates.len()) as f64 > REBUILD_SHARE * self.subgraph.vertices.len() as f64 {
            return self;
        }
        let ids =
            |vertices: &[usize]| vertices.iter().map(|&vertex| self.subgraph.vertices[vertex]).collect::<Vec<_>>();
        let compact = Self::new(context, &ids(&self.members), &ids(&self.candidates), self.bound);
        Self { shares: self.shares, ..compact }
    }

    /// Keeps the candidates that survive the bounds, and raises the node's bound to that of the sets that they form.
    fn bound_candidates(&mut self, context: &mut SolverContext, best: &mut ScoredSet) {
        let Self { subgraph, members, candidates, .. } = self;
        let has_new_member = std::mem::take(&mut self.has_new_member);
        let via_members =
            self.via_members.take().unwrap_or_else(|| MemberDistances::new(context, subgraph, members, &[]));
        let via_candidates = match self.via_candidates.take() {
            Some(known) if has_new_member => Arc::new(known.with_last_member(context, subgraph, members, candidates)),
            Some(known) => known,
            None => Arc::new(MemberDistances::new(context, subgraph, members, candidates).without_copies()),
        };
        let evaluator = BoundEvaluator::new(context, members, &via_members, &via_candidates);
        if has_new_member {
            BaseSet { subgraph, members, via_members: &via_members }
                .try_single_additions(context, &evaluator, candidates, best);
        }
        let (survivors, shares) = if let Some(inherited) = self.shares.take() {
            CandidateSet::inheriting(context, &evaluator, best, candidates, inherited)
        } else {
            let mut survivors = CandidateSet::new(context, &evaluator, best, candidates, &[]);
            let shares = survivors.share_credit(context, &evaluator);
            (survivors, shares)
        };
        self.candidates = survivors.newcomers.iter().map(|newcomer| newcomer.vertex).collect();
        self.bound = self.bound.max(survivors.bound);
        self.via_members = Some(via_members.without_copies());
        self.via_candidates = Some(via_candidates);
        self.shares = shares;
    }

    /// Keeps only the first of each class of twins, so that tied choices among them are not all tried.
    fn drop_twins(&mut self, context: &mut SolverContext) {
        let twins = later_twins(context, &self.subgraph, &self.members, &self.candidates);
        self.candidates.retain(|candidate| twins.binary_search(candidate).is_err());
    }
}
