//! Vertex ids, and the table that maps between ids and names.

use super::name_matching::{TypedName, folded};
use super::name_spelling::canonical_spelling;
use crate::error::{Error, ErrorKind};
use crate::shared_sort::SharedSort;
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
pub(crate) struct VertexNames {
    names: Vec<Box<str>>,
    /// The canonical spelling of each name that the file wrote in another way, sorted.
    respelled: Vec<(Box<str>, VertexId)>,
}

impl VertexNames {
    /// The names must be distinct and sorted.
    pub(crate) fn new(names: Vec<Box<str>>) -> Self {
        let respelled = |(name, index): (&str, u32)| {
            Some(canonical_spelling(name))
                .filter(|canonical| canonical != name)
                .map(|canonical| (canonical.into(), VertexId(index)))
        };
        let mut respelled: Vec<_> = names.iter().map(AsRef::as_ref).zip(0..).filter_map(respelled).collect();
        respelled.shared_sort();
        Self { names, respelled }
    }

    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.names.len() as u32).map(VertexId)
    }

    pub(crate) fn name(&self, vertex: VertexId) -> &str {
        &self.names[vertex.index()]
    }

    pub(crate) fn find(&self, name: &str) -> Option<VertexId> {
        let as_spelled =
            |name: &str| Some(VertexId(self.names.binary_search_by(|known| known.as_ref().cmp(name)).ok()? as u32));
        as_spelled(name).or_else(|| {
            let canonical = canonical_spelling(name);
            let place = self.respelled.binary_search_by(|(known, _)| known.as_ref().cmp(&canonical));
            as_spelled(&canonical).or(place.ok().map(|place| self.respelled[place].1))
        })
    }
}

/// The error for a name that is not among those `known`.
pub(super) fn unknown_vertex_error<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Error {
    let typed = TypedName::new(name);
    let mut ranked: Vec<_> = known.map(|known| (typed.rank(&folded(known)), known)).collect();
    ranked.shared_sort_unstable_by(Ord::cmp);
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
