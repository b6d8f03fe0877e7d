use std::marker::PhantomData;

use super::temporal_connector::{Connector, connector};
use crate::community::scoring::{Arena, Extent, Lanes, Problem, Scored, Table};
use crate::community::solver_steps::{Found, Steps};
use crate::community::solver_trace::{Act, TraceStep};
use crate::error::Result;
use crate::network::{Direction, VertexId};

/// Builds the connector, then removes the non-query vertex whose removal lowers inefficiency most, until only
/// the query is left. It ends with the best set seen, having scored O(k²) sets for k non-query vertices.
pub(crate) struct PaperSearch<L> {
    depth: u8,
    /// The set that is left and the best so far, once there is a connector.
    sets: Option<(Vec<VertexId>, Scored)>,
    lanes: PhantomData<L>,
}

impl<L: Lanes> PaperSearch<L> {
    pub(crate) fn new(depth: u8) -> Self {
        Self { depth, sets: None, lanes: PhantomData }
    }

    fn score(problem: &mut Problem, arena: &Arena, removed: Option<usize>) -> Scored {
        let passable: Vec<_> = (0..arena.vertices.len()).map(|vertex| Some(vertex) != removed).collect();
        let members: Vec<_> = (0..passable.len()).filter(|&vertex| passable[vertex]).collect();
        let score =
            Table::<L>::search(problem, arena, &members, &passable, Direction::Forward).score(problem, &members);
        Scored { members: members.iter().map(|&member| arena.vertices[member]).collect(), score }
    }
}

impl<L: Lanes> Steps for PaperSearch<L> {
    fn step(&mut self, problem: &mut Problem) -> Result<Option<Found>> {
        let Some((left, best)) = &mut self.sets else {
            let Connector { members, roots } =
                connector(&problem.window, problem.alpha, &problem.query, self.depth, &mut problem.trace)?;
            let arena = Arena::new(problem, &members, Extent::Among);
            arena.check_room_for(members.len())?;
            let whole = Self::score(problem, &arena, None);
            problem
                .trace
                .record(|| TraceStep::new(Act::Connector { score: whole.score.value() }, &members).about(&roots));
            self.sets = Some((members, whole));
            return Ok(None);
        };
        let arena = Arena::new(problem, left, Extent::Among);
        let removable: Vec<_> =
            (0..left.len()).filter(|&vertex| problem.query.binary_search(&left[vertex]).is_err()).collect();
        match removable.into_iter().map(|vertex| Self::score(problem, &arena, Some(vertex))).min_by(Scored::compare) {
            Some(peeled) => {
                problem.trace.record(|| {
                    let act = Act::Peel { score: peeled.score.value(), is_best: peeled.compare(best).is_lt() };
                    let gone: Vec<_> = left.iter().copied().filter(|vertex| !peeled.members.contains(vertex)).collect();
                    TraceStep::new(act, &peeled.members).about(&gone)
                });
                left.clone_from(&peeled.members);
                best.replace_if_beaten(peeled);
                Ok(None)
            }
            None => {
                problem.trace.record(|| TraceStep::new(Act::PaperAnswer { score: best.score.value() }, &best.members));
                Ok(Some(Found { best: best.clone(), lower_bound: None, optimal: false }))
            }
        }
    }
}
