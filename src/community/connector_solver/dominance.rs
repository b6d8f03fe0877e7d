//! Dropping the candidates that another vertex can stand in for.
//!
//! A vertex *dominates* a candidate if it has each of the candidate's contacts, with the same partner in the same
//! snapshot. Any path through the candidate can then pass through it instead, at no greater cost.

use crate::community::scoring::{CompactSubgraph, SolverContext};
use crate::paths::PathRules;

/// Which of two interchangeable candidates must be kept.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keeping {
    /// Either will do, because only the separation matters.
    Either,
    /// The one with the smaller id, because it wins a tie.
    First,
}

/// Removes the dominated `candidates`, which must be sorted. The subgraph has only the contacts among its vertices.
pub(super) fn drop_dominated(
    context: &mut SolverContext,
    subgraph: &CompactSubgraph,
    candidates: &mut Vec<usize>,
    keeping: Keeping,
) {
    let count = subgraph.vertices.len();
    let (mut is_member, mut is_dropped) = (vec![true; count], vec![false; count]);
    candidates.iter().for_each(|&vertex| is_member[vertex] = false);
    let summaries: Vec<_> = (0..count).map(|vertex| ContactSummary::new(subgraph, vertex, &mut context.work)).collect();
    for &candidate in candidates.iter().rev() {
        let own = &summaries[candidate];
        // Whatever dominates the candidate is its rarest partner, or else meets that partner too.
        let Some((partner, rivals)) = own.rarest_partner else {
            is_dropped[candidate] = true;
            continue;
        };
        let mut rivals = [&partner].into_iter().chain(rivals).map(|&copy| subgraph.vertex_of(copy as usize));
        is_dropped[candidate] = rivals.any(|rival| {
            context.work += 1;
            rival != candidate
                && own.partners & !(summaries[rival].partners | summaries[rival].copies) == 0
                && !is_dropped[rival]
                && (keeping == Keeping::Either || is_member[rival] || rival < candidate)
                && dominates(subgraph, context.rules, [rival, candidate], &mut context.work)
        });
    }
    candidates.retain(|&vertex| !is_dropped[vertex]);
}

/// What rules out most rivals at once. Each copy stands for one of 128 bits.
struct ContactSummary<'a> {
    copies: u128,
    partners: u128,
    /// The partner's copy that has the fewest contacts, and the copies at their other ends.
    rarest_partner: Option<(u32, &'a [u32])>,
}

impl<'a> ContactSummary<'a> {
    fn new(subgraph: &'a CompactSubgraph, vertex: usize, work: &mut u64) -> Self {
        let mut summary = Self { copies: 0, partners: 0, rarest_partner: None };
        let directions = subgraph.directions();
        for copy in subgraph.copies_of(vertex) {
            summary.copies |= 1 << (copy % 128);
            for (&direction, &opposite) in directions.iter().zip(directions.iter().rev()) {
                for &partner in subgraph.neighbours(copy, direction) {
                    *work += 1;
                    summary.partners |= 1 << (partner % 128);
                    let others = subgraph.neighbours(partner as usize, opposite);
                    if summary.rarest_partner.is_none_or(|(_, fewest)| others.len() < fewest.len()) {
                        summary.rarest_partner = Some((partner, others));
                    }
                }
            }
        }
        summary
    }
}

fn dominates(subgraph: &CompactSubgraph, rules: PathRules, [rival, candidate]: [usize; 2], work: &mut u64) -> bool {
    // A contact between the two starts the clock again under a limit on waiting, which the rival alone cannot do.
    let may_meet = !rules.reward_returns();
    let mut rival_copies = subgraph.copies_of(rival).peekable();
    subgraph.copies_of(candidate).all(|copy| {
        let time = subgraph.time_of(copy);
        while rival_copies.next_if(|&later| subgraph.time_of(later) > time).is_some() {}
        let rival_copy = rival_copies.peek().copied().filter(|&other| subgraph.time_of(other) == time);
        subgraph.directions().iter().all(|&direction| {
            subgraph.neighbours(copy, direction).iter().all(|partner| {
                *work += 4;
                rival_copy.is_some_and(|rival_copy| {
                    may_meet && *partner as usize == rival_copy
                        || subgraph.neighbours(rival_copy, direction).binary_search(partner).is_ok()
                })
            })
        })
    })
}
