//! The greedy search for a Steiner tree. It keeps adding the branch with the least *density*, or cost per new terminal.

use std::collections::BTreeSet;

use super::tree::{BranchEnd, CostPerTerminal, SteinerBranch, SteinerTree};
use super::work_limits::check_work_limits;
use crate::error::Result;
use crate::network::{Contact, Direction, TimeExpandedGraph, VertexCopyId, VertexId, Window};
use crate::paths::{Distance, DistanceLabels, PathModel, PathStart, reconstruct_path};
use crate::shared_sort::SharedSort;

/// Builds the Steiner trees of one query. One backward search per query vertex serves every root and depth.
pub(crate) struct SteinerSearch<'a> {
    graph: &'a TimeExpandedGraph,
    model: PathModel,
    query: &'a [VertexId],
    depth: u8,
    to_terminal: Vec<DistanceLabels>,
}

impl<'a> SteinerSearch<'a> {
    pub(crate) fn new(window: &'a Window, model: PathModel, query: &'a [VertexId], depth: u8) -> Result<Self> {
        check_work_limits(window, model, query.len(), depth)?;
        let graph = window.time_expanded();
        let search = |&terminal| DistanceLabels::search(graph, model, graph.copies_of(terminal), Direction::Backward);
        Ok(Self { graph, model, query, depth, to_terminal: query.iter().map(search).collect() })
    }

    /// Returns an approximate minimum directed Steiner tree (Definition 4 of the paper) from `root` to every other
    /// query vertex that it can reach.
    ///
    /// Depth 1 takes the shortest path to each terminal, and depths 2 and 3 follow Charikar et al. For q query vertices
    /// and m contacts, all q trees and their paths take O(q² m log m) time at depth 1, and O(q^(d+1) m^(d−1) log m) at
    /// a greater depth d.
    pub(crate) fn tree(&self, root: VertexId) -> SteinerTree {
        let terminals: Vec<_> = (0..self.query.len()).filter(|&terminal| self.query[terminal] != root).collect();
        SteinerTree {
            root,
            branches: self.branches(PathStart::Leaving(self.graph.copies_of(root)), self.depth, &terminals),
        }
    }

    /// The contacts on the tree's paths. One that two paths share comes twice.
    pub(crate) fn contacts(&self, tree: &SteinerTree) -> Vec<Contact> {
        let mut contacts = Vec::new();
        self.collect_contacts(PathStart::Leaving(self.graph.copies_of(tree.root)), &tree.branches, &mut contacts);
        contacts
    }

    /// The root, and every vertex on the tree's paths.
    pub(crate) fn vertices(&self, tree: &SteinerTree) -> BTreeSet<VertexId> {
        self.contacts(tree).iter().map(|contact| contact.to).chain([tree.root]).collect()
    }

    fn collect_contacts(&self, start: PathStart, branches: &[SteinerBranch], contacts: &mut Vec<Contact>) {
        for branch in branches {
            let route_to = |remaining| reconstruct_path(self.graph, self.model, start, remaining);
            let route = match &branch.end {
                BranchEnd::Terminal(terminal) => route_to(&self.to_terminal[*terminal]),
                BranchEnd::Fork(fork, rest) => {
                    self.collect_contacts(PathStart::Arrived(*fork), rest, contacts);
                    route_to(&DistanceLabels::search(self.graph, self.model, &[*fork], Direction::Backward))
                }
            };
            contacts.extend(route.iter().flat_map(|route| &route.steps));
        }
    }

    /// The branches of the tree from `start`, in the order that the greedy search takes them.
    ///
    /// Each prefix is the tree for that many terminals, so one call answers for every count
    /// (the speed-up of Huang, Fu and Liu).
    fn branches(&self, start: PathStart, depth: u8, terminals: &[usize]) -> Vec<SteinerBranch> {
        if depth == 1 {
            return self.direct_branches(start, terminals);
        }
        let from_start = DistanceLabels::search_from(self.graph, self.model, start, Direction::Forward);
        let mut remaining = terminals.to_vec();
        let mut branches = Vec::new();
        while let Some(branch) = self.densest_branch(&from_start, depth, &remaining) {
            remaining.retain(|&terminal| !branch.reaches(terminal));
            branches.push(branch);
        }
        branches
    }

    fn direct_branches(&self, start: PathStart, terminals: &[usize]) -> Vec<SteinerBranch> {
        let direct = |&terminal: &usize| {
            let price = self.to_terminal[terminal].remaining_from(start)?;
            Some(SteinerBranch { density: CostPerTerminal { price, reached: 1 }, end: BranchEnd::Terminal(terminal) })
        };
        let mut branches: Vec<_> = terminals.iter().filter_map(direct).collect();
        branches.shared_sort_by_key(|branch| branch.density.price);
        branches
    }

    fn densest_branch(&self, from_start: &DistanceLabels, depth: u8, terminals: &[usize]) -> Option<SteinerBranch> {
        let mut best: Option<SteinerBranch> = None;
        for &fork in self.graph.copies() {
            let beats_best =
                |density: CostPerTerminal| best.as_ref().is_none_or(|best| density.compare(&best.density).is_lt());
            let Some(stem) = from_start.at(fork) else { continue };
            if self.least_density(stem, fork, terminals).is_some_and(beats_best)
                && let Some(branch) = self.branch_through(stem, fork, depth, terminals)
                && beats_best(branch.density)
            {
                best = Some(branch);
            }
        }
        best
    }

    /// The branch made of the path to `fork`, which costs `stem`, and the prefix of the shallower tree from there that
    /// makes it cheapest per terminal.
    pub(super) fn branch_through(
        &self,
        stem: Distance,
        fork: VertexCopyId,
        depth: u8,
        terminals: &[usize],
    ) -> Option<SteinerBranch> {
        let mut rest = self.branches(PathStart::Arrived(fork), depth - 1, terminals);
        let prefixes = rest.iter().scan(CostPerTerminal { price: stem, reached: 0 }, |total, branch| {
            *total = total.plus(branch.density);
            Some(*total)
        });
        let (last, density) = prefixes.enumerate().min_by(|(_, a), (_, b)| a.compare(b))?;
        rest.truncate(last + 1);
        Some(SteinerBranch { density, end: BranchEnd::Fork(fork, rest) })
    }

    /// A lower bound on the density of any branch through `fork`. Such a branch must reach its nearest terminal, and
    /// take at least one hop for each other terminal.
    pub(super) fn least_density(
        &self,
        stem: Distance,
        fork: VertexCopyId,
        terminals: &[usize],
    ) -> Option<CostPerTerminal> {
        let reachable = terminals
            .iter()
            .filter_map(|&terminal| self.to_terminal[terminal].remaining_from(PathStart::Arrived(fork)));
        let nearest = CostPerTerminal { price: stem.then(reachable.clone().min()?), reached: 1 };
        let others = reachable.count() - 1;
        let all = nearest.plus(CostPerTerminal { price: self.model.price(others as u32, 0), reached: others });
        Some(std::cmp::min_by(nearest, all, CostPerTerminal::compare))
    }
}
