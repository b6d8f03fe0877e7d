//! The public functions that answer a question about a query in one window.

use super::answer::Answer;
use super::community_search::CommunitySearch;
use super::question::Question;
use super::solver::Solver;
use crate::error::Result;
use crate::network::{VertexId, Window};
use crate::paths::{Alpha, PathModel};

/// Searches for the superset of `query` with the least [`inefficiency`](crate::inefficiency) (Problem 2 of the paper).
///
/// The problem is NP-hard, so the solver decides how much work is done, and whether the answer is proved optimal. The
/// answer depends only on the window's contacts, the query as a set, α and the solver.
///
/// ```
/// # let network = throughline::Network::read("a,hub,1\nb,hub,1\nc,hub,1".as_bytes())?;
/// let query = [network.vertex("a")?, network.vertex("b")?, network.vertex("c")?];
/// let answer = throughline::solve(&network.window(0..=0)?, "0.5".parse()?, &query, Default::default())?;
/// assert_eq!(answer.connectors().collect::<Vec<_>>(), [network.vertex("hub")?]);
/// assert_eq!((answer.inefficiency, answer.optimal), (1.5, true));
/// # Ok::<(), throughline::Error>(())
/// ```
///
/// # Errors
/// If the query is empty, or the search is too costly for this window.
pub fn solve(window: &Window, alpha: Alpha, query: &[VertexId], solver: Solver) -> Result<Answer> {
    CommunitySearch::new(window.clone(), PathModel::new(alpha), query, solver)?.finish()
}

/// As [`solve`], but asks `keep_going` before each step, and gives `None` once that says no.
///
/// # Errors
/// As [`solve`].
pub fn solve_while(
    window: &Window,
    alpha: Alpha,
    query: &[VertexId],
    solver: Solver,
    mut keep_going: impl FnMut() -> bool,
) -> Result<Option<Answer>> {
    let mut search = CommunitySearch::new(window.clone(), PathModel::new(alpha), query, solver)?;
    while keep_going() {
        if let Some(answer) = search.step()? {
            return Ok(Some(answer));
        }
    }
    Ok(None)
}

/// Answers any of the three [`Question`]s. For the paper's community it gives what [`solve`] does.
///
/// The best connectors take the solver's budget. A circle uses neither the solver nor the order of contacts.
///
/// ```
/// use throughline::{PathModel, Question, Solver, ask};
///
/// let network = throughline::Network::read("a,x,1\nx,y,1\ny,b,1".as_bytes())?;
/// let (window, query) = (network.window(0..=0)?, [network.vertex("a")?, network.vertex("b")?]);
/// let answer = ask(&window, PathModel::default(), &query, Question::Connectors(2), Solver::default())?;
/// assert_eq!(answer.connectors().map(|vertex| network.name(vertex)).collect::<Vec<_>>(), ["x", "y"]);
/// assert_eq!((answer.separation, answer.optimal), (answer.separation_floor(), true));
///
/// let circle = ask(&window, PathModel::default(), &query[..1], Question::Circle(1), Solver::default())?;
/// assert_eq!(circle.scores[0].0, network.vertex("x")?);
/// # Ok::<(), throughline::Error>(())
/// ```
///
/// # Errors
/// As [`solve`], and if the question's number is out of range.
pub fn ask(
    window: &Window,
    model: PathModel,
    query: &[VertexId],
    question: Question,
    solver: Solver,
) -> Result<Answer> {
    CommunitySearch::asking(window.clone(), model, query, question, solver)?.finish()
}
