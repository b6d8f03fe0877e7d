//! Searches for vertices by name, and resolves typed or pasted lists of names, for the vertex pickers.

use std::cmp::Reverse;

use memchr::memmem;
use serde::{Deserialize, Serialize};

use super::name_list_parser::split_name_list;
use crate::network::{Network, Snapshot, VertexId};

const MOST_MATCHES: usize = 10;
/// One more than a query may have, so that a longer list is refused rather than silently shortened.
const LONGEST_LIST: usize = 2001;

pub(crate) struct VertexSearchIndex {
    /// Each vertex's title in lower case, and its id if that differs, each after a line end. Searching one
    /// text is what keeps a million vertices quick.
    text: String,
    /// The offset in `text` of the line end before each vertex, and then that of the final line end.
    starts: Vec<u32>,
    contact_counts: Vec<u32>,
}

impl VertexSearchIndex {
    pub(crate) fn new(network: &Network) -> Self {
        let mut contact_counts = vec![0; network.vertices().len()];
        for (from, to) in network.snapshots.iter().flat_map(Snapshot::edges) {
            contact_counts[from.index()] += 1;
            contact_counts[to.index()] += 1;
        }
        let (mut text, mut starts) = (String::new(), Vec::new());
        for vertex in network.vertices() {
            starts.push(text.len() as u32);
            let (title, id) = (network.title(vertex), network.name(vertex));
            for name in [title].into_iter().chain((title != id).then_some(id)) {
                text.extend(["\n", &name.to_lowercase()]);
            }
        }
        starts.push(text.len() as u32);
        text.push('\n');
        Self { text, starts, contact_counts }
    }

    pub(crate) fn contact_count(&self, vertex: VertexId) -> u32 {
        self.contact_counts[vertex.index()]
    }

    /// Vertices outside `query` whose titles or ids contain `text`: the closest names first, then the most frequent
    /// contacts of the query, then the busiest.
    pub(crate) fn search(&self, network: &Network, text: String, query: &[String]) -> SearchMatches {
        let query: Vec<_> = query.iter().filter_map(|name| network.lookup(name)).collect();
        let (with_query, mut is_asked) = (contacts_with(network, &query), vec![false; network.vertices().len()]);
        query.iter().for_each(|vertex| is_asked[vertex.index()] = true);
        let exact = network.lookup(text.trim());

        let (mut best, mut total) = (Vec::with_capacity(MOST_MATCHES + 1), 0);
        self.visit_matches(&text.trim().to_lowercase(), |vertex, closeness| {
            if is_asked[vertex.index()] {
                return;
            }
            total += 1;
            let rank = (
                Reverse((exact == Some(vertex), closeness, with_query[vertex.index()], self.contact_count(vertex))),
                vertex,
            );
            if best.len() < MOST_MATCHES || best.last().is_some_and(|worst| rank < *worst) {
                best.insert(best.partition_point(|other| *other < rank), rank);
                best.truncate(MOST_MATCHES);
            }
        });
        SearchMatches { names: best.iter().map(|&(_, vertex)| network.title(vertex).to_owned()).collect(), total, text }
    }

    /// Visits each matching vertex once, with a closeness of 2 for the whole name, 1 for a prefix, and else 0.
    fn visit_matches(&self, wanted: &str, mut visit: impl FnMut(VertexId, u8)) {
        let (bytes, mut vertex, mut best) = (self.text.as_bytes(), 0, None);
        if wanted.is_empty() {
            return (0..self.contact_counts.len() as u32).for_each(|vertex| visit(VertexId(vertex), 0));
        }
        for at in memmem::find_iter(bytes, wanted) {
            if at >= self.starts[vertex + 1] as usize {
                best.take().into_iter().for_each(|closeness| visit(VertexId(vertex as u32), closeness));
                vertex += self.starts[vertex + 1..].iter().take_while(|&&start| start as usize <= at).count();
            }
            let (starts, ends) = (bytes[at - 1] == b'\n', bytes[at + wanted.len()] == b'\n');
            best = best.max(Some(u8::from(starts) + u8::from(starts && ends)));
        }
        best.into_iter().for_each(|closeness| visit(VertexId(vertex as u32), closeness));
    }

