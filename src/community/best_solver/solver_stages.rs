//! The `best` solver as a state machine: local search, narrowing, branch and bound, and the fallback for when the
//! budget runs out.

use super::branch_and_bound::BranchAndBound;
use super::local_search::LocalSearch;
use super::neighbourhood::{Neighbourhood, SurvivingCandidates};
use crate::community::paper_solver::PaperSolverSearch;
use crate::community::scoring::{ScoredSet, SimdLanes, SolverContext};
use crate::community::solver::DEFAULT_WORK;
use crate::community::solver_steps::{SolverResult, SolverSteps};
use crate::community::solver_trace::{ImprovementSource, RingOutcome, TraceAction, TraceStep};
use crate::error::Result;
use crate::network::VertexId;

/// Each of the two stages of local search may do this much work, whatever the budget for the proof.
const LOCAL_SEARCH_WORK: u64 = DEFAULT_WORK;

/// A trace names at most this many of the surviving candidates.
const MOST_TRACED: usize = 12;

/// One run of the `best` solver. It returns the optimum if the budget allows a proof, and otherwise the best set found
/// and a lower bound. The problem is NP-hard (Problem 2 of the paper), so a proof can take exponential time.
pub(crate) struct BestSolverSearch<L> {
    budget: u64,
    /// The current stage, and the best set so far. It is `None` before the first step.
    state: Option<(SolverStage<L>, ScoredSet)>,
    /// The count of work at which the stage must end.
    deadline: u64,
    lower_bound: f64,
}

enum SolverStage<L> {
    /// Finding a good set, so that the proof has little to do.
    Improving(LocalSearch, Box<Neighbourhood<L>>),
    /// Looking outward from the query, one hop (a *ring*) at a time, until the bounds rule out every vertex further
    /// away.
    Narrowing(Box<Neighbourhood<L>>),
    Proving(BranchAndBound<L>),
    /// The budget ran out. Only now can the paper's answer be the better one, so only now is it worth finding.
    RunningPaperSolver(PaperSolverSearch<L>),
    ImprovingAgain(LocalSearch),
}

impl<L: SimdLanes> BestSolverSearch<L> {
    pub(crate) fn new(budget: u64) -> Self {
        Self { budget, state: None, deadline: LOCAL_SEARCH_WORK, lower_bound: 0.0 }
    }

    /// Bounds the candidates within the current radius, and returns the stage that follows.
    fn narrow(
        neighbourhood: &Neighbourhood<L>,
        context: &mut SolverContext,
        best: &ScoredSet,
        lower_bound: &mut f64,
        may_go_on: bool,
    ) -> SolverStage<L> {
        let (survivors, bound) = neighbourhood.survivors(context, best);
        *lower_bound = lower_bound.max(bound);
        let mut record = |ring_outcome, left: &[VertexId]| {
            let (radius, candidates) = neighbourhood.size();
            context.trace.record(|| {
                TraceStep::new(TraceAction::Ring { radius, candidates, ring_outcome }, &best.members)
                    .about(&left[..left.len().min(MOST_TRACED)])
            });
        };
        let candidates = match survivors {
            _ if !may_go_on => {
                record(RingOutcome::OutOfBudget, &[]);
                return SolverStage::RunningPaperSolver(PaperSolverSearch::new(1));
            }
            SurvivingCandidates::Wider(wider) => {
                record(RingOutcome::Wider, &[]);
                return SolverStage::Narrowing(wider);
            }
            SurvivingCandidates::Only(candidates) => {
                record(RingOutcome::Closed(candidates.len()), &candidates);
                candidates
            }
            SurvivingCandidates::AllBut(dropped) => {
                let mut candidates = context.window.vertices();
                candidates.retain(|vertex| dropped.binary_search(vertex).is_err());
                record(
                    RingOutcome::Everyone(candidates.iter().filter(|vertex| !context.query.contains(vertex)).count()),
                    &[],
                );
                candidates
            }
        };
        SolverStage::Proving(BranchAndBound::new(context, &candidates, *lower_bound))
    }
}

