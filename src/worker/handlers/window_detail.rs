//! Everything that the page draws for one window. It is worked out on demand, since most windows are never looked at.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::vertex_explanation::{VertexExplanation, closest_outsiders};
use crate::community::inefficiency_under;
use crate::error::Result;
use crate::network::{Network, VertexId, Window};
use crate::paths::{Distance, PathModel};
use crate::tracking::{MemberRole, WindowResult};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct DetailRequest {
    pub(crate) result: WindowResult,
    pub(crate) model: PathModel,
    /// The two ends of the path to find. Unless both are members, the pair with the costliest path is taken.
    pub(crate) pair: Option<[String; 2]>,
    /// The vertex to explain.
    pub(crate) vertex: Option<String>,
    /// The query as the user gave it.
    pub(crate) asked: Vec<String>,
}

/// One window's community in full. Vertices are indices into `result.members`. Paths and distances stay inside the
/// community, as its score does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WindowDetail {
    pub(crate) result: WindowResult,
    pub(crate) model: PathModel,
    /// The inefficiency of the query without connectors.
    pub(crate) query_alone: f64,
    pub(crate) links: Vec<MemberEdge>,
    pub(crate) asked: Vec<String>,
    /// The number of contacts in the whole window.
    pub(crate) all_contacts: usize,
    /// The closest non-members, and any that is being explained. Their indices follow those of the members.
    pub(crate) outsiders: Vec<NonMember>,
    /// How many of `outsiders` are listed for being the closest.
    pub(crate) closest: usize,
    /// The edges between `outsiders` and members.
    pub(crate) outside_links: Vec<MemberEdge>,
    /// How many non-members meet a member; `None` if there are too many members to score them.
    pub(crate) neighbours: Option<usize>,
    pub(crate) why: Option<VertexExplanation>,
    /// The members in the matrix.
    pub(crate) in_matrix: Vec<usize>,
    /// The distance matrix, from row to column, with `None` where there is no path.
    pub(crate) distances: Vec<Vec<Option<f64>>>,
    /// The path between the chosen pair, or `None` if there is a single member.
    pub(crate) route: Option<MemberPairPath>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct NonMember {
    pub(crate) name: String,
    pub(crate) group: Option<String>,
    /// The inefficiency of the community with this vertex added.
    pub(crate) inefficiency: f64,
}

/// Two members, and when they are in contact.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MemberEdge {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) snapshots: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MemberPairPath {
    pub(crate) from: usize,
    pub(crate) to: usize,
    /// Empty if there is no path.
    pub(crate) hops: Vec<IndexedHop>,
    pub(crate) wait: usize,
    pub(crate) cost: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct IndexedHop {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) snapshot: usize,
}

/// A larger matrix cannot be read on a page.
const MOST_IN_MATRIX: usize = 24;
const MOST_OUTSIDERS: usize = 6;
/// More non-members are listed for a query of one vertex, since its contacts are all that there is to show.
const MOST_CONTACTS_OF_ONE: usize = 12;

