//! A record of a solver's steps. The views replay it, and compute nothing of their own.

use serde::{Deserialize, Serialize};

use crate::network::VertexId;

/// One step of a solver. `V` is the type that identifies a vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TraceStep<V = VertexId> {
    pub(crate) action: TraceAction,
    /// The solver's current set after the step.
    pub(crate) members: Vec<V>,
    /// The root of a tree, the vertex peeled, or the candidates left.
    pub(crate) subjects: Vec<V>,
    /// A tree's own contacts, with their snapshots.
    pub(crate) contacts: Vec<(V, V, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum TraceAction {
    Expanded {
        vertices: usize,
        copies: usize,
        contacts: usize,
    },
    Tree {
        reached: usize,
        hops: usize,
        wait: usize,
        price: f64,
    },
    /// The subjects are the roots of the trees that it is made of.
    Connector {
        score: f64,
    },
    Peel {
        score: f64,
        is_best: bool,
    },
    PaperAnswer {
        score: f64,
    },
    PaperRefused(String),
    QueryAlone {
        score: f64,
    },
    Improved {
        score: f64,
        by: ImprovementSource,
    },
    /// Local search has ended, because no move helps or its work ran out.
    LocalSearchEnded {
        score: f64,
        is_complete: bool,
    },
    Ring {
        radius: u32,
        candidates: usize,
        ring_outcome: RingOutcome,
    },
    Branched {
        candidates: usize,
        nodes: usize,
        is_complete: bool,
    },
    BestAnswer {
        score: f64,
        lower_bound: f64,
        optimal: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ImprovementSource {
    Addition,
    LocalSearch,
    Branching,
    Paper,
}

/// The outcome of bounding the candidates within some hops of the query.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum RingOutcome {
    /// This many candidates within the radius survive, and no vertex beyond it.
    Closed(usize),
    Wider,
    /// Narrowing has stopped, and this many vertices of the whole window are still candidates.
    Everyone(usize),
    OutOfBudget,
}

impl TraceStep {
    pub(crate) fn new(action: TraceAction, members: &[VertexId]) -> Self {
        Self { action, members: members.to_vec(), subjects: Vec::new(), contacts: Vec::new() }
    }

    pub(super) fn about(self, subjects: &[VertexId]) -> Self {
        Self { subjects: subjects.to_vec(), ..self }
    }
}

/// Records steps only if tracing is on.
#[derive(Default)]
pub(super) struct TraceRecorder(pub(super) Option<Vec<TraceStep>>);

impl TraceRecorder {
    pub(super) fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub(super) fn record(&mut self, step: impl FnOnce() -> TraceStep) {
        if let Some(steps) = &mut self.0 {
            steps.push(step());
        }
    }
}
