//! A Steiner tree, its branches, and the cost per terminal by which branches are compared.

use std::cmp::Ordering;

use crate::network::{VertexCopyId, VertexId};
use crate::paths::Distance;

/// A tree whose arcs are whole shortest paths, from one query vertex to the others that it can reach.
#[derive(Debug)]
pub(crate) struct SteinerTree {
    pub(crate) root: VertexId,
    pub(super) branches: Vec<SteinerBranch>,
}

impl SteinerTree {
    pub(crate) fn reached(&self) -> usize {
        self.total().reached
    }

    /// The sum of its paths' costs: a stretch that two paths share is paid twice.
    pub(crate) fn price(&self) -> Distance {
        self.total().price
    }

    fn total(&self) -> CostPerTerminal {
        self.branches.iter().fold(CostPerTerminal::default(), |total, branch| total.plus(branch.density))
    }
}

/// A shortest path from the parent, with all that hangs from its end.
#[derive(Debug)]
pub(super) struct SteinerBranch {
    pub(super) density: CostPerTerminal,
    pub(super) end: BranchEnd,
}

#[derive(Debug)]
pub(super) enum BranchEnd {
    /// The terminal's index in the query.
    Terminal(usize),
    Fork(VertexCopyId, Vec<SteinerBranch>),
}

impl SteinerBranch {
    pub(super) fn reaches(&self, terminal: usize) -> bool {
        match &self.end {
            BranchEnd::Terminal(reached) => *reached == terminal,
            BranchEnd::Fork(_, branches) => branches.iter().any(|branch| branch.reaches(terminal)),
        }
    }
}

/// A cost per terminal reached, kept as a fraction so that ties are exact.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct CostPerTerminal {
    pub(super) price: Distance,
    pub(super) reached: usize,
}

impl CostPerTerminal {
    pub(super) fn plus(self, other: Self) -> Self {
        Self { price: self.price.then(other.price), reached: self.reached + other.reached }
    }

    /// Orders by cost per terminal. On a tie, the one that reaches more terminals comes first.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let scaled = |price: Distance, by: usize| {
            [price.cost, price.hops.into(), price.wait.into()].map(|part| part * by as u64)
        };
        scaled(self.price, other.reached).cmp(&scaled(other.price, self.reached)).then(other.reached.cmp(&self.reached))
    }
}
