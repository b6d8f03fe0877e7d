//! The time-respecting paths between two vertices for every α, or the reason why there is none.

use super::request_and_response::{IndexedPath, NoPathReason, PathOutcome};
use crate::network::{Contact, Direction, Network, VertexId, Window};
use crate::paths::{ComparisonPath, PathCriterion, PathModel, static_path};

type ContactList = Vec<Contact>;

pub(super) struct PairPaths {
    model: PathModel,
    ends: (VertexId, VertexId),
    winners: Vec<ContactList>,
    /// The winners again, with each tie broken the other way.
    tied_winners: Vec<ContactList>,
    classics: Vec<ContactList>,
    pub(super) back: Vec<ContactList>,
    obstacle: Option<NoPathReason<ContactList>>,
    has_path_outside: bool,
}

impl PairPaths {
    pub(super) fn new(network: &Network, window: &Window, model: PathModel, from: VertexId, to: VertexId) -> Self {
        let routes = |model: PathModel, from, to| -> Vec<_> {
            model.winning_paths(window, from, to).into_iter().map(|winner| winner.path.steps).collect()
        };
        let winners = routes(model, from, to);
        let is_blocked = winners.is_empty();
        let has_path_at_all = || {
            model
                .earliest_arrivals(&Window::new(0, network.snapshots.iter()), from)
                .iter()
                .any(|arrival| arrival.to == to)
        };
        Self {
            model,
            ends: (from, to),
            classics: PathCriterion::ALL
                .iter()
                .filter(|_| !is_blocked)
                .filter_map(|&criterion| Some(model.classic_path(window, criterion, from, to)?.steps))
                .collect(),
            back: routes(model, to, from),
            tied_winners: if is_blocked { Vec::new() } else { routes(model.with_ties_reversed(), from, to) },
            obstacle: is_blocked.then(|| obstacle(window, model, from, to)),
            has_path_outside: is_blocked && has_path_at_all(),
            winners,
        }
    }

    /// Whether these paths can be reused. They are the same at any α, so α is left out of the comparison.
    pub(super) fn are_for(&self, model: PathModel, from: VertexId, to: VertexId) -> bool {
        self.ends == (from, to) && self.model.with_alpha(model.alpha()) == model
    }

    pub(super) fn has_path(&self) -> bool {
        self.obstacle.is_none()
    }

    /// The paths that the picture must have room for.
    pub(super) fn drawn(&self, alternative: Option<ComparisonPath>) -> Vec<&[Contact]> {
        let alternatives = match alternative {
            Some(ComparisonPath::Back) => &self.back[..],
            Some(ComparisonPath::Classic(kind)) => self.classics.get(kind as usize..=kind as usize).unwrap_or_default(),
            None => &[],
        };
        let static_path = match &self.obstacle {
            Some(NoPathReason::Time(chain) | NoPathReason::Rule(chain) | NoPathReason::Direction(chain)) => Some(chain),
            _ => None,
        };
        self.winners.iter().chain(static_path).chain(alternatives).map(Vec::as_slice).collect()
    }

    /// Each winner, and the classic path if one is asked for, with a route that ties with it.
    pub(super) fn ties(&self, window: &Window, alternative: Option<ComparisonPath>) -> Vec<[ContactList; 2]> {
        let classic = alternative.and_then(|alternative| {
            let ComparisonPath::Classic(criterion) = alternative else { return None };
            let own = self.classics.get(criterion as usize)?.clone();
            Some([
                own,
                self.model.with_ties_reversed().classic_path(window, criterion, self.ends.0, self.ends.1)?.steps,
            ])
        });
        let winners = self.winners.iter().zip(&self.tied_winners).map(|(own, other)| [own.clone(), other.clone()]);
        classic.into_iter().chain(winners).filter(|[own, other]| own != other).collect()
    }

    pub(super) fn outcome(&self, mut way: impl FnMut(&ContactList) -> IndexedPath) -> PathOutcome {
        let obstacle = match &self.obstacle {
            None => {
                let [winners, classics] = [&self.winners, &self.classics].map(|all| all.iter().map(&mut way).collect());
                return PathOutcome::Routes { winners, classics };
            }
            Some(NoPathReason::Idle { is_source }) => NoPathReason::Idle { is_source: *is_source },
            Some(NoPathReason::Time(chain)) => NoPathReason::Time(way(chain)),
            Some(NoPathReason::Direction(chain)) => NoPathReason::Direction(way(chain)),
            Some(NoPathReason::Rule(chain)) => NoPathReason::Rule(way(chain)),
            Some(NoPathReason::Apart) => NoPathReason::Apart,
        };
        PathOutcome::Blocked { obstacle, has_path_outside: self.has_path_outside }
    }
}

fn obstacle(window: &Window, model: PathModel, from: VertexId, to: VertexId) -> NoPathReason<ContactList> {
    if let Some(idle) = [from, to].into_iter().find(|&end| window.time_expanded().copies_of(end).is_empty()) {
        return NoPathReason::Idle { is_source: idle == from };
    }
    let unruled = || PathModel::default().shortest_fastest_path(window, from, to);
    if let Some(path) = (!model.rules().are_default()).then(unruled).flatten() {
        return NoPathReason::Rule(path.steps);
    }
    let is_directed = window.layers().iter().any(|(_, snapshot)| snapshot.is_directed());
    let either_way =
        || is_directed.then(|| static_path(window, from, to, &[Direction::Forward, Direction::Backward]))?;
    (static_path(window, from, to, &[Direction::Forward]).map(NoPathReason::Time))
        .or_else(|| either_way().map(NoPathReason::Direction))
        .unwrap_or(NoPathReason::Apart)
}
