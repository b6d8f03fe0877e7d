use serde::{Deserialize, Serialize};

use crate::paths::{ComparisonPath, DijkstraStep, Distance, PathModel};
use crate::worker::handlers::window_detail::IndexedHop;

/// A whole question about paths, as one comparable value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PathRequest {
    /// With no source, the worker suggests both ends. With no target, it finds all who can be reached.
    pub(crate) ends: [Option<String>; 2],
    /// The first and last snapshot.
    pub(crate) span: [usize; 2],
    pub(crate) model: PathModel,
    /// A path to make room for in the picture, beside the winners.
    pub(crate) alternative: Option<ComparisonPath>,
    pub(crate) draws_all: bool,
    pub(crate) records_search: bool,
}

impl PathRequest {
    /// Whether the response is the same at any α, so that moving α needs no new request.
    pub(crate) fn holds_for_every_alpha(&self) -> bool {
        self.ends[1].is_some() && !self.records_search
    }
}

/// The answer to a [`PathRequest`]. Vertices are places in `names`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PathResponse {
    pub(crate) path_request: PathRequest,
    /// Those that are drawn, from top to bottom, and then the others that are spoken of.
    pub(crate) names: Vec<String>,
    pub(crate) rows: usize,
    /// The rows from here on are only drawn for being near a route.
    pub(crate) bystanders_from: usize,
    /// The snapshots that are drawn.
    pub(crate) columns: Vec<usize>,
    pub(crate) contacts: Vec<IndexedHop>,
    pub(crate) hidden_vertices: usize,
    pub(crate) hidden_contacts: usize,
    pub(crate) from: usize,
    pub(crate) to: Option<usize>,
    pub(crate) finding: PathOutcome,
    /// The routes from the target to the source that win for some α.
    pub(crate) back: Vec<IndexedPath>,
    /// Over the part that is drawn.
    pub(crate) search: Vec<DijkstraStep>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum PathOutcome {
    Routes {
        /// In order of α.
        winners: Vec<IndexedPath>,
        /// As in `Classic::ALL`.
        classics: Vec<IndexedPath>,
    },
    Blocked {
        obstacle: NoPathReason,
        /// Whether a longer window has a path.
        has_path_outside: bool,
    },
    Reach(Reachability),
}

/// Why there is no path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum NoPathReason<Chain = IndexedPath> {
    /// The source, or else the target, has no contact.
    Idle {
        is_source: bool,
    },
    /// This chain would do, if time ran backwards.
    Time(Chain),
    /// Every chain takes a contact against its direction, as this one does.
    Direction(Chain),
    Apart,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reachability {
    pub(crate) count: usize,
    /// The first few hundred, and of those that tie, the cheapest first.
    pub(crate) arrivals: Vec<VertexArrival>,
    /// How each drawn vertex is first reached.
    pub(crate) tree: Vec<IndexedHop>,
    /// Snapshots at even steps, each with how many are reached by its end.
    pub(crate) growth: Vec<(usize, usize)>,
    pub(crate) last_arrival: Option<usize>,
    pub(crate) unreached_count: usize,
    /// The first few.
    pub(crate) unreached: Vec<usize>,
}

/// The cheapest path to a vertex need not be the one that gets there first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct VertexArrival {
    pub(crate) vertex: usize,
    pub(crate) earliest: usize,
    pub(crate) cost: f64,
    pub(crate) hops: usize,
    pub(crate) wait: usize,
}

/// At least one hop, each starting where the one before ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct IndexedPath(pub(crate) Vec<IndexedHop>);

impl IndexedPath {
    pub(crate) fn departure(&self) -> usize {
        self.0[0].snapshot
    }

    pub(crate) fn arrival(&self) -> usize {
        self.0[self.0.len() - 1].snapshot
    }

    pub(crate) fn hops(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn wait(&self) -> usize {
        self.arrival().abs_diff(self.departure())
    }

    pub(crate) fn distance(&self, model: PathModel) -> Distance {
        model.price(self.hops() as u32, self.wait() as u32)
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = usize> {
        [self.0[0].from].into_iter().chain(self.0.iter().map(|hop| hop.to))
    }

    /// The α at which it costs the same as a `shorter` way that waits more, as a fraction.
    pub(crate) fn break_point(&self, shorter: &Self) -> (usize, usize) {
        let extra_wait = shorter.wait() - self.wait();
        (extra_wait, extra_wait + self.hops() - shorter.hops())
    }
}

impl PathResponse {
    pub(crate) fn winners(&self) -> &[IndexedPath] {
        if let PathOutcome::Routes { winners, .. } = &self.finding { winners } else { &[] }
    }

    /// The shortest-fastest path, and its place among the winners.
    pub(crate) fn winner(&self, model: PathModel) -> Option<(usize, &IndexedPath)> {
        self.winners().iter().enumerate().min_by_key(|(_, way)| way.distance(model))
    }

    pub(crate) fn alternative(&self, alternative: ComparisonPath, model: PathModel) -> Option<&IndexedPath> {
        match (alternative, &self.finding) {
            (ComparisonPath::Back, _) => self.back.iter().min_by_key(|way| way.distance(model)),
            (ComparisonPath::Classic(kind), PathOutcome::Routes { classics, .. }) => classics.get(kind as usize),
            _ => None,
        }
    }

    /// The chain that looks like a path, where there is none.
    pub(crate) fn static_path(&self) -> Option<&IndexedPath> {
        match &self.finding {
            PathOutcome::Blocked { obstacle: NoPathReason::Time(way) | NoPathReason::Direction(way), .. } => Some(way),
            _ => None,
        }
    }

    pub(crate) fn reach(&self) -> Option<&Reachability> {
        if let PathOutcome::Reach(reach) = &self.finding { Some(reach) } else { None }
    }

    /// The chain that the picture is about: the alternative that was asked for, or else the winner or the mirage.
    pub(crate) fn featured(&self, model: PathModel) -> Option<&IndexedPath> {
        let alternative = self.path_request.alternative.and_then(|alternative| self.alternative(alternative, model));
        alternative.or(self.winner(model).map(|(_, way)| way)).or(self.static_path())
    }

    /// The snapshots of the window that are not drawn.
    pub(crate) fn folded(&self) -> usize {
        self.path_request.span[1] + 1 - self.path_request.span[0] - self.columns.len()
    }
}
