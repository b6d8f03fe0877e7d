//! Finding the snapshots of a window in which a vertex has a contact.

use crate::network::{Snapshot, VertexId, Window};

/// One binary search costs about as much as indexing this many copies.
const SEARCH_COST: usize = 16;

/// It searches each snapshot until that has cost as much as indexing the window would, and then indexes it. So the time
/// follows the number of vertices asked about, and is never much more than the better of the two ways.
pub(super) struct CopyFinder<'a> {
    window: &'a Window,
    searches_left: usize,
    /// For each vertex, one more than the index of its last entry in `copies`, or zero. It is empty until it is needed.
    last_copies: Vec<u32>,
    copies: Vec<IndexedCopy>,
}

struct IndexedCopy {
    layer: u32,
    index: u32,
    /// The vertex's entry before this one, numbered as in `last_copies`.
    previous: u32,
}

impl<'a> CopyFinder<'a> {
    pub(super) fn new(window: &'a Window) -> Self {
        let searches_left = (window.copy_count() + window.id_limit() / SEARCH_COST) / SEARCH_COST;
        Self { window, searches_left, last_copies: Vec::new(), copies: Vec::new() }
    }

    /// Calls `visit` with each snapshot that has the vertex, and the vertex's index in it, in no set order.
    pub(super) fn for_each(&mut self, vertex: VertexId, mut visit: impl FnMut(&Snapshot, usize)) {
        let layers = self.window.layers();
        if let Some(left) = self.searches_left.checked_sub(layers.len()) {
            self.searches_left = left;
            for (_, snapshot) in layers {
                snapshot.vertices().binary_search(&vertex).into_iter().for_each(|index| visit(snapshot, index));
            }
            return;
        }
        if self.last_copies.is_empty() {
            self.index_window();
        }
        let mut number = self.last_copies.get(vertex.index()).copied().unwrap_or(0);
        while let Some(copy) = number.checked_sub(1).map(|entry| &self.copies[entry as usize]) {
            visit(&layers[copy.layer as usize].1, copy.index as usize);
            number = copy.previous;
        }
    }

    fn index_window(&mut self) {
        self.last_copies = vec![0; self.window.id_limit()];
        self.copies.reserve(self.window.copy_count());
        for ((_, snapshot), layer) in self.window.layers().iter().zip(0..) {
            for (vertex, index) in snapshot.vertices().iter().zip(0..) {
                let last = &mut self.last_copies[vertex.index()];
                self.copies.push(IndexedCopy { layer, index, previous: *last });
                *last = self.copies.len() as u32;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::network::Network;

    #[test]
    fn searching_and_the_index_find_the_same_copies() {
        let rows: String = (0..600).map(|row| format!("v{},w{},{}\n", row % 170, row % 77, row % 4)).collect();
        let network = Network::read(format!("source,target,time\n{rows}").as_bytes()).unwrap();
        let window = network.window(1..=3).unwrap();
        let (mut finder, mut searched) = (CopyFinder::new(&window), 0);
        for vertex in network.vertices() {
            let mut found = Vec::new();
            finder.for_each(vertex, |snapshot, index| found.push(snapshot.vertices()[index]));
            let present = window.layers().iter().filter(|(_, snapshot)| snapshot.vertices().contains(&vertex));
            assert_eq!(found, vec![vertex; present.count()]);
            searched += usize::from(finder.copies.is_empty());
        }
        assert!((1..100).contains(&searched));
    }
}
