//! Scores a given set of vertices pair by pair, without adding connectors.

use serde::{Deserialize, Serialize};

use crate::community::{inefficiency_under, pair_loss};
use crate::error::Result;
use crate::network::{Network, Window};
use crate::paths::{Distance, PathModel};

/// A set's inefficiency over all the snapshots of the network, which is what the lessons need.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SetScore {
    pub(crate) members: Vec<String>,
    pub(crate) pairs: Vec<PairScore>,
    pub(crate) inefficiency: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PairScore {
    /// Indices into `members`.
    pub(crate) ends: [usize; 2],
    /// The distance in each direction, or `None` where there is no path.
    pub(crate) costs: [Option<f64>; 2],
    pub(crate) loss: f64,
}

impl SetScore {
    pub(crate) fn new(network: &Network, members: Vec<String>, model: PathModel) -> Result<Self> {
        let vertices = network.resolve(&members)?;
        let window = Window::new(0, network.snapshots.iter()).induced(&vertices);
        let distances: Vec<_> = vertices.iter().map(|&from| model.distances_from(&window, from)).collect();
        let pair = |one: usize, other: usize| {
            let ways = [distances[one].to(vertices[other]), distances[other].to(vertices[one])];
            PairScore {
                ends: [one, other],
                costs: ways.map(|way| way.map(Distance::cost)),
                loss: ways.iter().map(|&way| pair_loss(model, way)).sum(),
            }
        };
        let count = members.len();
        let pairs = (0..count).flat_map(|one| (one + 1..count).map(move |other| (one, other)));
        Ok(Self {
            pairs: pairs.map(|(one, other)| pair(one, other)).collect(),
            inefficiency: inefficiency_under(&window, model, &vertices),
            members,
        })
    }
}
