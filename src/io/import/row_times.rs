//! Looks up the times of the rows behind a network's contacts, which binning has forgotten.

use std::collections::BTreeMap;

use super::store::{ContactEnds, ImportStore};
use super::times::TimeSpan;
use crate::network::{Contact, Network, Time};
use crate::shared_sort::SharedSort;

/// For each of `contacts`, the first and last instant of each of its rows within its snapshot, in order.
///
/// It reads every row once.
pub(super) fn row_times(store: &ImportStore, network: &Network, contacts: &[Contact]) -> Vec<Vec<[Time; 2]>> {
    let is_directed = network.snapshots[0].is_directed();
    let mut is_end = vec![false; store.names.len()];
    let mut wanted: BTreeMap<[u32; 2], Vec<(usize, TimeSpan)>> = BTreeMap::new();
    for (index, contact) in contacts.iter().enumerate() {
        let ends = [contact.from, contact.to].map(|end| store.names.find(network.name(end)));
        if let ([Some(from), Some(to)], Some([first, last])) = (ends, network.axis.instants([contact.snapshot; 2])) {
            (is_end[from as usize], is_end[to as usize]) = (true, true);
            wanted.entry([from, to]).or_default().push((index, TimeSpan { first, last }));
        }
    }

    let mut times = vec![Vec::new(); contacts.len()];
    let mut note = |ends: ContactEnds, span: TimeSpan| {
        let [source, target] = ends.vertices();
        if !is_end[source as usize] || !is_end[target as usize] {
            return;
        }
        let back = wanted.get(&[target, source]).filter(|_| !is_directed || ends.is_mutual());
        for &(index, snapshot) in wanted.get(&[source, target]).into_iter().chain(back).flatten() {
            times[index].extend(span.overlap(snapshot).map(|span| [span.first, span.last]));
        }
    };
    for (time, rows) in store.contacts.instants() {
        rows.iter().for_each(|&ends| note(ends, TimeSpan::at(time)));
    }
    store.contacts.spells().for_each(|spell| note(spell.ends, spell.span));
    times.iter_mut().for_each(|rows| rows.shared_sort_unstable_by(Ord::cmp));
    times
}
