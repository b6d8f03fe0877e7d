use std::ops::RangeInclusive;

use super::{Snapshot, TimeAxis, VertexId, Vertices, Window};
use crate::error::{Error, Result};

/// A sequence of snapshots over one set of vertices. An [`Importer`](crate::Importer) makes one.
#[derive(Clone, Debug)]
pub struct Network {
    pub(crate) vertices: Vertices,
    /// Never empty.
    pub(crate) snapshots: Vec<Snapshot>,
    pub(crate) axis: TimeAxis,
}

impl Network {
    /// Every vertex that has a contact, in the fixed order.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        self.vertices.ids()
    }

    /// The vertex with exactly this name.
    ///
    /// # Errors
    /// If there is none; the message gives the nearest names.
    pub fn vertex(&self, name: &str) -> Result<VertexId> {
        self.vertices.find(name)
    }

    /// A vertex's name, as the file spells it.
    ///
    /// # Panics
    /// May panic if the id comes from another network.
    pub fn name(&self, vertex: VertexId) -> &str {
        self.vertices.name(vertex)
    }

    /// The snapshots in time order, ready to be fed to a [`Tracker`](crate::Tracker).
    pub fn snapshots(&self) -> impl ExactSizeIterator<Item = Snapshot> {
        self.snapshots.iter().cloned()
    }

    /// The window over these snapshot positions, counted from 0.
    ///
    /// # Errors
    /// If the range is empty or runs past the last snapshot.
    pub fn window(&self, positions: RangeInclusive<usize>) -> Result<Window> {
        self.check_positions(&positions)?;
        Ok(Window::new(*positions.start(), self.snapshots[positions].iter()))
    }

    pub(crate) fn check_positions(&self, positions: &RangeInclusive<usize>) -> Result<()> {
        let (first, last) = (*positions.start(), *positions.end());
        let end = self.snapshots.len() - 1;
        if first.max(last) > end {
            return Err(Error::usage(format!(
                "there is no snapshot {}: positions run from 0 to {end}",
                first.max(last)
            )));
        }
        if first > last {
            return Err(Error::usage(format!(
                "the window starts at snapshot {first}, after its end at {last}. Swap the two"
            )));
        }
        Ok(())
    }

    pub(crate) fn resolve(&self, names: &[String]) -> Result<Vec<VertexId>> {
        names.iter().map(|name| self.vertex(name)).collect()
    }

    pub(crate) fn names(&self, vertices: &[VertexId]) -> Vec<String> {
        vertices.iter().map(|&vertex| self.name(vertex).to_owned()).collect()
    }

    /// Distinct pairs and snapshots.
    pub(crate) fn edge_count(&self) -> usize {
        self.snapshots.iter().map(Snapshot::edge_count).sum()
    }
}
