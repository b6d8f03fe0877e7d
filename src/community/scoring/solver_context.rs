//! The state that all stages of a solver share.

use super::score::FixedPointScore;
use super::simd_lanes::{NO_PATH_COST, SimdLanes};
use crate::community::solver_trace::TraceRecorder;
use crate::network::{VertexId, Window};
use crate::paths::{PathModel, PathRules};

/// One window and query, with what every search in them shares.
pub(crate) struct SolverContext {
    pub(crate) window: Window,
    pub(crate) model: PathModel,
    /// The model's rules, as far as they bind in this window.
    pub(crate) rules: PathRules,
    /// The query vertices, distinct and in id order.
    pub(crate) query: Vec<VertexId>,
    /// The cost of a hop and of a snapshot's wait, in lowest terms: only their ratio matters to a score.
    pub(crate) hop: f64,
    pub(crate) wait: f64,
    /// The work done so far. It depends on the contacts, the query and the model alone.
    pub(crate) work: u64,
    pub(crate) trace: TraceRecorder,
    /// Scratch space for numbering a subgraph's vertices, indexed by vertex id. It is all zero between uses.
    pub(super) numbering: Vec<u32>,
}

impl SolverContext {
    pub(crate) fn new(window: Window, model: PathModel, query: Vec<VertexId>) -> Self {
        let (hop, wait) = match (model.price(1, 0).cost, model.price(0, 1).cost) {
            // The limit of α / d at zero: count hops, and allow no waiting.
            (0, _) => (1.0, NO_PATH_COST),
            (hop, wait) => ((hop / common_factor(hop, wait)) as f64, (wait / common_factor(hop, wait)) as f64),
        };
        let ids = window.id_limit().max(query.last().map_or(0, |vertex| vertex.index() + 1));
        let rules = model.rules().within(window.last() - window.first());
        Self {
            window,
            model,
            rules,
            query,
            hop,
            wait,
            work: 0,
            trace: TraceRecorder::default(),
            numbering: vec![0; ids],
        }
    }

    /// Whether no path in the window can cost more than these lanes hold exactly. `f64` lanes always do:
    /// 2³² copies and 2³² snapshots at 1000 each are far below 2⁵².
    pub(crate) fn is_exact_in<L: SimdLanes>(&self) -> bool {
        let waiting =
            if self.wait < NO_PATH_COST { self.wait * (self.window.last() - self.window.first()) as f64 } else { 0.0 };
        self.hop * self.window.copy_count() as f64 + waiting < L::EXACT_BELOW as f64
    }

    /// What an ordered pair at this cost adds to a score.
    pub(crate) fn loss(&self, cost: f64) -> FixedPointScore {
        if cost < NO_PATH_COST {
            FixedPointScore::of_path(self.hop as u64, cost as u64)
        } else {
            FixedPointScore::NO_PATH
        }
    }
}

fn common_factor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_factor(b, a % b) }
}
