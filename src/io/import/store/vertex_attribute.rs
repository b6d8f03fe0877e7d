//! Stores the labels, or the groups, of the imported vertices.

use super::string_interner::StringInterner;
use crate::error::Result;
use crate::network::canonical_spelling;

/// One text for each of some vertices: their labels, or their groups.
#[derive(Debug, Default)]
pub(crate) struct VertexAttribute {
    pub(crate) texts: StringInterner,
    /// For the index of each vertex's name, the index of its text in `texts`.
    chosen: Vec<Option<u32>>,
}

impl VertexAttribute {
    /// Sets the vertex's text if it has none. Returns false if it has a different text, which it keeps.
    pub(crate) fn offer(&mut self, vertex: u32, text: &str) -> Result<bool> {
        match self.of(vertex) {
            _ if text.is_empty() => Ok(true),
            Some(earlier) => Ok(self.texts.get(earlier) == text || self.texts.get(earlier) == canonical_spelling(text)),
            None => self.set(vertex, &canonical_spelling(text)).map(|()| true),
        }
    }

    /// An empty text changes nothing.
    pub(crate) fn set(&mut self, vertex: u32, text: &str) -> Result<()> {
        if !text.is_empty() {
            self.chosen.resize(self.chosen.len().max(vertex as usize + 1), None);
            self.chosen[vertex as usize] = Some(self.texts.intern(text)?);
        }
        Ok(())
    }

    /// The index of the vertex's text in `texts`.
    pub(crate) fn of(&self, vertex: u32) -> Option<u32> {
        *self.chosen.get(vertex as usize)?
    }
}
