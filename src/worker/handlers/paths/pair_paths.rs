//! All that is worth knowing of the way between two vertices, whatever α is.

use super::request_and_response::{Finding, Obstacle, Way};
use crate::network::{Contact, Direction, Network, VertexId, Window};
use crate::paths::{Alpha, Alternative, Classic, first_arrivals, mirage, winning_routes};

type Chain = Vec<Contact>;

pub(super) struct Findings {
    pub(super) ends: (VertexId, VertexId),
    winners: Vec<Chain>,
    classics: Vec<Chain>,
    pub(super) back: Vec<Chain>,
    obstacle: Option<Obstacle<Chain>>,
    has_path_outside: bool,
}

impl Findings {
    pub(super) fn new(network: &Network, window: &Window, from: VertexId, to: VertexId) -> Self {
        let routes = |from, to| -> Vec<_> {
            winning_routes(window, Alpha::default(), from, to).into_iter().map(|winner| winner.path.steps).collect()
        };
        let winners = routes(from, to);
        let is_blocked = winners.is_empty();
        let has_path_at_all =
            || first_arrivals(&Window::new(0, network.snapshots.iter()), from).iter().any(|arrival| arrival.to == to);
        Self {
            ends: (from, to),
            classics: Classic::ALL
                .iter()
                .filter(|_| !is_blocked)
                .filter_map(|kind| kind.path(window, from, to))
                .collect(),
            back: routes(to, from),
            obstacle: is_blocked.then(|| obstacle(window, from, to)),
            has_path_outside: is_blocked && has_path_at_all(),
            winners,
        }
    }

    /// The chains that the picture must have room for.
    pub(super) fn drawn(&self, alternative: Option<Alternative>) -> Vec<&[Contact]> {
        let alternatives = match alternative {
            Some(Alternative::Back) => &self.back[..],
            Some(Alternative::Classic(kind)) => self.classics.get(kind as usize..=kind as usize).unwrap_or_default(),
            None => &[],
        };
        let mirage = match &self.obstacle {
            Some(Obstacle::Time(chain) | Obstacle::Direction(chain)) => Some(chain),
            _ => None,
        };
        self.winners.iter().chain(mirage).chain(alternatives).map(Vec::as_slice).collect()
    }

    pub(super) fn finding(&self, mut way: impl FnMut(&Chain) -> Way) -> Finding {
        let obstacle = match &self.obstacle {
            None => {
                let [winners, classics] = [&self.winners, &self.classics].map(|all| all.iter().map(&mut way).collect());
                return Finding::Routes { winners, classics };
            }
            Some(Obstacle::Idle { is_source }) => Obstacle::Idle { is_source: *is_source },
            Some(Obstacle::Time(chain)) => Obstacle::Time(way(chain)),
            Some(Obstacle::Direction(chain)) => Obstacle::Direction(way(chain)),
            Some(Obstacle::Apart) => Obstacle::Apart,
        };
        Finding::Blocked { obstacle, has_path_outside: self.has_path_outside }
    }
}

fn obstacle(window: &Window, from: VertexId, to: VertexId) -> Obstacle<Chain> {
    if let Some(idle) = [from, to].into_iter().find(|&end| window.expansion().copies_of(end).is_empty()) {
        return Obstacle::Idle { is_source: idle == from };
    }
    let is_directed = window.layers().iter().any(|(_, snapshot)| snapshot.is_directed());
    let either_way = || is_directed.then(|| mirage(window, from, to, &[Direction::Forward, Direction::Backward]))?;
    (mirage(window, from, to, &[Direction::Forward]).map(Obstacle::Time))
        .or_else(|| either_way().map(Obstacle::Direction))
        .unwrap_or(Obstacle::Apart)
}
