//! The steps of the `paper` solver: building the temporal connector, and then peeling it.

use std::marker::PhantomData;

use super::temporal_connector::{TemporalConnector, temporal_connector};
use crate::community::scoring::{CompactSubgraph, DistanceTable, ScoredSet, SimdLanes, SolverContext, SubgraphExtent};
use crate::community::solver_steps::{SolverResult, SolverSteps};
use crate::community::solver_trace::{TraceAction, TraceStep};
use crate::error::Result;
use crate::network::{Direction, VertexId};

/// Algorithm 1 of the paper. It builds the temporal connector, then removes the non-query vertex whose removal lowers
/// inefficiency most, until only the query is left.
///
/// It returns the best set seen, with no lower bound. Peeling k non-query vertices scores O(k²) sets.
pub(crate) struct PaperSolverSearch<L> {
    depth: u8,
    /// The set that is left, and the best set so far. It is `None` until the temporal connector is built.
    sets: Option<(Vec<VertexId>, ScoredSet)>,
    lanes: PhantomData<L>,
}

impl<L: SimdLanes> PaperSolverSearch<L> {
    pub(crate) fn new(depth: u8) -> Self {
        Self { depth, sets: None, lanes: PhantomData }
    }

    fn score(context: &mut SolverContext, subgraph: &CompactSubgraph, removed: Option<usize>) -> ScoredSet {
        let passable: Vec<_> = (0..subgraph.vertices.len()).map(|vertex| Some(vertex) != removed).collect();
        let members: Vec<_> = (0..passable.len()).filter(|&vertex| passable[vertex]).collect();
        let score = DistanceTable::<L>::search(context, subgraph, &members, &passable, Direction::Forward)
            .score(context, &members);
        ScoredSet { members: members.iter().map(|&member| subgraph.vertices[member]).collect(), score }
    }
}

impl<L: SimdLanes> SolverSteps for PaperSolverSearch<L> {
    fn step(&mut self, context: &mut SolverContext) -> Result<Option<SolverResult>> {
        let Some((left, best)) = &mut self.sets else {
            let TemporalConnector { members, roots } =
                temporal_connector(&context.window, context.model, &context.query, self.depth, &mut context.trace)?;
            let subgraph = CompactSubgraph::new(context, &members, SubgraphExtent::Among);
            subgraph.check_room_for(members.len())?;
            let whole = Self::score(context, &subgraph, None);
            context.trace.record(|| {
                TraceStep::new(TraceAction::Connector { score: whole.score.value() }, &members).about(&roots)
            });
            self.sets = Some((members, whole));
            return Ok(None);
        };
        let subgraph = CompactSubgraph::new(context, left, SubgraphExtent::Among);
        let removable: Vec<_> =
            (0..left.len()).filter(|&vertex| context.query.binary_search(&left[vertex]).is_err()).collect();
        match removable
            .into_iter()
            .map(|vertex| Self::score(context, &subgraph, Some(vertex)))
            .min_by(ScoredSet::compare)
        {
            Some(peeled) => {
                context.trace.record(|| {
                    let action =
                        TraceAction::Peel { score: peeled.score.value(), is_best: peeled.compare(best).is_lt() };
                    let gone: Vec<_> = left.iter().copied().filter(|vertex| !peeled.members.contains(vertex)).collect();
                    TraceStep::new(action, &peeled.members).about(&gone)
                });
                left.clone_from(&peeled.members);
                best.replace_if_beaten(peeled);
                Ok(None)
            }
            None => {
                context
                    .trace
                    .record(|| TraceStep::new(TraceAction::PaperAnswer { score: best.score.value() }, &best.members));
                Ok(Some(SolverResult { best: best.clone(), lower_bound: None, optimal: false }))
            }
        }
    }
}