impl<L: SimdLanes> SolverSteps for BestSolverSearch<L> {
    fn step(&mut self, context: &mut SolverContext) -> Result<Option<SolverResult>> {
        let Some((stage, before)) = self.state.as_ref().filter(|_| context.trace.is_on()) else {
            return self.advance(context);
        };
        let by = match stage {
            SolverStage::RunningPaperSolver(_) => ImprovementSource::Paper,
            SolverStage::Proving(_) => ImprovementSource::Branching,
            _ => ImprovementSource::LocalSearch,
        };
        let before = before.members.clone();
        let found = self.advance(context)?;
        if let Some((_, best)) = self.state.as_ref().filter(|(_, best)| best.members != before) {
            record_improvement(context, best, by);
        }
        if let Some(SolverResult { best, lower_bound: Some(lower_bound), optimal }) = &found {
            let action =
                TraceAction::BestAnswer { score: best.score.value(), lower_bound: *lower_bound, optimal: *optimal };
            context.trace.record(|| TraceStep::new(action, &best.members));
        }
        Ok(found)
    }
}

fn record_improvement(context: &mut SolverContext, best: &ScoredSet, by: ImprovementSource) {
    context.trace.record(|| TraceStep::new(TraceAction::Improved { score: best.score.value(), by }, &best.members));
}

impl<L: SimdLanes> BestSolverSearch<L> {
    fn advance(&mut self, context: &mut SolverContext) -> Result<Option<SolverResult>> {
        let Some((stage, best)) = &mut self.state else {
            let around_query = Neighbourhood::new(context, &context.query.clone())?;
            let mut best = around_query.scored();
            context
                .trace
                .record(|| TraceStep::new(TraceAction::QueryAlone { score: best.score.value() }, &best.members));
            around_query.try_single_additions(context, &mut best);
            if best.members.len() > context.query.len() {
                record_improvement(context, &best, ImprovementSource::Addition);
            }
            self.state = Some((SolverStage::Improving(LocalSearch::default(), Box::new(around_query)), best));
            return Ok(None);
        };
        let has_time = context.work < self.deadline;
        match stage {
            SolverStage::Improving(moves, around_query) => {
                if has_time && moves.step::<L>(context, best) {
                    return Ok(None);
                }
                context.trace.record(|| {
                    TraceStep::new(
                        TraceAction::LocalSearchEnded { score: best.score.value(), is_complete: has_time },
                        &best.members,
                    )
                });
                self.deadline = context.work + self.budget;
                *stage = Self::narrow(around_query, context, best, &mut self.lower_bound, self.budget > 0);
            }
            SolverStage::Narrowing(neighbourhood) => {
                *stage = Self::narrow(neighbourhood, context, best, &mut self.lower_bound, has_time)
            }
            SolverStage::Proving(tree) if has_time && tree.has_open_nodes() => tree.step(context, best),
            SolverStage::Proving(tree) => {
                if tree.nodes > 0 {
                    let (candidates, nodes, is_complete) = (tree.candidates, tree.nodes, tree.lower_bound().is_none());
                    context.trace.record(|| {
                        TraceStep::new(TraceAction::Branched { candidates, nodes, is_complete }, &best.members)
                    });
                }
                let Some(bound) = tree.lower_bound() else {
                    return Ok(Some(SolverResult {
                        best: best.clone(),
                        lower_bound: Some(best.score.value()),
                        optimal: true,
                    }));
                };
                self.lower_bound = bound;
                *stage = SolverStage::RunningPaperSolver(PaperSolverSearch::new(1));
            }
            SolverStage::RunningPaperSolver(paper) => {
                // The paper solver's steps stay out of this trace. A caller that wants them runs it separately.
                let trace = std::mem::take(&mut context.trace);
                let outcome = paper.step(context);
                context.trace = trace;
                match outcome {
                    Ok(None) => return Ok(None),
                    Ok(Some(found)) => best.replace_if_beaten(found.best),
                    // The paper solver was refused for lack of memory, so it has no answer to compare.
                    Err(_) => {}
                }
                self.deadline = context.work + LOCAL_SEARCH_WORK;
                *stage = SolverStage::ImprovingAgain(LocalSearch::default());
            }
            SolverStage::ImprovingAgain(moves) => {
                if !(has_time && moves.step::<L>(context, best)) {
                    let lower_bound = self.lower_bound.clamp(0.0, best.score.value());
                    return Ok(Some(SolverResult {
                        best: best.clone(),
                        lower_bound: Some(lower_bound),
                        optimal: false,
                    }));
                }
            }
        }
        Ok(None)
    }
}
