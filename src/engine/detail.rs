//! Everything drawn of one window. It is worked out on demand, since most windows are never looked at.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Frame, Role};
use crate::community::inefficiency;
use crate::error::Result;
use crate::network::{Network, VertexId, Window};
use crate::paths::{Alpha, Distance, distances_from, shortest_fastest_path};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Inspection {
    pub(crate) frame: Frame,
    pub(crate) alpha: Alpha,
    /// Whose path to find. Unless both are members, the pair with the longest path is taken.
    pub(crate) pair: Option<[String; 2]>,
}

/// Vertices are places in `frame.members`. Paths and distances stay inside the community, as its score does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Detail {
    pub(crate) frame: Frame,
    pub(crate) alpha: Alpha,
    /// The inefficiency of the query without connectors.
    pub(crate) query_alone: f64,
    pub(crate) links: Vec<Link>,
    /// Row to column, among the first members only.
    pub(crate) distances: Vec<Vec<Option<f64>>>,
    /// `None` with a single member.
    pub(crate) route: Option<Route>,
}

/// Two members, and when they are in contact.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) snapshots: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Route {
    pub(crate) from: usize,
    pub(crate) to: usize,
    /// Empty if there is no path.
    pub(crate) hops: Vec<Hop>,
    pub(crate) wait: usize,
    pub(crate) cost: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hop {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) snapshot: usize,
}

/// A larger matrix cannot be read on a page.
const MOST_IN_MATRIX: usize = 24;

impl Detail {
    pub(super) fn new(network: &Network, Inspection { frame, alpha, pair }: Inspection) -> Result<Self> {
        let members: Vec<_> = frame.members.iter().map(|member| network.find(&member.name)).collect::<Result<_>>()?;
        let places: BTreeMap<_, _> = members.iter().copied().zip(0..).collect();
        let window = network.window(frame.first..=frame.last)?.induced(&members);

        let shown = &members[..members.len().min(MOST_IN_MATRIX)];
        let row = |&from: &VertexId| {
            let distances = distances_from(&window, alpha, from);
            shown.iter().map(|&to| distances.to(to)).collect()
        };
        let matrix: Vec<Vec<_>> = shown.iter().map(row).collect();

        let place = |name: &String| frame.members.iter().position(|member| member.name == *name);
        let ends = pair
            .and_then(|[from, to]| place(&from).zip(place(&to)))
            .filter(|(from, to)| from != to)
            .or_else(|| farthest_pair(&matrix));
        let route = ends.map(|(from, to)| {
            let path = shortest_fastest_path(&window, alpha, members[from], members[to]);
            let distance = path.as_ref().map_or(Distance::ZERO, |path| path.distance);
            let steps = path.iter().flat_map(|path| &path.steps);
            let hops = steps
                .map(|step| Hop { from: places[&step.from], to: places[&step.to], snapshot: step.snapshot })
                .collect();
            Route { from, to, hops, wait: distance.wait(), cost: distance.cost() }
        });

        let query = members.iter().zip(&frame.members).filter(|(_, member)| member.role != Role::Connector);
        Ok(Self {
            alpha,
            query_alone: inefficiency(&window, alpha, &query.map(|(&vertex, _)| vertex).collect::<Vec<_>>()),
            links: links(&window, &places),
            distances: matrix
                .iter()
                .map(|row| row.iter().map(|distance| distance.map(Distance::cost)).collect())
                .collect(),
            route,
            frame,
        })
    }

    pub(crate) fn name(&self, member: usize) -> &str {
        &self.frame.members[member].name
    }
}

/// The first pair of those whose path is dearest; a pair with no path only if none has one.
fn farthest_pair(matrix: &[Vec<Option<Distance>>]) -> Option<(usize, usize)> {
    let pairs = (0..matrix.len()).flat_map(|from| (0..matrix.len()).map(move |to| (from, to)));
    pairs.filter(|(from, to)| from != to).min_by_key(|&(from, to)| std::cmp::Reverse(matrix[from][to]))
}

fn links(window: &Window, places: &BTreeMap<VertexId, usize>) -> Vec<Link> {
    let mut snapshots: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for contact in window.contacts() {
        snapshots.entry((places[&contact.from], places[&contact.to])).or_default().push(contact.snapshot);
    }
    snapshots.into_iter().map(|((from, to), snapshots)| Link { from, to, snapshots }).collect()
}
