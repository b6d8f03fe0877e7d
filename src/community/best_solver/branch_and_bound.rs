//! The tree of the branch and bound, searched depth first.

use std::sync::Arc;

use super::bound_evaluator::Appraiser;
use super::candidate_pruning::Field;
use super::member_distances::Reach;
use super::single_additions::Base;
use crate::community::scoring::{Arena, Extent, Lanes, Problem, Scored};
use crate::network::{VertexId, sorted_set};

/// Dropped candidates lengthen the paths through the rest. When this share or less is left, bounding
/// again is likelier to pay than branching, and so is a smaller arena.
const WORTH_ANOTHER_LOOK: f64 = 0.8;

/// Every set made of the members and some of the candidates.
struct Node<L> {
    arena: Arc<Arena>,
    members: Vec<usize>,
    candidates: Vec<usize>,
    /// Kept from one look to the next while the members and the arena stay.
    inside: Option<Reach<L>>,
    has_offered_additions: bool,
    /// No set here that is yet to be scored, and could beat the best, scores less.
    bound: f64,
}

pub(super) struct Branching<L> {
    open: Vec<Node<L>>,
    /// The least bound of the nodes given up for want of memory.
    abandoned: Option<f64>,
    /// How many vertices it chooses among, and how many nodes it has bounded.
    pub(super) candidates: usize,
    pub(super) nodes: usize,
}

impl<L: Lanes> Branching<L> {
    /// The query, and its additions, must have been offered already.
    pub(super) fn new(problem: &mut Problem, candidates: &[VertexId], bound: f64) -> Self {
        let query = problem.query.clone();
        let root = (candidates.len() >= 2).then(|| Node::new(problem, &query, candidates, bound));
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
    pub(super) fn step(&mut self, problem: &mut Problem, best: &mut Scored) {
        let Some(mut node) = self.open.pop() else { return };
        if !node.arena.has_room_for(node.members.len()) {
            self.abandoned = Some(self.abandoned.map_or(node.bound, |bound| bound.min(node.bound)));
            return;
        }
        self.nodes += 1;
        let (kept, bound) = node.look(problem, best);
        if kept.len() < 2 {
            return;
        }
        let has_narrowed = kept.len() as f64 <= WORTH_ANOTHER_LOOK * node.candidates.len() as f64;
        node.bound = node.bound.max(bound);
        node.candidates = kept;
        if has_narrowed {
            self.open.push(node.compacted(problem));
            return;
        }
        let newcomer = node.candidates.remove(0);
        let with = Node {
            arena: Arc::clone(&node.arena),
            members: [&node.members[..], &[newcomer]].concat(),
            candidates: node.candidates.clone(),
            inside: None,
            has_offered_additions: false,
            bound: node.bound,
        };
        self.open.extend([node.compacted(problem), with]);
    }
}

impl<L: Lanes> Node<L> {
    /// In an arena of just these vertices.
    fn new(problem: &mut Problem, members: &[VertexId], candidates: &[VertexId], bound: f64) -> Self {
        let members = sorted_set(members);
        let arena = Arena::new(problem, &sorted_set(&[candidates, &members].concat()), Extent::Among);
        let (members, candidates) =
            (0..arena.vertices.len()).partition(|&vertex| members.binary_search(&arena.vertices[vertex]).is_ok());
        Self { arena: Arc::new(arena), members, candidates, inside: None, has_offered_additions: true, bound }
    }

    fn compacted(self, problem: &mut Problem) -> Self {
        if (self.members.len() + self.candidates.len()) as f64 > WORTH_ANOTHER_LOOK * self.arena.vertices.len() as f64 {
            return self;
        }
        let ids = |vertices: &[usize]| vertices.iter().map(|&vertex| self.arena.vertices[vertex]).collect::<Vec<_>>();
        Self::new(problem, &ids(&self.members), &ids(&self.candidates), self.bound)
    }

    /// The candidates that survive, the most promising first, and the bound on their sets.
    fn look(&mut self, problem: &mut Problem, best: &mut Scored) -> (Vec<usize>, f64) {
        let Self { arena, members, candidates, .. } = self;
        let inside = self.inside.take().unwrap_or_else(|| Reach::new(problem, arena, members, &[]));
        let anywhere = Reach::new(problem, arena, members, candidates).without_copies();
        let appraiser = Appraiser::new(problem, members, &inside, &anywhere);
        if !std::mem::replace(&mut self.has_offered_additions, true) {
            Base { arena, members, inside: &inside }.offer_additions(problem, &appraiser, candidates, best);
        }
        let mut field = Field::new(problem, &appraiser, best, candidates, &[]);
        field.share_credit(problem, &appraiser);
        self.inside = Some(inside.without_copies());
        (field.newcomers.iter().map(|newcomer| newcomer.vertex).collect(), field.bound)
    }
}