    /// Resolves `text` as one name, or else as a list of names, or else as its best search match.
    pub(crate) fn pick(&self, network: &Network, text: String) -> ResolvedNames {
        let mut picks = ResolvedNames::default();
        self.pick_list(network, &text, &[&['\n', '\r', '\t'], &[';'], &[','], &[' ']], &mut picks);
        if picks.found.is_empty() && picks.shared.is_empty() && !text.trim().contains(['\n', '\t']) {
            picks.found.extend(self.search(network, text.clone(), &[]).names.into_iter().next());
            picks.missing = if picks.found.is_empty() { vec![text.trim().to_owned()] } else { Vec::new() };
        }
        ResolvedNames { text, ..picks }
    }

    /// A name may contain commas or spaces, so text is split at the next kind of separator only if it is not a name.
    fn pick_list(&self, network: &Network, text: &str, separators: &[&[char]], picks: &mut ResolvedNames) {
        let name = text.trim().trim_matches(['"', '\'', '[', ']']);
        if name.is_empty() || picks.found.len() + picks.missing.len() + picks.shared.len() >= LONGEST_LIST {
            return;
        }
        if let Some(vertex) =
            network.lookup(text.trim()).or_else(|| network.lookup(name)).or_else(|| self.find_in_any_case(name))
        {
            return picks.found.push(network.title(vertex).to_owned());
        }
        if self.is_shared_label(network, name) {
            return picks.shared.push(name.to_owned());
        }
        match separators.split_first() {
            // Split at spaces only if every word is a name, since `friar la` is the start of a single name.
            Some((&[' '], _)) if !name.split_whitespace().all(|word| network.lookup(word).is_some()) => {
                picks.missing.push(name.to_owned())
            }
            Some((&marks, finer)) => {
                split_name_list(text, marks).for_each(|piece| self.pick_list(network, piece, finer, picks))
            }
            None => picks.missing.push(name.to_owned()),
        }
    }

    /// Whether several vertices have `name` as their label. Such vertices are titled `label (id)`.
    fn is_shared_label(&self, network: &Network, name: &str) -> bool {
        let name = name.to_lowercase();
        memmem::find_iter(self.text.as_bytes(), &format!("\n{name} ("))
            .any(|at| network.label(self.vertex_at(at)).is_some_and(|label| label.to_lowercase() == name))
    }

    fn vertex_at(&self, at: usize) -> VertexId {
        VertexId(self.starts.partition_point(|&start| start as usize <= at) as u32 - 1)
    }

    fn find_in_any_case(&self, name: &str) -> Option<VertexId> {
        let at = memmem::find(self.text.as_bytes(), format!("\n{}\n", name.to_lowercase()).as_bytes())
            .filter(|_| !name.contains('\n'))?;
        Some(self.vertex_at(at))
    }
}

/// How many contacts each vertex has with the query, whichever way they point.
fn contacts_with(network: &Network, query: &[VertexId]) -> Vec<u32> {
    let mut counts = vec![0; network.vertices().len()];
    for snapshot in &network.snapshots {
        query.iter().flat_map(|&vertex| snapshot.partners(vertex)).for_each(|partner| counts[partner.index()] += 1);
    }
    counts
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SearchMatches {
    pub(crate) text: String,
    /// The best few matches.
    pub(crate) names: Vec<String>,
    pub(crate) total: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ResolvedNames {
    pub(crate) text: String,
    pub(crate) found: Vec<String>,
    /// The pieces of the text that name no vertex.
    pub(crate) missing: Vec<String>,
    /// The pieces that are the label of several vertices, and so are ambiguous.
    pub(crate) shared: Vec<String>,
}
