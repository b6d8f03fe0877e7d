//! The rules that a time-respecting path follows, and what its hops and waiting cost.

use serde::{Deserialize, Serialize};

use super::alpha::{Alpha, ONE};
use super::distance::Distance;
use super::path_rules::PathRules;
use crate::network::{Direction, TimeExpandedGraph, VertexCopyId};

/// The rules and costs of time-respecting paths, with a method for each kind of search.
///
/// A path takes contacts in time order, and any number of them in one snapshot unless [`PathRules`] say otherwise.
/// It costs α for each hop, and 1 − α for
/// each snapshot of waiting between its first contact and its last (Definition 1 of the paper).
///
/// ```
/// use throughline::{Network, PathModel};
///
/// let network = Network::read("a,b,1\nb,c,3".as_bytes())?;
/// let (a, c) = (network.vertex("a")?, network.vertex("c")?);
/// let path = PathModel::new("0.25".parse()?).shortest_fastest_path(&network.window(0..=2)?, a, c);
/// assert_eq!(path.map(|path| path.distance.cost()), Some(2.0));
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "SerialisedPathModel", into = "SerialisedPathModel")]
pub struct PathModel {
    /// These are α and 1 − α in thousandths, except inside a search that tries other ratios.
    hop_cost: u32,
    wait_cost: u32,
    rules: PathRules,
    /// Whether ties go to the last sequence of vertices in id order, and not to the first.
    pub(super) prefers_last: bool,
}

#[derive(Serialize, Deserialize)]
struct SerialisedPathModel {
    alpha: Alpha,
    #[serde(default, skip_serializing_if = "PathRules::are_default")]
    rules: PathRules,
}

impl PathModel {
    /// The paper's model, at this α.
    pub fn new(alpha: Alpha) -> Self {
        Self {
            hop_cost: alpha.thousandths().into(),
            wait_cost: (ONE - alpha.thousandths()).into(),
            rules: PathRules::default(),
            prefers_last: false,
        }
    }

    /// Keeps α, and changes the rules.
    #[must_use]
    pub fn with_rules(self, rules: PathRules) -> Self {
        Self { rules, ..self }
    }

    /// Which contact may follow which.
    pub fn rules(self) -> PathRules {
        self.rules
    }

    /// The cost of a hop.
    pub fn alpha(self) -> Alpha {
        Alpha(self.hop_cost as u16)
    }

    /// Keeps the rules, and changes α.
    pub(crate) fn with_alpha(self, alpha: Alpha) -> Self {
        self.with_costs(alpha.thousandths().into(), (ONE - alpha.thousandths()).into())
    }

    /// Keeps the rules, with costs in any ratio. The result has no α, so it must not leave this module.
    pub(super) fn with_costs(self, hop_cost: u32, wait_cost: u32) -> Self {
        Self { hop_cost, wait_cost, ..self }
    }

    /// A model that finds another route than this one does exactly when several are equally good in hops and waiting.
    pub(crate) fn with_ties_reversed(self) -> Self {
        Self { prefers_last: !self.prefers_last, ..self }
    }

    pub(super) fn counting_hops(self) -> Self {
        self.with_costs(1, 0)
    }

    pub(super) fn counting_waits(self) -> Self {
        self.with_costs(0, 1)
    }

    /// The cost of a path with this many hops and snapshots of waiting.
    pub(crate) fn price(self, hops: u32, wait: u32) -> Distance {
        let cost = u64::from(self.hop_cost) * u64::from(hops) + u64::from(self.wait_cost) * u64::from(wait);
        Distance { cost, hops, wait }
    }

    /// The arcs of the time-expanded graph at `copy`, with their costs, under the default rules (Section IV-A of the paper).
    ///
    /// A hop stays in its snapshot, so several may follow each other there. A wait leads to the vertex's next contact.
    pub(super) fn arcs(
        self,
        graph: &TimeExpandedGraph,
        copy: VertexCopyId,
        direction: Direction,
    ) -> impl Iterator<Item = (VertexCopyId, Distance)> {
        let hop = self.price(1, 0);
        let wait = graph.next_copy(copy, direction).map(|(next, snapshots)| (next, self.price(0, snapshots)));
        graph.neighbours(copy, direction).map(move |next| (next, hop)).chain(wait)
    }

    /// The copies at which a path may take its next contact after an arrival at `copy`, in order, each with the cost of
    /// waiting for it.
    pub(super) fn departures(
        self,
        graph: &TimeExpandedGraph,
        copy: VertexCopyId,
    ) -> impl Iterator<Item = (VertexCopyId, Distance)> {
        let later = move |&(copy, waited): &(VertexCopyId, u32)| {
            graph.next_copy(copy, Direction::Forward).map(|(next, gap)| (next, waited + gap))
        };
        std::iter::successors(Some((copy, 0)), later)
            .take_while(move |&(_, waited)| !self.rules.is_too_long(waited))
            .filter(move |&(_, waited)| self.rules.allow(waited))
            .map(move |(copy, waited)| (copy, self.price(0, waited)))
    }
}

impl Default for PathModel {
    fn default() -> Self {
        Self::new(Alpha::default())
    }
}

impl From<SerialisedPathModel> for PathModel {
    fn from(SerialisedPathModel { alpha, rules }: SerialisedPathModel) -> Self {
        Self::new(alpha).with_rules(rules)
    }
}

impl From<PathModel> for SerialisedPathModel {
    fn from(model: PathModel) -> Self {
        Self { alpha: model.alpha(), rules: model.rules }
    }
}
