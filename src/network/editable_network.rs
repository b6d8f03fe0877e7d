//! A small network as plain data, which can be edited.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::clock::{Clock, TimeKind};
use super::snapshot_width::{SnapshotWidth, WidthKind};
use super::temporal_network::Network;
use super::time::Time;
use super::time_axis::TimeAxis;
use crate::error::{Error, Result};
use crate::shared_sort::CollectByInserting;
use crate::text::quoted;

/// The network that the user draws in the editor. Unlike a file of edges, it can have a vertex with no contact, and
/// empty snapshots at either end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EditableNetwork {
    pub(crate) vertices: Vec<EditableVertex>,
    /// Each contact is a snapshot's position and two indices into `vertices`. The ends keep the order in which they
    /// were drawn, which matters once the network is `directed`.
    pub(crate) contacts: BTreeSet<[usize; 3]>,
    pub(crate) axis: TimeAxis,
    pub(crate) directed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EditableVertex {
    pub(crate) id: String,
    /// The text that is shown for the vertex. Edits refer to the vertex by it.
    pub(crate) title: String,
    pub(crate) group: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NetworkEdit {
    /// Adds the contact, or removes it if it is there.
    Toggle([String; 2], usize),
    /// Adds a vertex. If the name is blank, it gets the first free number or letter.
    AddVertex(String),
    RemoveVertex(String),
    AddSnapshot,
    /// Removes a snapshot. Later ones move up, so that the time axis has no gap.
    RemoveSnapshot(usize),
}

impl EditableNetwork {
    /// More vertices or snapshots than this could not all be drawn large enough to tap.
    pub(crate) const MOST_VERTICES: usize = 30;
    pub(crate) const MOST_SNAPSHOTS: usize = 30;

    /// Vertices with no contacts, and snapshots numbered from 1.
    pub(crate) fn blank<'a>(names: impl IntoIterator<Item = &'a str>, snapshots: usize) -> Self {
        let width = SnapshotWidth(WidthKind::Plain(Time::whole(1)));
        Self {
            vertices: names.into_iter().map(EditableVertex::named).collect(),
            contacts: BTreeSet::new(),
            axis: TimeAxis { width, clock: Clock::default(), bins: (1..=snapshots as i128).collect() },
            directed: false,
        }
    }

    /// An editable copy of `network`, or `None` if it is too large to edit.
    pub(crate) fn from_network(network: &Network) -> Option<Self> {
        if network.vertices().len() > Self::MOST_VERTICES || network.snapshots.len() > Self::MOST_SNAPSHOTS {
            return None;
        }
        let vertices = network.vertices().map(|vertex| EditableVertex {
            id: network.name(vertex).to_owned(),
            title: network.title(vertex).to_owned(),
            group: network.group(vertex).map(str::to_owned),
        });
        let contacts = (network.snapshots.iter().enumerate()).flat_map(|(position, snapshot)| {
            snapshot.edges().map(move |(from, to)| [position, from.index(), to.index()])
        });
        Some(Self {
            vertices: vertices.collect(),
            contacts: contacts.collect_by_inserting(),
            axis: network.axis.clone(),
            directed: network.snapshots[0].is_directed(),
        })
    }

    /// The index in `vertices` of the vertex with this title.
    pub(crate) fn index_of(&self, title: &str) -> Option<usize> {
        self.vertices.iter().position(|vertex| vertex.title == title)
    }

    pub(crate) fn edited(&self, edit: &NetworkEdit) -> Result<Self> {
        let mut next = self.clone();
        let gone = || Error::usage("that part of the network has just been removed. Pick another");
        match *edit {
            NetworkEdit::Toggle([ref from, ref to], snapshot) => {
                let ends = self.index_of(from).zip(self.index_of(to)).filter(|(from, to)| from != to);
                let (from, to) = ends.filter(|_| snapshot < self.axis.len()).ok_or_else(gone)?;
                let was_reversed = !self.directed && next.contacts.remove(&[snapshot, to, from]);
                if !next.contacts.remove(&[snapshot, from, to]) && !was_reversed {
                    next.contacts.insert([snapshot, from, to]);
                }
            }
            NetworkEdit::AddVertex(ref name) => next.add_vertex(name.trim())?,
            NetworkEdit::RemoveVertex(ref title) => next.remove_vertex(self.index_of(title).ok_or_else(gone)?)?,
            NetworkEdit::AddSnapshot => next.add_snapshot()?,
            NetworkEdit::RemoveSnapshot(snapshot) if snapshot >= self.axis.len() => return Err(gone()),
            NetworkEdit::RemoveSnapshot(snapshot) => next.remove_snapshot(snapshot)?,
        }
        Ok(next)
    }

    fn add_vertex(&mut self, name: &str) -> Result<()> {
        let is_taken = |name: &str| self.vertices.iter().any(|vertex| vertex.id == name || vertex.title == name);
        if self.vertices.len() == Self::MOST_VERTICES {
            return Err(Error::usage(format!("the editor holds {} vertices. Remove one first", Self::MOST_VERTICES)));
        }
        if is_taken(name) {
            return Err(Error::usage(format!("there is already a vertex {}. Give another name", quoted(name))));
        }
        let are_numbered = self.vertices.iter().all(|vertex| vertex.title.parse::<u64>().is_ok());
        let letters = ('A'..='Z').filter(|_| !are_numbered).map(String::from);
        let mut names = [name.to_owned()].into_iter().chain(letters).chain((1..).map(|number: u32| number.to_string()));
        let name = names.find(|name| !name.is_empty() && !is_taken(name)).unwrap_or_default();
        self.vertices.push(EditableVertex::named(&name));
        Ok(())
    }

    fn remove_vertex(&mut self, index: usize) -> Result<()> {
        if self.vertices.len() <= 2 {
            return Err(Error::usage("a network needs two vertices. Add another first"));
        }
        self.vertices.remove(index);
        let kept = self.contacts.iter().filter(|[_, ends @ ..]| !ends.contains(&index));
        self.contacts = kept
            .map(|&[snapshot, from, to]| [snapshot, index_after_removal(from, index), index_after_removal(to, index)])
            .collect_by_inserting();
        Ok(())
    }

    fn add_snapshot(&mut self) -> Result<()> {
        if self.axis.len() == Self::MOST_SNAPSHOTS {
            return Err(Error::usage(format!("the editor holds {} snapshots. Remove one first", Self::MOST_SNAPSHOTS)));
        }
        self.axis.bins.push(self.axis.bins[self.axis.len() - 1] + 1);
        if self.axis.clock.kind == TimeKind::Absent {
            self.axis.clock = Clock::default();
        }
        self.axis
            .extent()
            .map(drop)
            .ok_or_else(|| Error::usage("the calendar ends here. Move contacts to earlier snapshots"))
    }

    fn remove_snapshot(&mut self, position: usize) -> Result<()> {
        if self.axis.len() == 1 {
            return Err(Error::usage("a network needs one snapshot. Add another first"));
        }
        self.axis.bins.pop();
        let kept = self.contacts.iter().filter(|&&[snapshot, ..]| snapshot != position);
        self.contacts = kept
            .map(|&[snapshot, from, to]| [index_after_removal(snapshot, position), from, to])
            .collect_by_inserting();
        Ok(())
    }
}

