//! Solves one window again and records each step: with the paper's solver, and then with `best` if that is in use.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::window_detail::{MemberEdge, member_edges};
use crate::community::{CommunitySearch, Solver, TraceAction, TraceStep};
use crate::error::Result;
use crate::network::{Network, VertexId, Window};
use crate::paths::PathModel;
use crate::shared_sort::CollectByInserting;
use crate::tracking::{CommunityMember, MemberRole, WindowResult};

/// Contacts are sent only among this many vertices, since no picture draws more.
const MOST_LINKED: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TraceRequest {
    pub(crate) result: WindowResult,
    pub(crate) model: PathModel,
    pub(crate) solver: Solver,
}

/// The recorded steps. `steps` and `links` hold indices into `vertices`, which starts with the result's members.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SolverTrace {
    pub(crate) request: TraceRequest,
    pub(crate) vertices: Vec<CommunityMember>,
    pub(crate) links: Vec<MemberEdge>,
    pub(crate) steps: Vec<TraceStep<usize>>,
}

pub(crate) struct TraceJob {
    request: TraceRequest,
    window: Window,
    query: Vec<VertexId>,
    /// The searches that are still to finish. The last one is running.
    searches: Vec<CommunitySearch>,
    steps: Vec<TraceStep>,
}

impl TraceJob {
    pub(crate) fn new(request: TraceRequest, network: &Network) -> Result<Self> {
        let (window, query) =
            (network.window(request.result.first..=request.result.last)?, request.result.query(network)?);
        let paper = request.solver.budget().map(|_| request.solver.other_solver());
        let traced =
            |solver| CommunitySearch::new(window.clone(), request.model, &query, solver).map(CommunitySearch::traced);
        let searches = [request.solver].into_iter().chain(paper).map(traced).collect::<Result<_>>()?;
        let size = TraceAction::Expanded {
            vertices: window.vertices().len(),
            copies: window.copy_count(),
            contacts: window.edge_count(),
        };
        Ok(Self { steps: vec![TraceStep::new(size, &query)], request, window, query, searches })
    }

    /// Returns false once there is nothing left to do.
    pub(crate) fn step(&mut self) -> bool {
        let Some(search) = self.searches.last_mut() else { return false };
        let outcome = search.step();
        self.steps.append(&mut search.take_trace());
        if let Err(error) = &outcome {
            self.steps.push(TraceStep::new(TraceAction::PaperRefused(error.to_string()), &self.query));
        }
        if !matches!(outcome, Ok(None)) {
            self.searches.pop();
        }
        true
    }

    pub(crate) fn finish(self, network: &Network) -> SolverTrace {
        let mut vertices = self.request.result.members.clone();
        let mut places: BTreeMap<_, _> = vertices
            .iter()
            .zip(0..)
            .filter_map(|(member, place)| Some((network.lookup(&member.name)?, place)))
            .collect_by_inserting();
        let mut place = |vertex: VertexId| {
            *places.entry(vertex).or_insert_with(|| {
                vertices.push(CommunityMember::new(network, vertex, MemberRole::Connector));
                vertices.len() - 1
            })
        };
        let placed = |TraceStep { action, members, subjects, contacts }: TraceStep| TraceStep {
            action,
            members: members.into_iter().map(&mut place).collect(),
            subjects: subjects.into_iter().map(&mut place).collect(),
            contacts: contacts.into_iter().map(|(from, to, snapshot)| (place(from), place(to), snapshot)).collect(),
        };
        let steps = self.steps.into_iter().map(placed).collect();
        places.retain(|_, place| *place < MOST_LINKED);
        let linked: Vec<_> = places.keys().copied().collect();
        SolverTrace {
            request: self.request,
            vertices,
            links: member_edges(&self.window.induced(&linked), &places),
            steps,
        }
    }
}
