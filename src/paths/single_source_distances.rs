//! The distances from one vertex to all others (Definition 2 of the paper).

use super::alpha::Alpha;
use super::distance::Distance;
use super::distance_labels::DistanceLabels;
use super::path_model::PathModel;
use crate::network::{Direction, TimeExpandedGraph, VertexId, Window};

/// The distances from one vertex to all others, made by [`distances_from`].
#[derive(Clone, Debug)]
pub struct Distances<'a> {
    graph: &'a TimeExpandedGraph,
    source: VertexId,
    labels: DistanceLabels,
}

impl Distances<'_> {
    /// The distance to `target`, or `None` if no time-respecting path leads there. The source is at distance zero from
    /// itself.
    pub fn to(&self, target: VertexId) -> Option<Distance> {
        if target == self.source {
            return Some(Distance::ZERO);
        }
        self.labels.least(self.graph.copies_of(target))
    }
}

/// [`PathModel::distances_from`] in the paper's model at this α.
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
    PathModel::new(alpha).distances_from(window, source)
}

impl PathModel {
    /// The cost of a shortest-fastest path from `source` to every vertex (Definition 2 of the paper).
    ///
    /// Waiting before the first hop and after the last is free. It takes O(m log m) time for m contacts in the window.
    pub fn distances_from(self, window: &Window, source: VertexId) -> Distances<'_> {
        let graph = window.time_expanded();
        let labels = DistanceLabels::search(graph, self, graph.copies_of(source), Direction::Forward);
        Distances { graph, source, labels }
    }
}