impl WindowDetail {
    pub(crate) fn new(
        network: &Network,
        DetailRequest { result, model, pair, vertex, asked }: DetailRequest,
    ) -> Result<Self> {
        let members = result.vertices(network)?;
        let places: BTreeMap<_, _> = members.iter().copied().zip(0..).collect();
        let whole = network.window(result.first..=result.last)?;
        let window = whole.induced(&members);
        let vertex = vertex.and_then(|name| network.lookup(&name));
        let why = vertex.map(|vertex| VertexExplanation::new(network, &whole, model, &members, vertex));

        let scored = closest_outsiders(&whole, model, &members);
        let most = if members.len() == 1 { MOST_CONTACTS_OF_ONE } else { MOST_OUTSIDERS };
        let mut outsiders: Vec<_> = scored.iter().flatten().take(most).copied().collect();
        let closest = outsiders.len();
        let is_new =
            |vertex: &VertexId| !members.contains(vertex) && outsiders.iter().all(|(other, _)| other != vertex);
        outsiders.extend(vertex.filter(is_new).zip(why.as_ref().map(|why| why.with)));

        let in_matrix = matrix_members(&result, vertex.and_then(|vertex| places.get(&vertex).copied()));
        let shown: Vec<_> = in_matrix.iter().map(|&member| members[member]).collect();
        let row = |&from: &VertexId| {
            let distances = model.distances_from(&window, from);
            shown.iter().map(|&to| distances.to(to)).collect()
        };
        let matrix: Vec<Vec<_>> = shown.iter().map(row).collect();

        let place = |name: &String| result.members.iter().position(|member| member.name == *name);
        let ends = pair
            .and_then(|[from, to]| place(&from).zip(place(&to)))
            .filter(|(from, to)| from != to)
            .or_else(|| farthest_pair(&matrix).map(|(from, to)| (in_matrix[from], in_matrix[to])));
        let route = ends.map(|(from, to)| {
            let path = model.shortest_fastest_path(&window, members[from], members[to]);
            let distance = path.as_ref().map_or(Distance::ZERO, |path| path.distance);
            let steps = path.iter().flat_map(|path| &path.steps);
            let hops = steps
                .map(|step| IndexedHop { from: places[&step.from], to: places[&step.to], snapshot: step.snapshot })
                .collect();
            MemberPairPath { from, to, hops, wait: distance.wait(), cost: distance.cost() }
        });

        Ok(Self {
            model,
            query_alone: inefficiency_under(&window, model, &result.query(network)?),
            links: member_edges(&window, &places),
            asked,
            all_contacts: whole.edge_count(),
            outside_links: outside_links(&whole, &members, &outsiders),
            outsiders: outsiders
                .into_iter()
                .map(|(vertex, inefficiency)| NonMember {
                    name: network.title(vertex).to_owned(),
                    group: network.group(vertex).map(str::to_owned),
                    inefficiency,
                })
                .collect(),
            closest,
            neighbours: scored.map(|scored| scored.len()),
            why,
            in_matrix,
            distances: matrix
                .iter()
                .map(|row| row.iter().map(|distance| distance.map(Distance::cost)).collect())
                .collect(),
            route,
            result,
        })
    }

    pub(crate) fn name(&self, member: usize) -> &str {
        &self.result.members[member].name
    }
}

/// The members to put in the distance matrix, in their own order. If not all fit, the picked one and the connectors are
/// kept first, and the outliers last.
fn matrix_members(result: &WindowResult, picked: Option<usize>) -> Vec<usize> {
    let mut members: Vec<_> = (0..result.members.len()).collect();
    members.sort_by_key(|&member| {
        let role = result.members[member].role;
        (Some(member) != picked, role != MemberRole::Connector, role == MemberRole::Outlier)
    });
    members.truncate(MOST_IN_MATRIX);
    members.sort_unstable();
    members
}

fn outside_links(window: &Window, members: &[VertexId], outsiders: &[(VertexId, f64)]) -> Vec<MemberEdge> {
    let everyone: Vec<_> = members.iter().copied().chain(outsiders.iter().map(|&(vertex, _)| vertex)).collect();
    let mut links = member_edges(&window.induced(&everyone), &everyone.iter().copied().zip(0..).collect());
    links.retain(|link| (link.from < members.len()) != (link.to < members.len()));
    links
}

/// The first pair with the greatest distance. A pair with no path is chosen only if no pair has one.
fn farthest_pair(matrix: &[Vec<Option<Distance>>]) -> Option<(usize, usize)> {
    let pairs = (0..matrix.len()).flat_map(|from| (0..matrix.len()).map(move |to| (from, to)));
    pairs.filter(|(from, to)| from != to).min_by_key(|&(from, to)| std::cmp::Reverse(matrix[from][to]))
}

pub(super) fn member_edges(window: &Window, places: &BTreeMap<VertexId, usize>) -> Vec<MemberEdge> {
    let mut snapshots: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for contact in window.contacts() {
        snapshots.entry((places[&contact.from], places[&contact.to])).or_default().push(contact.snapshot);
    }
    snapshots.into_iter().map(|((from, to), snapshots)| MemberEdge { from, to, snapshots }).collect()
}
