use super::branching::Branching;
use super::local_search::LocalSearch;
use super::nearby::Nearby;
use crate::community::paper::PaperSearch;
use crate::community::scoring::{Lanes, Problem, Scored};
use crate::community::search::{Found, Steps};
use crate::community::solver::DEFAULT_WORK;
use crate::error::Result;

/// Each round of local search may take this much, whatever the budget for the proof.
const LOCAL_SEARCH_WORK: u64 = DEFAULT_WORK;

pub(in crate::community) struct BestSearch<L> {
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
    Proving(Branching<L>),
    /// The budget ran out. Only now can the paper's answer be the better one, so only now is it worth finding.
    Consulting(PaperSearch<L>),
    Polishing(LocalSearch),
}

impl<L: Lanes> BestSearch<L> {
    pub(in crate::community) fn new(budget: u64) -> Self {
        Self { budget, state: None, deadline: LOCAL_SEARCH_WORK, lower_bound: 0.0 }
    }
}

impl<L: Lanes> Steps for BestSearch<L> {
    fn step(&mut self, problem: &mut Problem) -> Result<Option<Found>> {
        let Some((stage, best)) = &mut self.state else {
            let around_query = Nearby::new(problem, &problem.query.clone())?;
            let mut best = around_query.scored();
            around_query.offer_additions(problem, &mut best);
            self.state = Some((Stage::Improving(LocalSearch::default(), Box::new(around_query)), best));
            return Ok(None);
        };
        let has_time = problem.work < self.deadline;
        match stage {
            Stage::Improving(moves, around_query) => {
                if has_time && moves.step::<L>(problem, best)? {
                    return Ok(None);
                }
                let (survivors, bound) = around_query.survivors(problem, best);
                self.lower_bound = bound;
                self.deadline = problem.work + self.budget;
                *stage = match self.budget {
                    0 => Stage::Consulting(PaperSearch::new(1)),
                    _ => Stage::Proving(Branching::new(problem, survivors, bound)),
                };
            }
            Stage::Proving(tree) if has_time && tree.has_open_nodes() => tree.step(problem, best),
            Stage::Proving(tree) => {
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
                match paper.step(problem) {
                    Ok(None) => return Ok(None),
                    Ok(Some(found)) => best.replace_if_beaten(found.best),
                    // It is refused for want of memory, and so has no answer to match.
                    Err(_) => {}
                }
                self.deadline = problem.work + LOCAL_SEARCH_WORK;
                *stage = Stage::Polishing(LocalSearch::default());
            }
            Stage::Polishing(moves) => {
                if !(has_time && moves.step::<L>(problem, best)?) {
                    let lower_bound = self.lower_bound.clamp(0.0, best.score.value());
                    return Ok(Some(Found { best: best.clone(), lower_bound: Some(lower_bound), optimal: false }));
                }
            }
        }
        Ok(None)
    }
}
