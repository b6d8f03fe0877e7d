//! The vertices that one vertex can reach by time-respecting paths, and the earliest arrival at each.

use super::path_model::PathModel;
use crate::network::{Contact, Direction, VertexId, Window};

impl PathModel {
    /// For each vertex that `source` can reach, the contact by which it is first reached.
    ///
    /// They come in time order, and each starts at the source or at the end of an earlier one. It runs a breadth-first
    /// search in each snapshot, and takes O(m + n) time for m contacts in the window and n vertices in the network.
    pub(crate) fn earliest_arrivals(self, window: &Window, source: VertexId) -> Vec<Contact> {
        let mut is_reached = vec![false; window.id_limit().max(source.index() + 1)];
        is_reached[source.index()] = true;
        let mut arrivals = Vec::new();
        for (position, snapshot) in window.layers() {
            let vertices = snapshot.vertices();
            let mut queue: Vec<_> = (0..vertices.len()).filter(|&index| is_reached[vertices[index].index()]).collect();
            let mut next = 0;
            while let Some(&index) = queue.get(next) {
                next += 1;
                for &neighbour in snapshot.neighbours(index, Direction::Forward) {
                    let to = vertices[neighbour as usize];
                    if !std::mem::replace(&mut is_reached[to.index()], true) {
                        arrivals.push(Contact { from: vertices[index], to, snapshot: *position });
                        queue.push(neighbour as usize);
                    }
                }
            }
        }
        arrivals
    }
}
