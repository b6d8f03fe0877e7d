//! Every pair of vertices that ever meets, with its snapshots. A directed contact counts for the pair, whichever way it
//! leads.

use crate::network::Network;

pub(super) struct PairTable {
    /// The lower id comes first.
    pub(super) ends: Vec<[u32; 2]>,
    /// Where each pair's snapshots start in `snapshots`, and where the last pair's end.
    starts: Vec<u32>,
    snapshots: Vec<u32>,
}

impl PairTable {
    pub(super) fn new(network: &Network) -> Self {
        let mut contacts = Vec::with_capacity(network.edge_count());
        for (snapshot, position) in network.snapshots.iter().zip(0_u32..) {
            contacts.extend(snapshot.edges().map(|(from, to)| ([from.min(to).0, from.max(to).0], position)));
        }
        contacts.sort_unstable();
        let (mut ends, mut starts) = (Vec::new(), vec![0]);
        for own in contacts.chunk_by(|one, next| one.0 == next.0) {
            ends.push(own[0].0);
            starts.push(starts[starts.len() - 1] + own.len() as u32);
        }
        Self { ends, starts, snapshots: contacts.iter().map(|&(_, position)| position).collect() }
    }

    pub(super) fn ends(&self, pair: usize) -> [usize; 2] {
        self.ends[pair].map(|end| end as usize)
    }

    /// The snapshot of each of a pair's contacts, in order.
    pub(super) fn snapshots(&self, pair: usize) -> &[u32] {
        &self.snapshots[self.starts[pair] as usize..self.starts[pair + 1] as usize]
    }

    pub(super) fn contacts_within(&self, pair: usize, [first, last]: [usize; 2]) -> usize {
        let before = |limit: usize| self.snapshots(pair).partition_point(|&snapshot| (snapshot as usize) < limit);
        before(last + 1) - before(first)
    }
}
