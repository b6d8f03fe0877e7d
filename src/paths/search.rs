use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cost::arcs;
use super::{Alpha, Distance};
use crate::network::{CopyId, Direction, VertexId, Window};

/// The least distance between a set of copies and every copy of a window.
#[derive(Clone, Debug)]
pub(crate) struct Labels(Vec<Distance>);

const UNREACHED: Distance = Distance { cost: u64::MAX, hops: 0, wait: 0 };

impl Labels {
    /// Dijkstra's search: forward from `ends`, or backward to them.
    pub(crate) fn search(window: &Window, alpha: Alpha, ends: &[CopyId], direction: Direction) -> Self {
        let mut labels = vec![UNREACHED; window.copies().len()];
        let mut frontier = BinaryHeap::new();
        for &end in ends {
            labels[end.index()] = Distance::ZERO;
            frontier.push(Reverse((Distance::ZERO, end)));
        }
        while let Some(Reverse((distance, copy))) = frontier.pop() {
            if distance > labels[copy.index()] {
                continue;
            }
            arcs(window, alpha, copy, direction).for_each(|(next, price)| {
                let offer = distance.then(price);
                if offer < labels[next.index()] {
                    labels[next.index()] = offer;
                    frontier.push(Reverse((offer, next)));
                }
            });
        }
        Self(labels)
    }

    pub(crate) fn at(&self, copy: CopyId) -> Option<Distance> {
        Some(self.0[copy.index()]).filter(|&label| label != UNREACHED)
    }

    pub(crate) fn least(&self, copies: &[CopyId]) -> Option<Distance> {
        copies.iter().filter_map(|&copy| self.at(copy)).min()
    }
}

/// The distances from one vertex to all others, made by [`distances_from`].
#[derive(Clone, Debug)]
pub struct Distances<'a> {
    window: &'a Window,
    source: VertexId,
    labels: Labels,
}

impl Distances<'_> {
    /// `None` if no temporal path leads there. The source is at distance zero from itself.
    pub fn to(&self, target: VertexId) -> Option<Distance> {
        if target == self.source {
            return Some(Distance::ZERO);
        }
        self.labels.least(self.window.copies_of(target))
    }
}

/// The cost of a shortest-fastest path from `source` to every vertex.
///
/// Waiting before the first hop and after the last is free. O(m log m) for m contacts in the window.
///
/// ```
/// # let network = throughline::Network::read("a,b,1\nb,c,3".as_bytes())?;
/// let (a, c) = (network.vertex("a")?, network.vertex("c")?);
/// let window = network.window(0..=2)?;
/// let alpha = "0.5".parse()?;
/// assert_eq!(throughline::distances_from(&window, alpha, a).to(c).map(|d| d.cost()), Some(2.0));
/// assert_eq!(throughline::distances_from(&window, alpha, c).to(a), None);
/// # Ok::<(), throughline::Error>(())
/// ```
pub fn distances_from(window: &Window, alpha: Alpha, source: VertexId) -> Distances<'_> {
    let labels = Labels::search(window, alpha, window.copies_of(source), Direction::Forward);
    Distances { window, source, labels }
}
