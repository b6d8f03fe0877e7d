//! How much each vertex takes part in a range of snapshots, and when.

use std::ops::RangeInclusive;

use super::temporal_network::Network;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct VertexActivity {
    /// How many others it meets, in either direction.
    pub(crate) partners: usize,
    pub(crate) contacts: usize,
    /// The first and last snapshot in which it has a contact.
    pub(crate) seen: Option<[usize; 2]>,
}

/// The activity of every vertex, by id. The positions must be the network's. It takes O(m log m) time for m contacts.
pub(crate) fn vertex_activity(network: &Network, positions: RangeInclusive<usize>) -> Vec<VertexActivity> {
    let (mut all, mut pairs) = (vec![VertexActivity::default(); network.vertices().len()], Vec::new());
    for position in positions {
        for (from, to) in network.snapshots[position].edges() {
            pairs.push([from.min(to), from.max(to)]);
            for end in [from, to] {
                all[end.index()].contacts += 1;
                all[end.index()].seen.get_or_insert([position; 2])[1] = position;
            }
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs.into_iter().flatten().for_each(|end| all[end.index()].partners += 1);
    all
}
