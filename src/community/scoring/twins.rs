//! Finding *twins*: candidates that have the same contacts with every other vertex, whether or not they meet each other.

use foldhash::HashSet;

use super::compact_subgraph::CompactSubgraph;
use super::solver_context::SolverContext;
use crate::network::Direction;
use crate::paths::PathRules;
use crate::shared_sort::SharedSort;

/// The search reads each candidate's contacts about this many times at most. Only long chains of candidates need more.
const MOST_READINGS: usize = 12;

/// Returns the candidates that have a twin earlier in id order, sorted. No best set needs one of them.
///
/// The first of a class of twins can stand in for all the others on any path: it enters and leaves the class by the
/// same contacts, and waits in between. So keeping only that one makes no distance longer, and wins every tie.
///
/// Only contacts among `members` and `candidates` count, and the subgraph must have all of those. It splits the
/// candidates by their contacts outside their own class until no class splits, which gives the graph's largest modules
/// without a member. That takes O(m log n) time for m contacts and n candidates, as it gives up on classes that are
/// still splitting after `MOST_READINGS`.
pub(crate) fn later_twins(
    context: &mut SolverContext,
    subgraph: &CompactSubgraph,
    members: &[usize],
    candidates: &[usize],
) -> Vec<usize> {
    let mut is_outside = vec![false; subgraph.vertices.len()];
    members.iter().chain(candidates).for_each(|&vertex| is_outside[vertex] = true);
    let (mut classes, mut later) = (vec![candidates.to_vec()], Vec::new());
    let (mut work, mut allowance) = (0, None);
    while let Some(mut class) = classes.pop() {
        class.iter().for_each(|&vertex| is_outside[vertex] = false);
        let mut rows: Vec<_> =
            class.iter().map(|&vertex| (outside_contacts(subgraph, vertex, &is_outside, &mut work), vertex)).collect();
        class.iter().for_each(|&vertex| is_outside[vertex] = true);
        rows.shared_sort_unstable_by(Ord::cmp);
        let parts = rows.chunk_by(|a, b| a.0 == b.0).filter(|part| part.len() > 1);
        let first_new = classes.len();
        for part in parts {
            if part.len() == class.len() {
                if needs_inner_hops(context.rules, subgraph, &class) {
                    break;
                }
                class.shared_sort_unstable_by(|&a, &b| subgraph.vertices[a].cmp(&subgraph.vertices[b]));
                later.extend(&class[1..]);
            } else {
                classes.push(part.iter().map(|&(_, vertex)| vertex).collect());
            }
        }
        // The largest part goes last, so that a long chain in it cannot use up the others' allowance.
        classes[first_new..].shared_sort_by_key(|part: &Vec<_>| std::cmp::Reverse(part.len()));
        if work > *allowance.get_or_insert(MOST_READINGS * work) {
            break;
        }
    }
    context.work += (work + subgraph.vertices.len()) as u64;
    later.shared_sort_unstable_by(Ord::cmp);
    later
}

/// Whether a path could outlast a limit on waiting by hops within the class, which one twin alone cannot make.
fn needs_inner_hops(rules: PathRules, subgraph: &CompactSubgraph, class: &[usize]) -> bool {
    let copies = || class.iter().flat_map(|&vertex| subgraph.copies_of(vertex));
    let times = || copies().map(|copy| subgraph.time_of(copy));
    let span = || times().max().zip(times().min()).map_or(0, |(last, first)| last - first);
    let has_inner_contact = || {
        let inside: HashSet<_> = class.iter().collect();
        let mut heads = copies().flat_map(|copy| subgraph.neighbours(copy, Direction::Forward));
        heads.any(|&head| inside.contains(&subgraph.vertex_of(head as usize)))
    };
    rules.reward_returns() && rules.is_too_long(span()) && has_inner_contact()
}

/// The copies of outside vertices that `vertex` has a contact with, each with its direction. A copy fixes the snapshot,
/// and all vertices list their contacts in the same order, so equal contacts give equal lists.
fn outside_contacts(
    subgraph: &CompactSubgraph,
    vertex: usize,
    is_outside: &[bool],
    work: &mut usize,
) -> Vec<(u32, bool)> {
    let mut contacts = Vec::new();
    for &direction in &[Direction::Forward, Direction::Backward][..1 + usize::from(subgraph.is_directed())] {
        let (starts, heads) = subgraph.arcs(direction);
        for copy in subgraph.copies_of(vertex) {
            let heads = &heads[starts[copy] as usize..starts[copy + 1] as usize];
            let outside = heads.iter().filter(|&&head| is_outside[subgraph.copies[head as usize].vertex as usize]);
            contacts.extend(outside.map(|&head| (head, direction == Direction::Forward)));
            *work += heads.len() + 4;
        }
    }
    // This pays for the allocation, and for the row's share of the sorting.
    *work += 40;
    contacts
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::community::scoring::SubgraphExtent;
    use crate::network::VertexId;
    use crate::paths::PathModel;
    use crate::testing::{cases, seeded};

    proptest! {
        #![proptest_config(seeded(1500))]

        #[test]
        fn the_twins_are_those_found_by_trying_every_class(case in cases(8, 9)) {
            let (all, query, hops) = (case.network().vertices().collect::<Vec<_>>(), case.query(), case.hops());
            let context = &mut SolverContext::new(case.window(), PathModel::new(case.alpha), query.clone());
            let subgraph = CompactSubgraph::new(context, &all, SubgraphExtent::Among);
            let (members, candidates): (Vec<_>, Vec<_>) = (0..all.len()).partition(|&at| query.contains(&all[at]));

            let mut expected = Vec::new();
            for subset in 1..1_u32 << candidates.len() {
                let chosen = candidates.iter().enumerate().filter(|(bit, _)| subset >> bit & 1 == 1);
                let class: Vec<VertexId> = chosen.map(|(_, &at)| all[at]).collect();
                let has = |from, to, time| hops.iter().any(|hop| (hop.from, hop.to, hop.snapshot) == (from, to, time));
                let are_twins = hops.iter().all(|hop| match (class.contains(&hop.from), class.contains(&hop.to)) {
                    (true, false) => class.iter().all(|&twin| has(twin, hop.to, hop.snapshot)),
                    (false, true) => class.iter().all(|&twin| has(hop.from, twin, hop.snapshot)),
                    _ => true,
                });
                expected.extend(class[1..].iter().filter(|_| are_twins).map(|twin| twin.index()));
            }
            expected.sort_unstable();
            expected.dedup();
            prop_assert_eq!(later_twins(context, &subgraph, &members, &candidates), expected);
        }
    }
}
