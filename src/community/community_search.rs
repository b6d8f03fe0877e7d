//! Running either solver on one window, a step at a time, and turning its result into an `Answer`.

use wide::{f32x8, f64x8};

use super::answer::Answer;
use super::best_solver::BestSolverSearch;
use super::paper_solver::PaperSolverSearch;
use super::scoring::{SimdLanes, SolverContext};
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
    steps: Box<dyn SolverSteps>,
}

impl CommunitySearch {
    pub(crate) fn new(window: Window, model: PathModel, query: &[VertexId], solver: Solver) -> Result<Self> {
        let query = sorted_set(query);
        check_query_size(query.len())?;
        let context = SolverContext::new(window, model, query);
        Ok(if context.is_exact_in::<f32x8>() {
            Self::on::<f32x8>(context, solver)
        } else {
            Self::on::<f64x8>(context, solver)
        })
    }

    pub(super) fn on<L: SimdLanes>(context: SolverContext, solver: Solver) -> Self {
        let steps: Box<dyn SolverSteps> = match solver.0 {
            SolverMethod::Best { work } => Box::new(BestSolverSearch::<L>::new(work)),
            SolverMethod::Paper { depth } => Box::new(PaperSolverSearch::<L>::new(depth)),
        };
        Self { context, steps }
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
        Ok(self.steps.step(&mut self.context)?.map(|found| self.answer(found)))
    }

    pub(crate) fn finish(mut self) -> Result<Answer> {
        loop {
            if let Some(answer) = self.step()? {
                return Ok(answer);
            }
        }
    }

    fn answer(&self, SolverResult { best, lower_bound, optimal }: SolverResult) -> Answer {
        let SolverContext { window, query, .. } = &self.context;
        let induced = window.induced(&best.members);
        let is_alone = |vertex: &VertexId| {
            induced.layers().iter().all(|(_, snapshot)| snapshot.vertices().binary_search(vertex).is_err())
        };
        Answer {
            first: window.first(),
            last: window.last(),
            query: query.clone(),
            outliers: query.iter().copied().filter(is_alone).collect(),
            edges: induced.edge_count(),
            inefficiency: best.score.value(),
            members: best.members,
            lower_bound,
            optimal,
        }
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
