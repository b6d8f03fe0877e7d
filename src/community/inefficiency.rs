//! Temporal network inefficiency (Definition 3 of the paper).

use super::scoring::FixedPointScore;
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::{Alpha, Distance, PathModel};

/// The temporal inefficiency of a set: over its pairs, the sum of 1 − (α/d(u,v) + α/d(v,u)) / 2.
///
/// This is Definition 3 of the paper. Distances are taken inside the subgraph that the set induces. It takes one search
/// for each of s members, and so O(s (m + s) log m) time for m contacts among them.
///
/// ```
/// # let network = throughline::Network::read("a,b,1\nb,c,3".as_bytes())?;
/// let everyone: Vec<_> = network.vertices().collect();
/// // Only the pair a, c adds anything: d(a,c) = 2, and there is no way back.
/// assert_eq!(throughline::inefficiency(&network.window(0..=2)?, "0.5".parse()?, &everyone), 0.875);
/// # Ok::<(), throughline::Error>(())
/// ```
pub fn inefficiency(window: &Window, alpha: Alpha, members: &[VertexId]) -> f64 {
    inefficiency_under(window, PathModel::new(alpha), members)
}

pub(crate) fn inefficiency_under(window: &Window, model: PathModel, members: &[VertexId]) -> f64 {
    plain_score(window, model, &sorted_set(members)).value()
}

/// Follows the definition directly, with one search per member. The solvers' tuned scoring is tested against it.
pub(super) fn plain_score(window: &Window, model: PathModel, members: &[VertexId]) -> FixedPointScore {
    let induced = window.induced(members);
    let from = |&from: &VertexId| {
        let distances = model.distances_from(&induced, from);
        members.iter().filter(|&&to| to != from).map(|&to| loss(model, distances.to(to))).sum::<FixedPointScore>()
    };
    members.iter().map(from).sum()
}

/// What one ordered pair adds to the inefficiency: at most a half.
pub(crate) fn pair_loss(model: PathModel, distance: Option<Distance>) -> f64 {
    loss(model, distance).value()
}

fn loss(model: PathModel, distance: Option<Distance>) -> FixedPointScore {
    // α / d is 0 / 0 at α = 0, so take its limit.
    match (model.alpha().thousandths(), distance) {
        (0, Some(Distance { hops, wait: 0, .. })) => FixedPointScore::of_path(1, hops.into()),
        (0, _) | (_, None) => FixedPointScore::NO_PATH,
        (hop, Some(distance)) => FixedPointScore::of_path(hop.into(), distance.cost),
    }
}
