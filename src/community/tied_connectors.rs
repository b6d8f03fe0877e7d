//! Scoring the sets that differ from an answer by one vertex, which shows the connectors that others tie with.

use super::best_solver::score_additions;
use super::connector_solver::separation_with_additions;
use super::question::Question;
use super::scoring::TOLERANCE;
use crate::error::Result;
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::PathModel;

/// What the question minimises, with each neighbour of the `members` added to them. That is the separation for the best
/// connectors, and otherwise the inefficiency.
pub(crate) fn scores_with_additions(
    window: &Window,
    model: PathModel,
    question: Question,
    [query, members]: [&[VertexId]; 2],
) -> Result<Vec<(VertexId, f64)>> {
    match question {
        Question::Connectors(_) => separation_with_additions(window, model, query, members),
        _ => score_additions(window, model, &sorted_set(members)),
    }
}

/// Each connector that another vertex could replace with no change in the score, with those vertices in id order.
pub(crate) fn tied_connectors(
    window: &Window,
    model: PathModel,
    question: Question,
    [query, members]: [&[VertexId]; 2],
) -> Vec<(VertexId, Vec<VertexId>)> {
    let rivals = |&connector: &VertexId| {
        let others: Vec<_> = members.iter().copied().filter(|&member| member != connector).collect();
        // A set with too many neighbours to score has no known ties.
        let scores = scores_with_additions(window, model, question, [query, &others]).ok()?;
        let &(_, own) = scores.iter().find(|&&(vertex, _)| vertex == connector)?;
        let tied = scores.iter().filter(|&&(vertex, score)| vertex != connector && (score - own).abs() <= TOLERANCE);
        let tied = sorted_set(&tied.map(|&(vertex, _)| vertex).collect::<Vec<_>>());
        (!tied.is_empty()).then_some((connector, tied))
    };
    members.iter().filter(|member| !question.is_circle() && !query.contains(member)).filter_map(rivals).collect()
}
