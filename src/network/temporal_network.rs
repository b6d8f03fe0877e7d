//! The temporal network: its vertices, its snapshots and their times.

use std::ops::{Range, RangeInclusive};

use super::clock::TimeKind;
use super::labels_and_groups::LabelsAndGroups;
use super::name_spelling::canonical_spelling;
use super::snapshot::Snapshot;
use super::time::Time;
use super::time_axis::TimeAxis;
use super::vertex::{VertexId, VertexNames, unknown_vertex_error};
use super::window::Window;
use crate::error::{Error, Result};

/// A temporal network: a sequence of snapshots over one set of vertices (Section III of the paper).
///
/// An [`Importer`](crate::Importer) makes one from files, and a [`NetworkBuilder`](crate::NetworkBuilder) from contacts
/// in memory.
#[derive(Clone, Debug)]
pub struct Network {
    pub(crate) vertices: VertexNames,
    pub(crate) labels_and_groups: LabelsAndGroups,
    /// There is always at least one snapshot.
    pub(crate) snapshots: Vec<Snapshot>,
    pub(crate) axis: TimeAxis,
}

impl Network {
    /// Every vertex that has a contact, in id order.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        self.vertices.ids()
    }

    /// The vertex with this name. Only its Unicode form and its no-break spaces may differ from the file's.
    ///
    /// # Errors
    /// If there is none; the message gives the nearest names.
    pub fn vertex(&self, name: &str) -> Result<VertexId> {
        self.vertices
            .find(name)
            .ok_or_else(|| unknown_vertex_error(name, self.vertices().map(|vertex| self.name(vertex))))
    }

    /// A vertex's name, as the file spells it.
    ///
    /// # Panics
    /// May panic if the id comes from another network.
    pub fn name(&self, vertex: VertexId) -> &str {
        self.vertices.name(vertex)
    }

    /// A vertex's label, if the data gives it one. Labels need not be distinct.
    pub fn label(&self, vertex: VertexId) -> Option<&str> {
        self.labels_and_groups.label(vertex)
    }

    /// A vertex's group, if the data gives it one.
    pub fn group(&self, vertex: VertexId) -> Option<&str> {
        self.labels_and_groups.group(vertex)
    }

    /// The snapshots in time order, ready to be fed to a [`Tracker`](crate::Tracker).
    pub fn snapshots(&self) -> impl ExactSizeIterator<Item = Snapshot> {
        self.snapshots.iter().cloned()
    }

    /// The times that the snapshot at this position covers. Returns `None` if there is no such snapshot, or the data
    /// has no times.
    pub fn snapshot_times(&self, position: usize) -> Option<Range<Time>> {
        (self.axis.clock.kind != TimeKind::Absent).then_some(self.axis.start(position)?..self.axis.end(position)?)
    }

    /// When that snapshot begins, for people to read: `4`, `1 Oct 2009 08:00`. Its wording may change.
    pub fn snapshot_label(&self, position: usize) -> Option<String> {
        (position < self.axis.len()).then(|| self.axis.label(position))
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

    /// The text that people are shown for a vertex: its label, or else its name. No two vertices have the same title.
    pub(crate) fn title(&self, vertex: VertexId) -> &str {
        self.labels_and_groups.title(vertex).unwrap_or_else(|| self.name(vertex))
    }

    pub(crate) fn titles(&self, vertices: &[VertexId]) -> Vec<String> {
        vertices.iter().map(|&vertex| self.title(vertex).to_owned()).collect()
    }

    /// The vertex with this name or title.
    pub(crate) fn lookup(&self, text: &str) -> Option<VertexId> {
        let by_title = |title: &str| self.labels_and_groups.find(title);
        self.vertices.find(text).or_else(|| by_title(text)).or_else(|| by_title(&canonical_spelling(text)))
    }

    /// Like `lookup`, but fails with an error that gives the nearest names.
    pub(crate) fn find(&self, text: &str) -> Result<VertexId> {
        let known = || {
            self.vertices().flat_map(|vertex| [Some(self.name(vertex)), self.labels_and_groups.title(vertex)]).flatten()
        };
        self.lookup(text).ok_or_else(|| unknown_vertex_error(text, known()))
    }

    pub(crate) fn resolve(&self, texts: &[String]) -> Result<Vec<VertexId>> {
        texts.iter().map(|text| self.find(text)).collect()
    }

    /// The number of distinct pairs of vertices that have a contact in any snapshot.
    pub(crate) fn pair_count(&self) -> usize {
        let mut pairs: Vec<_> = self
            .snapshots
            .iter()
            .flat_map(Snapshot::edges)
            .map(|(from, to)| u64::from(from.0) << 32 | u64::from(to.0))
            .collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs.len()
    }

    /// The number of contacts, which counts a pair once for each snapshot in which it meets.
    pub(crate) fn edge_count(&self) -> usize {
        self.snapshots.iter().map(Snapshot::edge_count).sum()
    }
}
