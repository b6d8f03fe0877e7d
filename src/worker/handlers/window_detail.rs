//! Everything that the page draws for one window. It is worked out on demand, since most windows are never looked at.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::member_paths::{MemberPairPath, carried_pairs};
use super::outside_paths::OutsidePaths;
use super::vertex_explanation::{VertexExplanation, closest_outsiders};
use crate::community::{inefficiency_under, tied_connectors};
use crate::error::Result;
use crate::network::{Network, VertexId, Window};
use crate::paths::{Distance, PathModel};
use crate::shared_sort::{CollectByInserting, SharedSort};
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
    /// The inefficiency of the query without connectors, which is also its separation then.
    pub(crate) query_alone: f64,
    /// What paths outside the members could still do. A circle leaves this at its default.
    pub(crate) outside_paths: OutsidePaths,
    /// Each connector that others tie with, and those others.
    pub(crate) ties: Vec<(String, Vec<String>)>,
    /// For the best connectors, the paths between query vertices that they shorten most.
    pub(crate) carried_paths: Vec<MemberPairPath>,
    /// How many paths they shorten in all, or `None` if these were not worked out.
    pub(crate) carried_path_count: Option<usize>,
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
    /// The answer's score with this vertex added.
    pub(crate) score: f64,
}

/// Two members, and when they are in contact.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MemberEdge {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) snapshots: Vec<usize>,
}

/// A larger matrix cannot be read on a page.
const MOST_IN_MATRIX: usize = 24;
const MOST_OUTSIDERS: usize = 6;
const MOST_CARRIED_PATHS: usize = 300;
/// Above this size of query, ties and carried paths are not worked out, since they take a search for each pair.
const LARGEST_EXPLAINED_QUERY: usize = 200;

impl WindowDetail {
    pub(crate) fn new(
        network: &Network,
        DetailRequest { result, model, pair, vertex, asked }: DetailRequest,
    ) -> Result<Self> {
        let members = result.vertices(network)?;
        let places: BTreeMap<_, _> = members.iter().copied().zip(0..).collect_by_inserting();
        let whole = network.window(result.first..=result.last)?;
        let window = whole.induced(&members);
        let vertex = vertex.and_then(|name| network.lookup(&name));
        let (question, query) = (result.question, result.query(network)?);
        let scope = (&members[..], question.is_connectors().then_some(&query[..]));
        let is_scored = !question.is_circle();
        let why =
            vertex.filter(|_| is_scored).map(|vertex| VertexExplanation::new(network, &whole, model, scope, vertex));
        let is_explained = is_scored && query.len() <= LARGEST_EXPLAINED_QUERY;
        let ties = if is_explained { tied_connectors(&whole, model, question, [&query, &members]) } else { Vec::new() };

        let scored = is_scored.then(|| closest_outsiders(&whole, model, question, [&query, &members])).flatten();
        let mut outsiders: Vec<_> = scored.iter().flatten().take(MOST_OUTSIDERS).copied().collect();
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
        let path = |(from, to): (usize, usize)| MemberPairPath::new(&window, model, &members, [from, to]);
        let route = ends.map(path);
        let carried =
            (is_explained && question.is_connectors()).then(|| carried_pairs(&window, model, &members, &query));

        Ok(Self {
            model,
            query_alone: inefficiency_under(&window, model, &query),
            outside_paths: if is_scored {
                OutsidePaths::new(network, &whole, model, &result)?
            } else {
                OutsidePaths::default()
            },
            ties: ties
                .iter()
                .map(|(connector, tied)| (network.title(*connector).to_owned(), network.titles(tied)))
                .collect(),
            carried_paths: carried.iter().flatten().take(MOST_CARRIED_PATHS).copied().map(path).collect(),
            carried_path_count: carried.map(|pairs| pairs.len()),
            links: member_edges(&window, &places),
            asked,
            all_contacts: whole.edge_count(),
            outside_links: outside_links(&whole, &members, &outsiders),
            outsiders: outsiders
                .into_iter()
                .map(|(vertex, score)| NonMember {
                    name: network.title(vertex).to_owned(),
                    group: network.group(vertex).map(str::to_owned),
                    score,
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
    members.shared_sort_by_key(|&member| {
        let role = result.members[member].role;
        (Some(member) != picked, role != MemberRole::Connector, role == MemberRole::Outlier)
    });
    members.truncate(MOST_IN_MATRIX);
    members.shared_sort();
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
