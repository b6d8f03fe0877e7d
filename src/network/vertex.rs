//! Vertex ids, and the table that maps between ids and names.

use super::name_matching::{TypedName, folded};
use crate::error::{Error, ErrorKind};
use crate::text::quoted;

/// A vertex of one [`Network`](super::Network).
///
/// Ids compare in *id order*: by the bytes of their names. Every tie is broken in that order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VertexId(pub(crate) u32);

impl VertexId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The names of a network's vertices, sorted, so that a name's index is its id.
#[derive(Clone, Debug)]
pub(crate) struct VertexNames(Vec<Box<str>>);

impl VertexNames {
    /// The names must be distinct and sorted.
    pub(crate) fn new(names: Vec<Box<str>>) -> Self {
        Self(names)
    }

    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.0.len() as u32).map(VertexId)
    }

    pub(crate) fn name(&self, vertex: VertexId) -> &str {
        &self.0[vertex.index()]
    }

    pub(crate) fn find(&self, name: &str) -> Option<VertexId> {
        self.0.binary_search_by(|known| known.as_ref().cmp(name)).ok().map(|index| VertexId(index as u32))
    }
}

/// The error for a name that is not among those `known`.
pub(super) fn unknown_vertex_error<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Error {
    let typed = TypedName::new(name);
    let mut ranked: Vec<_> = known.map(|known| (typed.rank(&folded(known)), known)).collect();
    ranked.sort_unstable();
    ranked.dedup();
    let nearest: Vec<_> = ranked.into_iter().take(3).map(|(_, known)| quoted(known)).collect();
    Error::new(
        ErrorKind::UnknownVertex,
        format!("no vertex is named {}. The nearest names are {}", quoted(name), nearest.join(", ")),
    )
}

/// The distinct vertices, in id order.
pub(crate) fn sorted_set(vertices: &[VertexId]) -> Vec<VertexId> {
    let mut set = vertices.to_vec();
    set.sort_unstable();
    set.dedup();
    set
}

/// Refuses an empty name, as the importer does.
pub(crate) fn check_vertex_names(ends: [&str; 2]) -> Result<(), Error> {
    match ends.contains(&"") {
        true => Err(Error::data("a contact has a vertex with an empty name. Name both of its ends")),
        false => Ok(()),
    }
}
