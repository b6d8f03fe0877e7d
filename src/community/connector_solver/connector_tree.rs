//! The branch and bound over sets of connectors. Its tree is searched depth first.

use std::sync::Arc;

use wide::f64x8;

use super::credit_bounds::CreditBounds;
use super::dominance::{Keeping, drop_dominated};
use super::path_gains::PathGains;
use crate::community::scoring::{CompactSubgraph, ScoredSet, SolverContext, SubgraphExtent, TOLERANCE};
use crate::network::{VertexId, sorted_set};

/// When this share of a subgraph's vertices is left, or less, a smaller one is worth building.
const COMPACTING_SHARE: f64 = 0.7;

/// What a search looks for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SearchGoal {
    /// A good set, by taking the candidate with the most credit each time and never turning back.
    Greedy,
    /// The least separation. Sets that only tie with the best are passed over.
    LessSeparation,
    /// Any set that ties with the best.
    AnyTie,
    /// Of the sets that tie with the best, the first in id order. No smaller set may tie.
    FirstTie,
}

/// A node of the search tree. It stands for every set made of the members and up to `room` of the candidates.
#[derive(Clone)]
pub(super) struct ConnectorNode {
    subgraph: Arc<CompactSubgraph>,
    members: Vec<usize>,
    candidates: Vec<usize>,
    room: usize,
    goal: SearchGoal,
    /// The members' separation and the candidates' credits. They stay valid while only candidates are dropped.
    credits: Option<(f64, CreditBounds)>,
    thresholds: Vec<f64x8>,
    /// In the search for the first tie, the sets that have the first candidate have been searched.
    has_tried_first: bool,
    /// A lower bound on the separation of the node's sets that could meet the goal.
    pub(super) bound: f64,
}

/// The open nodes of one search. With n candidates and room for k it has O(nᵏ) nodes at worst, and keeps O(k) open.
pub(super) struct ConnectorTree(Vec<ConnectorNode>);

impl ConnectorTree {
    pub(super) fn new(root: ConnectorNode) -> Self {
        Self(vec![root])
    }

    /// The least bound of the open nodes, or `None` once the search is complete.
    pub(super) fn lower_bound(&self) -> Option<f64> {
        self.0.iter().map(|node| node.bound).reduce(f64::min)
    }

    /// Bounds one node, then closes it, narrows it or splits it. A set that beats `best` replaces it.
    pub(super) fn step(&mut self, context: &mut SolverContext, best: &mut ScoredSet) {
        let Some(mut node) = self.0.pop() else { return };
        let (before, was_bounded) = (best.members.clone(), node.credits.is_some());
        node.bound_candidates(context, best);
        if node.goal == SearchGoal::AnyTie && best.members != before {
            return self.0.retain(|node| node.goal != SearchGoal::AnyTie);
        }
        if node.candidates.is_empty() {
            return;
        }
        if node.room > 1 && !node.has_tried_first && node.is_sparse() {
            return self.0.push(node.compacted(context));
        }
        match node.goal {
            SearchGoal::FirstTie => self.split_in_id_order(node, context, best),
            // The credit of a last newcomer is its exact gain, so the first is the best, unless a path may return to it.
            _ if node.room == 1 && !context.rules.reward_returns() || node.goal == SearchGoal::Greedy => {
                self.0.push(node.split_off(0, context, best))
            }
            _ => {
                let with = node.split_off(0, context, best);
                // With little room, the sets that have a candidate are searched faster than the rest are bounded again.
                if node.room > 2 && was_bounded {
                    node.credits = None;
                }
                self.0.extend([node, with]);
            }
        }
    }

    /// The first candidate is in the first tie if it is in any tie. The best set shows that it is, or a search must.
    fn split_in_id_order(&mut self, mut node: ConnectorNode, context: &mut SolverContext, best: &ScoredSet) {
        let Some((index, &first)) = node.candidates.iter().enumerate().min_by_key(|&(_, &vertex)| vertex) else {
            return;
        };
        let is_in_a_tie = best.members.binary_search(&node.subgraph.vertices[first]).is_ok();
        if is_in_a_tie {
            self.0.push(node.split_off(index, context, best));
        } else if std::mem::take(&mut node.has_tried_first) {
            node.split_off(index, context, best);
            self.0.push(node);
        } else {
            let with = ConnectorNode { goal: SearchGoal::AnyTie, ..node.clone().split_off(index, context, best) };
            self.0.extend([ConnectorNode { has_tried_first: true, ..node }, with]);
        }
    }
}