impl EditableVertex {
    fn named(name: &str) -> Self {
        Self { id: name.to_owned(), title: name.to_owned(), group: None }
    }
}

/// The new index of an item, once the item at `removed` is gone.
fn index_after_removal(index: usize, removed: usize) -> usize {
    index - usize::from(index > removed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::network;

    fn rows(drawing: &EditableNetwork) -> Vec<String> {
        let row = |&[snapshot, from, to]: &[usize; 3]| {
            format!("{} {} {}", drawing.vertices[from].title, drawing.vertices[to].title, drawing.axis.label(snapshot))
        };
        drawing.contacts.iter().map(row).collect()
    }

    fn chain(directed: bool) -> EditableNetwork {
        EditableNetwork::from_network(&network("a b 4; b c 5; c d 6", directed)).unwrap()
    }

    #[test]
    fn a_contact_toggles_from_either_end_unless_it_is_directed() {
        let toggle = NetworkEdit::Toggle(["b".into(), "a".into()], 0);
        assert_eq!(rows(&chain(false).edited(&toggle).unwrap()), ["b c 5", "c d 6"]);
        assert_eq!(rows(&chain(false).edited(&toggle).unwrap().edited(&toggle).unwrap())[0], "b a 4");
        assert_eq!(rows(&chain(true).edited(&toggle).unwrap()), ["a b 4", "b a 4", "b c 5", "c d 6"]);
    }

    #[test]
    fn removing_takes_only_its_own_contacts_along() {
        assert_eq!(rows(&chain(false).edited(&NetworkEdit::RemoveVertex("b".into())).unwrap()), ["c d 6"]);
        assert_eq!(rows(&chain(false).edited(&NetworkEdit::RemoveSnapshot(1)).unwrap()), ["a b 4", "c d 5"]);
    }

    #[test]
    fn a_new_vertex_is_named_like_the_others() {
        let added =
            |names: [&str; 2]| EditableNetwork::blank(names, 1).edited(&NetworkEdit::AddVertex(" ".into())).unwrap();
        assert_eq!(added(["A", "B"]).vertices[2].title, "C");
        assert_eq!(added(["1", "3"]).vertices[2].title, "2");
    }

    #[test]
    fn edits_that_would_break_the_network_are_refused_with_a_way_out() {
        let names: Vec<_> = (0..EditableNetwork::MOST_VERTICES).map(|number| number.to_string()).collect();
        let (least, most) = (
            EditableNetwork::blank(["A", "B"], 1),
            EditableNetwork::blank(names.iter().map(String::as_str), EditableNetwork::MOST_SNAPSHOTS),
        );
        for (drawing, edit, way_out) in [
            (&least, NetworkEdit::RemoveVertex("A".into()), "Add another"),
            (&least, NetworkEdit::RemoveSnapshot(0), "Add another"),
            (&least, NetworkEdit::AddVertex("A".into()), "Give another name"),
            (&least, NetworkEdit::Toggle(["A".into(), "B".into()], 1), "Pick another"),
            (&most, NetworkEdit::AddVertex("new".into()), "Remove one"),
            (&most, NetworkEdit::AddSnapshot, "Remove one"),
        ] {
            assert!(drawing.edited(&edit).unwrap_err().to_string().contains(way_out), "{edit:?}");
        }
    }
}
