//! The search for the best k connectors as a state machine: a good set first, then the proof, then the ties.

use super::chain_candidates::chain_candidates;
use super::connector_tree::{ConnectorNode, ConnectorTree, SearchGoal};
use crate::community::scoring::{FixedPointScore, LANES, ScoredSet, SolverContext, TOLERANCE};
use crate::community::separation::QueryCosts;
use crate::community::solver::DEFAULT_WORK;
use crate::community::solver_steps::{SolverResult, SolverSteps};
use crate::error::Result;
use crate::network::VertexId;

/// A greedy search with this limit comes first. It reads little of the window, and often reaches the floor.
const NEARBY_LIMIT: usize = 3;
/// The local search may do this much work, whatever the budget for the proof.
const LOCAL_SEARCH_WORK: u64 = DEFAULT_WORK;

/// One search for the best connectors. It returns the optimum if the budget allows a proof, and otherwise the best set
/// found and a lower bound.
pub(crate) struct ConnectorSearch {
    limit: usize,
    budget: u64,
    floor: FixedPointScore,
    best: ScoredSet,
    /// The vertices that could be in the optimum, or in a set that ties with it.
    candidates: Vec<VertexId>,
    stage: ConnectorStage,
    /// The search that the stage is running.
    tree: Option<ConnectorTree>,
    /// The count of work at which the stage must end.
    deadline: u64,
    lower_bound: f64,
}

#[derive(Clone)]
enum ConnectorStage {
    Starting,
    /// Building a set greedily, with up to this many connectors.
    Greedy(usize),
    /// Dropping each connector of this set in turn, with the rest of its path, and filling the room greedily.
    Improving {
        centre: Vec<VertexId>,
        tried: usize,
    },
    Proving,
    /// Looking for a set that ties and has fewer members than this.
    Shrinking(usize),
    BreakingTies,
}

impl ConnectorSearch {
    pub(crate) fn new(limit: usize, budget: u64) -> Self {
        Self {
            limit,
            budget,
            floor: FixedPointScore::default(),
            best: ScoredSet { members: Vec::new(), score: FixedPointScore::default() },
            candidates: Vec::new(),
            stage: ConnectorStage::Starting,
            tree: None,
            deadline: 0,
            lower_bound: 0.0,
        }
    }

    fn score_query_alone(&mut self, context: &mut SolverContext) {
        let members = context.query.clone();
        let costs = QueryCosts::through(context, &members);
        self.best = ScoredSet { members, score: costs.separation(context) };
        self.floor = costs.floor(context);
        self.lower_bound = self.floor.value();
    }

    fn connectors(&self, context: &SolverContext) -> Vec<VertexId> {
        self.best.members.iter().copied().filter(|member| context.query.binary_search(member).is_err()).collect()
    }

    fn is_at_floor(&self) -> bool {
        (self.best.score - self.floor).value() <= TOLERANCE
    }

    fn root(&self, context: &mut SolverContext, room: usize, goal: SearchGoal) -> ConnectorNode {
        let mut root = ConnectorNode::new(context, &context.query.clone(), &self.candidates, (room, goal));
        root.bound = self.lower_bound;
        root
    }

    fn begin(&mut self, stage: ConnectorStage, root: ConnectorNode) {
        (self.stage, self.tree) = (stage, Some(ConnectorTree::new(root)));
    }

    fn begin_greedy(&mut self, context: &mut SolverContext, limit: usize) -> Result<()> {
        self.candidates = chain_candidates(context, limit);
        let root = self.root(context, limit, SearchGoal::Greedy);
        // A node has a table of distances for each number of newcomers.
        root.subgraph()
            .check_room_for_tables(context.query.len(), context.query.len().next_multiple_of(LANES) * limit)?;
        self.begin(ConnectorStage::Greedy(limit), root);
        Ok(())
    }

    /// Keeps only the candidates that could match the best set, which every later stage then works with.
    fn narrow(&mut self, context: &mut SolverContext, limit: usize) {
        let mut root = self.root(context, limit, SearchGoal::FirstTie);
        root.bound_candidates(context, &mut self.best);
        self.candidates = root.candidate_ids();
        self.lower_bound = root.bound.min(self.best.score.value());
    }

