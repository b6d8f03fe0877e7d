//! Solving one window again with the trace on: by the paper's solver, and then by `best` if that is in use.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::window_detail::{Link, links};
use crate::community::{Act, Search, Solver, TraceStep};
use crate::error::Result;
use crate::network::{Network, VertexId, Window};
use crate::paths::Alpha;
use crate::tracking::{Frame, Member, Role};

/// Contacts are sent for this many vertices. No picture has more.
const MOST_LINKED: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Retracing {
    pub(crate) frame: Frame,
    pub(crate) alpha: Alpha,
    pub(crate) solver: Solver,
}

/// Steps and links refer to places in `vertices`, which starts with the frame's members.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trace {
    pub(crate) of: Retracing,
    pub(crate) vertices: Vec<Member>,
    pub(crate) links: Vec<Link>,
    pub(crate) steps: Vec<TraceStep<usize>>,
}

pub(crate) struct Tracer {
    of: Retracing,
    window: Window,
    query: Vec<VertexId>,
    /// The last is the one running.
    searches: Vec<Search>,
    steps: Vec<TraceStep>,
}

impl Tracer {
    pub(crate) fn new(of: Retracing, network: &Network) -> Result<Self> {
        let (window, query) = (network.window(of.frame.first..=of.frame.last)?, of.frame.query(network)?);
        let paper = of.solver.budget().map(|_| of.solver.rival());
        let traced = |solver| Search::new(window.clone(), of.alpha, &query, solver).map(Search::traced);
        let searches = [of.solver].into_iter().chain(paper).map(traced).collect::<Result<_>>()?;
        let size = Act::Expanded {
            vertices: window.vertices().len(),
            copies: window.copy_count(),
            contacts: window.edge_count(),
        };
        Ok(Self { steps: vec![TraceStep::new(size, &query)], of, window, query, searches })
    }

    /// Returns false once there is nothing left to do.
    pub(crate) fn step(&mut self) -> bool {
        let Some(search) = self.searches.last_mut() else { return false };
        let outcome = search.step();
        self.steps.append(&mut search.take_trace());
        if let Err(error) = &outcome {
            self.steps.push(TraceStep::new(Act::PaperRefused(error.to_string()), &self.query));
        }
        if !matches!(outcome, Ok(None)) {
            self.searches.pop();
        }
        true
    }

    pub(crate) fn finish(self, network: &Network) -> Trace {
        let mut vertices = self.of.frame.members.clone();
        let mut places: BTreeMap<_, _> = vertices
            .iter()
            .zip(0..)
            .filter_map(|(member, place)| Some((network.lookup(&member.name)?, place)))
            .collect();
        let mut place = |vertex: VertexId| {
            *places.entry(vertex).or_insert_with(|| {
                vertices.push(Member::new(network, vertex, Role::Connector));
                vertices.len() - 1
            })
        };
        let placed = |TraceStep { act, members, subjects, contacts }: TraceStep| TraceStep {
            act,
            members: members.into_iter().map(&mut place).collect(),
            subjects: subjects.into_iter().map(&mut place).collect(),
            contacts: contacts.into_iter().map(|(from, to, snapshot)| (place(from), place(to), snapshot)).collect(),
        };
        let steps = self.steps.into_iter().map(placed).collect();
        places.retain(|_, place| *place < MOST_LINKED);
        let linked: Vec<_> = places.keys().copied().collect();
        Trace { of: self.of, vertices, links: links(&self.window.induced(&linked), &places), steps }
    }
}
