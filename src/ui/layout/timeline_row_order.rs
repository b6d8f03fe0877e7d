//! Orders the rows of the membership chart.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::shared_sort::SharedSort;

/// How many of a circle's rows come first for mattering most. They are those in sight before any scrolling.
pub(crate) const LEADING_ROWS: usize = 20;

/// The rows with the highest total scores, and then the rest. Each part stays in order of first appearance, so that
/// who came and who went reads as a staircase.
pub(super) fn order_rows_by_scores(totals: &[f64]) -> Vec<usize> {
    let mut order: Vec<_> = (0..totals.len()).collect();
    order.shared_sort_by(|&a, &b| totals[b].total_cmp(&totals[a]));
    let (leading, rest) = order.split_at_mut(LEADING_ROWS.min(totals.len()));
    leading.shared_sort();
    rest.shared_sort();
    order
}

/// An order of the rows in which those with strong ties are neighbours.
///
/// Each row starts as a list of its own. Each tie, from the strongest down, joins two lists, turned so that its two
/// rows come as close as they can.
pub(super) fn order_rows_by_ties(rows: usize, ties: &BTreeMap<(usize, usize), u32>) -> Vec<usize> {
    let mut ties: Vec<_> = ties.iter().collect();
    ties.shared_sort_by_key(|&(_, &strength)| Reverse(strength));
    let mut chains: Vec<_> = (0..rows).map(|row| vec![row]).collect();
    let mut chain_of: Vec<_> = (0..rows).collect();
    for (&(one, other), _) in ties {
        let (upper, lower) = if chain_of[one] < chain_of[other] { (one, other) } else { (other, one) };
        let (kept, merged) = (chain_of[upper], chain_of[lower]);
        if kept == merged {
            continue;
        }
        let is_in_first_half = |chain: &[usize], row| chain[..chain.len() / 2].contains(&row);
        let mut tail = std::mem::take(&mut chains[merged]);
        tail.iter().for_each(|&row| chain_of[row] = kept);
        let goes_on_top = is_in_first_half(&chains[kept], upper);
        if is_in_first_half(&tail, lower) == goes_on_top {
            tail.reverse();
        }
        let place = if goes_on_top { 0 } else { chains[kept].len() };
        chains[kept].splice(place..place, tail);
    }
    chains.concat()
}
