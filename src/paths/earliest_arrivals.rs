//! The vertices that one vertex can reach by time-respecting paths, and the earliest arrival at each.

use super::path_model::PathModel;
use crate::network::{Contact, Direction, VertexId, Window};

/// A contact that a path can take, with the index of the arrival that it follows, unless it leaves the source.
struct TreeArrival {
    contact: Contact,
    follows: Option<usize>,
}

impl PathModel {
    /// For each vertex that `source` can reach, the contact by which it is first reached. Under a limit on waiting,
    /// there are also the later arrivals that some of those contacts follow.
    ///
    /// They come in time order, and each starts at the source or may follow an earlier one. It runs a breadth-first
    /// search in each snapshot, and takes O(m + n) time for m contacts in the window and n vertices in the network.
    pub(crate) fn earliest_arrivals(self, window: &Window, source: VertexId) -> Vec<Contact> {
        let rules = self.rules();
        // The indices of each vertex's first and latest arrival.
        let mut known: Vec<Option<[usize; 2]>> = vec![None; window.id_limit()];
        let mut arrivals: Vec<TreeArrival> = Vec::new();
        for &(position, ref snapshot) in window.layers() {
            let vertices = snapshot.vertices();
            let start = |(index, &vertex): (usize, &VertexId)| {
                let may_go_on = |&arrival: &usize| rules.allow((position - arrivals[arrival].contact.snapshot) as u32);
                let follows = known[vertex.index()].into_iter().flatten().find(may_go_on);
                (vertex == source || follows.is_some()).then_some((index, follows))
            };
            let mut queue: Vec<_> = vertices.iter().enumerate().filter_map(start).collect();
            let mut next = 0;
            while let Some(&(index, follows)) = queue.get(next) {
                next += 1;
                for &neighbour in snapshot.neighbours(index, Direction::Forward) {
                    let (to, own) = (vertices[neighbour as usize], arrivals.len());
                    let is_renewal = |[_, latest]: [usize; 2]| {
                        rules.max_wait.is_some() && arrivals[latest].contact.snapshot < position
                    };
                    if to != source && known[to.index()].is_none_or(is_renewal) {
                        known[to.index()].get_or_insert([own; 2])[1] = own;
                        arrivals.push(TreeArrival {
                            contact: Contact { from: vertices[index], to, snapshot: position },
                            follows,
                        });
                        queue.extend((!rules.one_hop).then_some((neighbour as usize, Some(own))));
                    }
                }
            }
        }
        let mut is_needed = vec![false; arrivals.len()];
        for (index, TreeArrival { contact, follows }) in arrivals.iter().enumerate().rev() {
            is_needed[index] |= known[contact.to.index()].is_some_and(|[first, _]| first == index);
            if let Some(before) = follows.filter(|_| is_needed[index]) {
                is_needed[before] = true;
            }
        }
        arrivals.iter().zip(is_needed).filter(|(_, is_needed)| *is_needed).map(|(arrival, _)| arrival.contact).collect()
    }
}
