//! Answering any question in one window, a step at a time.

use wide::{f32x8, f64x8};

use super::answer::Answer;
use super::best_solver::BestSolverSearch;
use super::circle::circle_members;
use super::connector_solver::ConnectorSearch;
use super::paper_solver::PaperSolverSearch;
use super::question::Question;
use super::scoring::{FixedPointScore, SimdLanes, SolverContext};
use super::separation::{LazyFloor, QueryCosts};
use super::solver::{Solver, SolverMethod};
use super::solver_steps::{SolverResult, SolverSteps};
use super::solver_trace::TraceStep;
use crate::error::{Error, Result};
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::PathModel;
use crate::text::with_commas;

/// Every pair of members is scored, so time and memory grow with the square of this.
pub(crate) const LARGEST_QUERY: usize = 2000;

/// One window being solved.
pub(crate) struct CommunitySearch {
    context: SolverContext,
    question: Question,
    /// A circle needs no solver.
    steps: Option<Box<dyn SolverSteps>>,
}

impl CommunitySearch {
    /// The search for the paper's community.
    pub(crate) fn new(window: Window, model: PathModel, query: &[VertexId], solver: Solver) -> Result<Self> {
        Self::asking(window, model, query, Question::Community, solver)
    }

    pub(crate) fn asking(
        window: Window,
        model: PathModel,
        query: &[VertexId],
        question: Question,
        solver: Solver,
    ) -> Result<Self> {
        let query = sorted_set(query);
        check_query_size(query.len())?;
        let context = SolverContext::new(window, model, query);
        let steps: Option<Box<dyn SolverSteps>> = match question.checked()? {
            Question::Community if context.is_exact_in::<f32x8>() => Some(community_steps::<f32x8>(solver)),
            Question::Community => Some(community_steps::<f64x8>(solver)),
            Question::Connectors(limit) => Some(Box::new(ConnectorSearch::new(limit, solver.work()))),
            Question::Circle(_) | Question::NaturalCircle => None,
        };
        Ok(Self { context, question, steps })
    }

    /// The search for the paper's community, on lanes of this width.
    #[cfg(test)]
    pub(super) fn on<L: SimdLanes>(context: SolverContext, solver: Solver) -> Self {
        Self { context, question: Question::Community, steps: Some(community_steps::<L>(solver)) }
    }

    pub(crate) fn traced(mut self) -> Self {
        self.context.trace.0 = Some(Vec::new());
        self
    }

    /// The trace steps recorded since the last call.
    pub(crate) fn take_trace(&mut self) -> Vec<TraceStep> {
        self.context.trace.0.as_mut().map(std::mem::take).unwrap_or_default()
    }

    /// Does one short step of the search, and returns the answer if that was the last. It must not be called again
    /// after that.
    pub(crate) fn step(&mut self) -> Result<Option<Answer>> {
        let Some(steps) = &mut self.steps else { return Ok(Some(self.circle_answer())) };
        Ok(steps.step(&mut self.context)?.map(|found| self.solver_answer(found)))
    }

    pub(crate) fn finish(mut self) -> Result<Answer> {
        loop {
            if let Some(answer) = self.step()? {
                return Ok(answer);
            }
        }
    }

    fn solver_answer(&mut self, SolverResult { best, lower_bound, optimal }: SolverResult) -> Answer {
        let context = &mut self.context;
        let separation = match self.question {
            Question::Community if best.members != context.query => {
                QueryCosts::through(context, &best.members).separation(context)
            }
            _ => best.score,
        };
        let inefficiency = match self.question {
            Question::Community => best.score,
            _ => self.inefficiency(&best.members),
        };
        Answer {
            lower_bound,
            optimal,
            separation: Some(separation.value()),
            floor: Some(LazyFloor::new(&self.context.window, self.context.model)),
            ..self.answer(best.members, inefficiency)
        }
    }

    fn circle_answer(&self) -> Answer {
        let size = if let Question::Circle(size) = self.question { Some(size) } else { None };
        let scores = circle_members(&self.context.window, &self.context.query, size);
        let members: Vec<_> = scores.iter().map(|&(vertex, _)| vertex).chain(self.context.query.clone()).collect();
        let members = sorted_set(&members);
        let inefficiency = self.inefficiency(&members);
        Answer { scores, ..self.answer(members, inefficiency) }
    }

    /// A set's inefficiency is its separation, with all of it as the query.
    fn inefficiency(&self, members: &[VertexId]) -> FixedPointScore {
        let context = &mut SolverContext::new(self.context.window.clone(), self.context.model, members.to_vec());
        QueryCosts::through(context, members).separation(context)
    }

    /// What every answer has.
    fn answer(&self, members: Vec<VertexId>, inefficiency: FixedPointScore) -> Answer {
        let SolverContext { window, query, .. } = &self.context;
        let induced = window.induced(&members);
        let is_alone = |vertex: &VertexId| {
            induced.layers().iter().all(|(_, snapshot)| snapshot.vertices().binary_search(vertex).is_err())
        };
        Answer {
            first: window.first(),
            last: window.last(),
            query: query.clone(),
            outliers: query.iter().copied().filter(is_alone).collect(),
            edges: induced.edge_count(),
            inefficiency: inefficiency.value(),
            members,
            lower_bound: None,
            optimal: false,
            question: self.question,
            separation: None,
            floor: None,
            scores: Vec::new(),
        }
    }
}

fn community_steps<L: SimdLanes>(solver: Solver) -> Box<dyn SolverSteps> {
    match solver.0 {
        SolverMethod::Best { work } => Box::new(BestSolverSearch::<L>::new(work)),
        SolverMethod::Paper { depth } => Box::new(PaperSolverSearch::<L>::new(depth)),
    }
}

pub(crate) fn check_query_size(size: usize) -> Result<()> {
    if size == 0 {
        return Err(Error::usage("the query is empty. Name at least one vertex"));
    }
    if size > LARGEST_QUERY {
        let (size, limit) = (with_commas(size), with_commas(LARGEST_QUERY));
        return Err(Error::too_costly(format!(
            "the query has {size} vertices, and the limit is {limit}. Ask about fewer"
        )));
    }
    Ok(())
}
