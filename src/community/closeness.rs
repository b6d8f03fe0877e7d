//! How many others one vertex can reach, and how cheaply.

use super::inefficiency::pair_loss;
use crate::network::{Network, VertexId, Window};
use crate::paths::PathModel;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct VertexReach {
    pub(crate) reached: usize,
    /// Temporal closeness: the mean over all other vertices of α divided by the distance, with 0 for no path.
    pub(crate) closeness: f64,
}

/// It takes one search of the window.
pub(crate) fn vertex_reach(network: &Network, window: &Window, model: PathModel, source: VertexId) -> VertexReach {
    let distances = model.distances_from(window, source);
    let paths = network.vertices().filter(|&other| other != source).filter_map(|other| distances.to(other));
    // A pair's loss is half of what one direction falls short of 1.
    let add = |(count, sum), distance| (count + 1, sum + 1.0 - 2.0 * pair_loss(model, Some(distance)));
    let (reached, sum) = paths.fold((0, 0.0), add);
    let mean = sum / (network.vertices().len() - 1).max(1) as f64;
    // Losses are kept in fixed point, so further digits would be noise.
    VertexReach { reached, closeness: (mean * 1e9).round() / 1e9 }
}
