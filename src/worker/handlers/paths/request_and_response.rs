//! The types that the Paths page and the worker exchange.

use serde::{Deserialize, Serialize};

use crate::network::SnapshotWidth;
use crate::paths::{ComparisonPath, DijkstraStep, Distance, PathCriterion, PathModel};
use crate::worker::handlers::member_paths::IndexedHop;

/// Everything that the Paths page asks, as one value that can be compared with the last request.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PathRequest {
    /// The source and the target. With no source, the worker suggests both. With no target, it finds every vertex that
    /// the source can reach.
    pub(crate) ends: [Option<String>; 2],
    /// The vertices to suggest ends from, if there is no source.
    pub(crate) query: Vec<String>,
    /// The first and last snapshot.
    pub(crate) span: [usize; 2],
    pub(crate) model: PathModel,
    /// The path that is asked for, unless that is the shortest-fastest. The picture has room for it and the winners.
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

/// The answer to a [`PathRequest`]. Vertices are indices into `names`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PathResponse {
    pub(crate) path_request: PathRequest,
    /// The drawn vertices from top to bottom, and then the others that the response mentions.
    pub(crate) names: Vec<String>,
    pub(crate) rows: usize,
    /// The rows from this index on are drawn only because they are near a path.
    pub(crate) bystanders_from: usize,
    /// The snapshots that are drawn.
    pub(crate) columns: Vec<usize>,
    pub(crate) contacts: Vec<IndexedHop>,
    pub(crate) hidden_vertices: usize,
    pub(crate) hidden_contacts: usize,
    pub(crate) from: usize,
    pub(crate) to: Option<usize>,
    pub(crate) outcome: PathOutcome,
    /// The paths from the target to the source that win for some α.
    pub(crate) back: Vec<IndexedPath>,
    /// The real times of the paths that are drawn, where those say more than their snapshots.
    pub(crate) timings: Vec<(IndexedPath, RouteTiming)>,
    /// For each drawn path that ties, a route through other vertices that is as good in every way.
    pub(crate) ties: Vec<[IndexedPath; 2]>,
    /// The steps of Dijkstra's search over the part that is drawn. It is empty unless `records_search` was set.
    pub(crate) search: Vec<DijkstraStep>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum PathOutcome {
    Routes {
        /// The paths that are cheapest for some α, in order of α.
        winners: Vec<IndexedPath>,
        /// In the order of `PathCriterion::ALL`.
        classics: Vec<IndexedPath>,
    },
    Blocked {
        obstacle: NoPathReason,
        /// Whether a longer window has a path.
        has_path_outside: bool,
    },
    Reach(Reachability),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RouteTiming {
    /// The time of the row that each hop takes.
    pub(crate) times: Vec<String>,
    pub(crate) wrong_order: Option<WrongOrder>,
}

/// The first hop of a path whose rows all come before the path has reached its start.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WrongOrder {
    pub(crate) hop: usize,
    /// A snapshot width that tells this hop from the one before.
    pub(crate) finer_width: Option<SnapshotWidth>,
}

/// Why there is no path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum NoPathReason<Chain = IndexedPath> {
    /// The source, or else the target, has no contact.
    Idle {
        is_source: bool,
    },
    /// This static path joins the two, but its contacts are not in time order.
    Time(Chain),
    /// This path is in time order, but breaks a rule on paths, as all others do.
    Rule(Chain),
    /// Every static path takes a contact against its direction, as this one does.
    Direction(Chain),
    Apart,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reachability {
    pub(crate) count: usize,
    /// The first few hundred vertices reached. Among those reached at the same time, the cheapest comes first.
    pub(crate) arrivals: Vec<VertexArrival>,
    /// How each drawn vertex is first reached.
    pub(crate) tree: Vec<IndexedHop>,
    /// Snapshots at even steps, each with how many are reached by its end.
    pub(crate) growth: Vec<(usize, usize)>,
    pub(crate) last_arrival: Option<usize>,
    pub(crate) unreached_count: usize,
    /// The first few of the vertices that are never reached.
    pub(crate) unreached: Vec<usize>,
}

/// When a vertex is first reached, and the cost of the cheapest path to it. That path may arrive later.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct VertexArrival {
    pub(crate) vertex: usize,
    pub(crate) earliest: usize,
    pub(crate) cost: f64,
    pub(crate) hops: usize,
    pub(crate) wait: usize,
}

/// A path of at least one hop, each starting where the one before ended.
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

    /// The α at which this path costs the same as a `shorter` one that waits more, as numerator and denominator.
    pub(crate) fn break_point(&self, shorter: &Self) -> (usize, usize) {
        let extra_wait = shorter.wait() - self.wait();
        (extra_wait, extra_wait + self.hops() - shorter.hops())
    }
}

impl PathResponse {
    pub(crate) fn winners(&self) -> &[IndexedPath] {
        if let PathOutcome::Routes { winners, .. } = &self.outcome { winners } else { &[] }
    }

    /// The shortest-fastest path, and its index among the winners.
    pub(crate) fn winner(&self, model: PathModel) -> Option<(usize, &IndexedPath)> {
        self.winners().iter().enumerate().min_by_key(|(_, way)| way.distance(model))
    }

    pub(crate) fn alternative(&self, alternative: ComparisonPath, model: PathModel) -> Option<&IndexedPath> {
        match (alternative, &self.outcome) {
            (ComparisonPath::Back, _) => self.back.iter().min_by_key(|way| way.distance(model)),
            (ComparisonPath::Classic(kind), PathOutcome::Routes { classics, .. }) => classics.get(kind as usize),
            _ => None,
        }
    }

    /// The classic criterion that the request asks about, or `None` if it asks for a cheapest path.
    pub(crate) fn criterion(&self) -> Option<PathCriterion> {
        if let Some(ComparisonPath::Classic(criterion)) = self.path_request.alternative {
            Some(criterion)
        } else {
            None
        }
    }

    pub(crate) fn timing(&self, way: &IndexedPath) -> Option<&RouteTiming> {
        self.timings.iter().find(|(known, _)| known == way).map(|(_, timing)| timing)
    }

    /// The static path that is shown where no time-respecting path exists.
    pub(crate) fn static_path(&self) -> Option<&IndexedPath> {
        match &self.outcome {
            PathOutcome::Blocked {
                obstacle: NoPathReason::Time(way) | NoPathReason::Rule(way) | NoPathReason::Direction(way),
                ..
            } => Some(way),
            _ => None,
        }
    }

    pub(crate) fn reach(&self) -> Option<&Reachability> {
        if let PathOutcome::Reach(reach) = &self.outcome { Some(reach) } else { None }
    }

    /// The path that the picture highlights: the requested alternative, or else the winner, or else the static path.
    pub(crate) fn featured(&self, model: PathModel) -> Option<&IndexedPath> {
        let alternative = self.path_request.alternative.and_then(|alternative| self.alternative(alternative, model));
        alternative.or(self.winner(model).map(|(_, way)| way)).or(self.static_path())
    }

    /// The winners that are drawn beside the featured path, with their indices. A classic question ignores α, and so has
    /// none.
    pub(crate) fn rivals(&self, model: PathModel) -> impl Iterator<Item = (usize, &IndexedPath)> {
        let featured = self.featured(model);
        self.winners().iter().enumerate().filter(move |&(_, way)| Some(way) != featured && self.criterion().is_none())
    }

    /// How many snapshots of the window are not drawn.
    pub(crate) fn hidden_snapshots(&self) -> usize {
        self.path_request.span[1] + 1 - self.path_request.span[0] - self.columns.len()
    }
}