impl ConnectorNode {
    /// Builds a node with a subgraph of just these vertices.
    pub(super) fn new(
        context: &mut SolverContext,
        members: &[VertexId],
        candidates: &[VertexId],
        (room, goal): (usize, SearchGoal),
    ) -> Self {
        let members = sorted_set(members);
        let subgraph =
            CompactSubgraph::new(context, &sorted_set(&[candidates, &members].concat()), SubgraphExtent::Among);
        let (members, mut candidates) =
            (0..subgraph.vertices.len()).partition(|&vertex| members.binary_search(&subgraph.vertices[vertex]).is_ok());
        let keeping = if goal == SearchGoal::FirstTie { Keeping::First } else { Keeping::Either };
        drop_dominated(context, &subgraph, &mut candidates, keeping);
        Self {
            subgraph: Arc::new(subgraph),
            members,
            candidates,
            room,
            goal,
            credits: None,
            thresholds: Vec::new(),
            has_tried_first: false,
            bound: 0.0,
        }
    }

    pub(super) fn subgraph(&self) -> &CompactSubgraph {
        &self.subgraph
    }

    pub(super) fn candidate_ids(&self) -> Vec<VertexId> {
        self.ids(&self.candidates)
    }

    fn ids(&self, vertices: &[usize]) -> Vec<VertexId> {
        sorted_set(&vertices.iter().map(|&vertex| self.subgraph.vertices[vertex]).collect::<Vec<_>>())
    }

    fn is_sparse(&self) -> bool {
        (self.members.len() + self.candidates.len()) as f64 <= COMPACTING_SHARE * self.subgraph.vertices.len() as f64
    }

    fn compacted(self, context: &mut SolverContext) -> Self {
        let node = Self::new(context, &self.ids(&self.members), &self.candidate_ids(), (self.room, self.goal));
        Self { thresholds: self.thresholds, bound: self.bound, ..node }
    }

    /// What the newcomers must take off this separation to meet the goal. A tenth of the tolerance either way leaves
    /// room for the rounding in a bound.
    fn needed_gain(&self, separation: f64, best: &ScoredSet) -> f64 {
        match self.goal {
            SearchGoal::Greedy | SearchGoal::LessSeparation => separation - best.score.value() + 0.9 * TOLERANCE,
            SearchGoal::AnyTie | SearchGoal::FirstTie => separation - best.score.value() - 1.1 * TOLERANCE,
        }
    }

    /// Compares the members with `best`, and keeps the candidates that could meet the goal, the most promising first.
    pub(super) fn bound_candidates(&mut self, context: &mut SolverContext, best: &mut ScoredSet) {
        let (separation, mut credits) = self.credits.take().unwrap_or_else(|| self.credit_candidates(context, best));
        credits.prune(context, self.room, self.needed_gain(separation, best));
        self.candidates = credits.candidates.iter().map(|candidate| candidate.vertex).collect();
        self.bound = self.bound.max(separation - credits.greatest_gain(self.room));
        self.credits = Some((separation, credits));
    }

    fn credit_candidates(&mut self, context: &mut SolverContext, best: &mut ScoredSet) -> (f64, CreditBounds) {
        let subgraph = &*self.subgraph;
        let query: Vec<_> =
            context.query.iter().filter_map(|vertex| subgraph.vertices.binary_search(vertex).ok()).collect();
        let mut passable = vec![false; subgraph.vertices.len()];
        self.members.iter().for_each(|&member| passable[member] = true);
        let mut paths = PathGains::through_members(context, subgraph, &query, &passable);
        let score = paths.separation(context);
        best.replace_if_beaten(ScoredSet { members: self.ids(&self.members), score });
        if self.room == 0 {
            self.candidates.clear();
        }
        paths.allow(context, self.room.max(1), &self.candidates, &passable);
        let goal = (self.room, self.needed_gain(score.value(), best));
        let thresholds = (self.goal != SearchGoal::Greedy).then_some(&mut self.thresholds);
        (score.value(), CreditBounds::new(context, &paths, &self.candidates, goal, thresholds))
    }

    /// Takes out the candidate at this index, and returns the node of the sets that have it. This node must have been
    /// bounded.
    fn split_off(&mut self, index: usize, context: &mut SolverContext, best: &ScoredSet) -> Self {
        let newcomer = self.candidates.remove(index);
        let mut credits = self.credits.take();
        let mut with = Self { room: self.room - 1, has_tried_first: false, ..self.clone() };
        with.members.push(newcomer);
        if let Some((separation, credits)) = &mut credits {
            let mut inherited = credits.split_off(index);
            inherited.prune(context, with.room, self.needed_gain(*separation, best));
            with.candidates = inherited.candidates.iter().map(|candidate| candidate.vertex).collect();
        }
        self.credits = credits;
        if with.is_sparse() { with.compacted(context) } else { with }
    }
}
