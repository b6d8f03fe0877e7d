//! Finds which vertices one source can reach, by when, and at what cost.

use std::collections::{BTreeMap, BTreeSet};

use super::drawn_subgraph::MOST_DRAWN_WHOLE;
use super::name_table::NameTable;
use super::request_and_response::{Reachability, VertexArrival};
use crate::network::{Contact, VertexId, Window};
use crate::paths::{PathModel, PathRules};
use crate::shared_sort::{CollectByInserting, SharedSort};

const MOST_LISTED: usize = 300;
const MOST_UNREACHED_NAMED: usize = 12;
const MOST_GROWTH_STEPS: usize = 60;
const BRANCHES: usize = 6;

/// A few whole branches of the earliest-arrival tree, from early to late, as many as a picture has room for.
pub(super) fn sample_branches(arrivals: &[Contact], rules: PathRules) -> Vec<Vec<Contact>> {
    let by_copy: BTreeMap<_, _> =
        arrivals.iter().map(|arrival| ((arrival.to, arrival.snapshot), *arrival)).collect_by_inserting();
    let before = |hop: &Contact| {
        let mut earlier = by_copy.range((hop.from, 0)..=(hop.from, hop.snapshot)).map(|(_, &arrival)| arrival);
        earlier.find(|arrival| rules.allow((hop.snapshot - arrival.snapshot) as u32))
    };
    let step = if arrivals.len() < MOST_DRAWN_WHOLE { 1 } else { arrivals.len().div_ceil(BRANCHES) };
    let (mut branches, mut drawn) = (Vec::new(), BTreeSet::new());
    for &tip in arrivals.iter().step_by(step).chain(arrivals.last()) {
        let back = std::iter::successors(Some(tip), before);
        let mut branch: Vec<_> =
            back.take_while(|hop| !drawn.contains(&(hop.to, hop.snapshot))).take(2 * MOST_DRAWN_WHOLE).collect();
        if drawn.len() + branch.len() < 2 * MOST_DRAWN_WHOLE {
            drawn.extend(branch.iter().map(|hop| (hop.to, hop.snapshot)));
            branch.reverse();
            branches.push(branch);
        }
    }
    branches
}

pub(super) fn reachability(
    window: &Window,
    model: PathModel,
    source: VertexId,
    arrivals: &[Contact],
    name_table: &mut NameTable,
) -> Reachability {
    let tree = arrivals.iter().filter_map(|hop| name_table.drawn(hop)).collect();
    let mut reached = BTreeSet::new();
    let arrivals: Vec<_> = arrivals.iter().filter(|hop| reached.insert(hop.to)).collect();
    let distances = model.distances_from(window, source);
    let mut listed: Vec<_> =
        arrivals.iter().filter_map(|hop| Some((hop.snapshot, distances.to(hop.to)?, hop.to))).collect();
    listed.shared_sort();

    let step = (window.last() - window.first() + 1).div_ceil(MOST_GROWTH_STEPS);
    let mut growth: Vec<_> = (window.first()..=window.last())
        .rev()
        .step_by(step)
        .map(|snapshot| (snapshot, arrivals.partition_point(|hop| hop.snapshot <= snapshot)))
        .collect();
    growth.reverse();
    let everyone = name_table.network.vertices();
    let unreached_count = everyone.len() - 1 - arrivals.len();
    let unreached = everyone.filter(|&vertex| distances.to(vertex).is_none()).take(MOST_UNREACHED_NAMED);
    Reachability {
        count: arrivals.len(),
        unreached: unreached.map(|vertex| name_table.index_of(vertex)).collect(),
        unreached_count,
        arrivals: (listed.into_iter().take(MOST_LISTED))
            .map(|(earliest, distance, vertex)| VertexArrival {
                vertex: name_table.index_of(vertex),
                earliest,
                cost: distance.cost(),
                hops: distance.hops(),
                wait: distance.wait(),
            })
            .collect(),
        tree,
        growth,
        last_arrival: arrivals.last().map(|hop| hop.snapshot),
    }
}