    /// Starts the stage that follows the one that has ended. Returns whether the answer is proved, if none follows.
    fn advance(&mut self, context: &mut SolverContext) -> Result<Option<bool>> {
        self.best = without_idle(context, self.best.clone());
        let connectors = self.connectors(context);
        match self.stage.clone() {
            ConnectorStage::Starting => {
                self.score_query_alone(context);
                if self.is_at_floor() {
                    return Ok(Some(self.budget > 0));
                }
                self.begin_greedy(context, self.limit.min(NEARBY_LIMIT))?;
            }
            ConnectorStage::Greedy(limit) if limit < self.limit && !self.is_at_floor() => {
                self.begin_greedy(context, self.limit)?;
            }
            ConnectorStage::Greedy(limit) => {
                self.narrow(context, if self.is_at_floor() { connectors.len() } else { limit });
                self.deadline = context.work + LOCAL_SEARCH_WORK;
                self.stage = ConnectorStage::Improving { centre: self.best.members.clone(), tried: 0 };
            }
            ConnectorStage::Improving { centre, tried } => {
                let tried = if centre == self.best.members { tried } else { 0 };
                let is_worthwhile = context.work < self.deadline && !self.is_at_floor() && self.limit > 1;
                if let Some(&dropped) = connectors.get(tried).filter(|_| is_worthwhile) {
                    let root = self.root_without(context, dropped);
                    self.begin(ConnectorStage::Improving { centre: self.best.members.clone(), tried: tried + 1 }, root);
                } else if self.budget == 0 {
                    return Ok(Some(false));
                } else {
                    self.deadline = context.work.saturating_add(self.budget);
                    self.stage = ConnectorStage::Proving;
                    self.tree = (!self.is_at_floor())
                        .then(|| ConnectorTree::new(self.root(context, self.limit, SearchGoal::LessSeparation)));
                }
            }
            ConnectorStage::BreakingTies => return Ok(Some(true)),
            ConnectorStage::Shrinking(size) if size == connectors.len() => {
                let root = self.root(context, size, SearchGoal::FirstTie);
                self.begin(ConnectorStage::BreakingTies, root);
            }
            ConnectorStage::Proving | ConnectorStage::Shrinking(_) => {
                self.lower_bound = self.best.score.value();
                let Some(fewer) = connectors.len().checked_sub(1) else { return Ok(Some(true)) };
                let root = self.root(context, fewer, SearchGoal::AnyTie);
                self.begin(ConnectorStage::Shrinking(connectors.len()), root);
            }
        }
        Ok(None)
    }

    /// The node that refills the best set greedily, once `dropped` and those that it leaves idle are out.
    fn root_without(&self, context: &mut SolverContext, dropped: VertexId) -> ConnectorNode {
        let members: Vec<_> = self.best.members.iter().copied().filter(|&member| member != dropped).collect();
        let score = QueryCosts::through(context, &members).separation(context);
        let members = without_idle(context, ScoredSet { members, score }).members;
        let candidates: Vec<_> = self.candidates.iter().copied().filter(|&vertex| vertex != dropped).collect();
        let room = self.limit + context.query.len() - members.len();
        ConnectorNode::new(context, &members, &candidates, (room, SearchGoal::Greedy))
    }

    fn result(&self, context: &mut SolverContext, optimal: bool) -> SolverResult {
        let best = without_idle(context, self.best.clone());
        let lower_bound = if optimal { best.score.value() } else { self.lower_bound.min(best.score.value()) };
        SolverResult { best, lower_bound: Some(lower_bound), optimal }
    }
}

/// Drops each connector that the separation does not depend on.
fn without_idle(context: &mut SolverContext, mut set: ScoredSet) -> ScoredSet {
    for index in (0..set.members.len()).rev() {
        if context.query.binary_search(&set.members[index]).is_err() {
            let members = [&set.members[..index], &set.members[index + 1..]].concat();
            let score = QueryCosts::through(context, &members).separation(context);
            set.replace_if_beaten(ScoredSet { members, score });
        }
    }
    set
}

impl SolverSteps for ConnectorSearch {
    fn step(&mut self, context: &mut SolverContext) -> Result<Option<SolverResult>> {
        let Some((bound, tree)) = self.tree.as_mut().and_then(|tree| Some((tree.lower_bound()?, tree))) else {
            return Ok(self.advance(context)?.map(|optimal| self.result(context, optimal)));
        };
        match self.stage {
            ConnectorStage::Greedy(_) | ConnectorStage::Improving { .. } => tree.step(context, &mut self.best),
            _ if context.work < self.deadline => tree.step(context, &mut self.best),
            _ => {
                if matches!(self.stage, ConnectorStage::Proving) {
                    self.lower_bound = self.lower_bound.max(bound);
                }
                return Ok(Some(self.result(context, false)));
            }
        }
        Ok(None)
    }
}
