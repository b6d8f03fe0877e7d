use super::branch_and_bound::Branching;
use super::local_search::LocalSearch;
use super::neighbourhood::{Nearby, Survivors};
use crate::community::paper_solver::PaperSearch;
use crate::community::scoring::{Lanes, Problem, Scored};
use crate::community::solver::DEFAULT_WORK;
use crate::community::solver_steps::{Found, Steps};
use crate::community::solver_trace::{Act, Move, Outlook, TraceStep};
use crate::error::Result;
use crate::network::VertexId;

/// Each round of local search may take this much, whatever the budget for the proof.
const LOCAL_SEARCH_WORK: u64 = DEFAULT_WORK;

/// How many of the candidates left a trace names.
const MOST_TRACED: usize = 12;

pub(crate) struct BestSearch<L> {
    budget: u64,
    /// The stage in hand, and the best set so far. `None` before the first step.
    state: Option<(Stage<L>, Scored)>,
    /// The count of work at which the stage must end.
    deadline: u64,
    lower_bound: f64,
}

enum Stage<L> {
    /// Finding a good set, so that the proof has little to do.
    Improving(LocalSearch, Box<Nearby<L>>),
    /// Looking outward from the query, ring by ring, until nobody further out can matter.
    Narrowing(Box<Nearby<L>>),
    Proving(Branching<L>),
    /// The budget ran out. Only now can the paper's answer be the better one, so only now is it worth finding.
    Consulting(PaperSearch<L>),
    Polishing(LocalSearch),
}

impl<L: Lanes> BestSearch<L> {
    pub(crate) fn new(budget: u64) -> Self {
        Self { budget, state: None, deadline: LOCAL_SEARCH_WORK, lower_bound: 0.0 }
    }

    /// Bounds one ring, and gives the stage that follows.
    fn narrow(
        nearby: &Nearby<L>,
        problem: &mut Problem,
        best: &Scored,
        lower_bound: &mut f64,
        may_go_on: bool,
    ) -> Stage<L> {
        let (survivors, bound) = nearby.survivors(problem, best);
        *lower_bound = lower_bound.max(bound);
        let mut record = |outlook, left: &[VertexId]| {
            let (radius, candidates) = nearby.size();
            problem.trace.record(|| {
                TraceStep::new(Act::Ring { radius, candidates, outlook }, &best.members)
                    .about(&left[..left.len().min(MOST_TRACED)])
            });
        };
        let candidates = match survivors {
            _ if !may_go_on => {
                record(Outlook::OutOfBudget, &[]);
                return Stage::Consulting(PaperSearch::new(1));
            }
            Survivors::Wider(wider) => {
                record(Outlook::Wider, &[]);
                return Stage::Narrowing(wider);
            }
            Survivors::Only(candidates) => {
                record(Outlook::Closed(candidates.len()), &candidates);
                candidates
            }
            Survivors::AllBut(dropped) => {
                let mut candidates = problem.window.vertices();
                candidates.retain(|vertex| dropped.binary_search(vertex).is_err());
                record(
                    Outlook::Everyone(candidates.iter().filter(|vertex| !problem.query.contains(vertex)).count()),
                    &[],
                );
                candidates
            }
        };
        Stage::Proving(Branching::new(problem, &candidates, *lower_bound))
    }
}

impl<L: Lanes> Steps for BestSearch<L> {
    fn step(&mut self, problem: &mut Problem) -> Result<Option<Found>> {
        let Some((stage, before)) = self.state.as_ref().filter(|_| problem.trace.is_on()) else {
            return self.advance(problem);
        };
        let by = match stage {
            Stage::Consulting(_) => Move::Paper,
            Stage::Proving(_) => Move::Branching,
            _ => Move::LocalSearch,
        };
        let before = before.members.clone();
        let found = self.advance(problem)?;
        if let Some((_, best)) = self.state.as_ref().filter(|(_, best)| best.members != before) {
            record_improvement(problem, best, by);
        }
        if let Some(Found { best, lower_bound: Some(lower_bound), optimal }) = &found {
            let act = Act::BestAnswer { score: best.score.value(), lower_bound: *lower_bound, optimal: *optimal };
            problem.trace.record(|| TraceStep::new(act, &best.members));
        }
        Ok(found)
    }
}

fn record_improvement(problem: &mut Problem, best: &Scored, by: Move) {
    problem.trace.record(|| TraceStep::new(Act::Improved { score: best.score.value(), by }, &best.members));
}

impl<L: Lanes> BestSearch<L> {
    fn advance(&mut self, problem: &mut Problem) -> Result<Option<Found>> {
        let Some((stage, best)) = &mut self.state else {
            let around_query = Nearby::new(problem, &problem.query.clone())?;
            let mut best = around_query.scored();
            problem.trace.record(|| TraceStep::new(Act::QueryAlone { score: best.score.value() }, &best.members));
            around_query.offer_additions(problem, &mut best);
            if best.members.len() > problem.query.len() {
                record_improvement(problem, &best, Move::Addition);
            }
            self.state = Some((Stage::Improving(LocalSearch::default(), Box::new(around_query)), best));
            return Ok(None);
        };
        let has_time = problem.work < self.deadline;
        match stage {
            Stage::Improving(moves, around_query) => {
                if has_time && moves.step::<L>(problem, best) {
                    return Ok(None);
                }
                problem.trace.record(|| {
                    TraceStep::new(Act::Settled { score: best.score.value(), is_complete: has_time }, &best.members)
                });
                self.deadline = problem.work + self.budget;
                *stage = Self::narrow(around_query, problem, best, &mut self.lower_bound, self.budget > 0);
            }
            Stage::Narrowing(nearby) => *stage = Self::narrow(nearby, problem, best, &mut self.lower_bound, has_time),
            Stage::Proving(tree) if has_time && tree.has_open_nodes() => tree.step(problem, best),
            Stage::Proving(tree) => {
                if tree.nodes > 0 {
                    let (candidates, nodes, is_complete) = (tree.candidates, tree.nodes, tree.lower_bound().is_none());
                    problem
                        .trace
                        .record(|| TraceStep::new(Act::Branched { candidates, nodes, is_complete }, &best.members));
                }
                let Some(bound) = tree.lower_bound() else {
                    return Ok(Some(Found {
                        best: best.clone(),
                        lower_bound: Some(best.score.value()),
                        optimal: true,
                    }));
                };
                self.lower_bound = bound;
                *stage = Stage::Consulting(PaperSearch::new(1));
            }
            Stage::Consulting(paper) => {
                // Its steps are traced by whoever wants them, apart from these.
                let trace = std::mem::take(&mut problem.trace);
                let outcome = paper.step(problem);
                problem.trace = trace;
                match outcome {
                    Ok(None) => return Ok(None),
                    Ok(Some(found)) => best.replace_if_beaten(found.best),
                    // It is refused for want of memory, and so has no answer to match.
                    Err(_) => {}
                }
                self.deadline = problem.work + LOCAL_SEARCH_WORK;
                *stage = Stage::Polishing(LocalSearch::default());
            }
            Stage::Polishing(moves) => {
                if !(has_time && moves.step::<L>(problem, best)) {
                    let lower_bound = self.lower_bound.clamp(0.0, best.score.value());
                    return Ok(Some(Found { best: best.clone(), lower_bound: Some(lower_bound), optimal: false }));
                }
            }
        }
        Ok(None)
    }
}
