//! Guessing the columns that give each end of an edge a group or a label.

use super::column_name_hints::{ColumnNameHint, are_paired};
use super::column_sample::ColumnSample;
use super::endpoint_detection::determines;

/// Finds the pair of `others` that holds groups, and the pair that holds labels. The source's column comes first.
pub(super) fn annotation_columns(ends: [&ColumnSample; 2], others: &[&ColumnSample]) -> [Option<[usize; 2]>; 2] {
    let pool = |[a, b]: [&ColumnSample; 2]| a.distinct.len() + b.distinct.len() - a.shared(b);
    let (mut groups, mut labels) = (None, None);
    for (index, &first) in others.iter().enumerate() {
        // The two columns of a pair stand side by side, or each beside its end, or are named alike.
        let is_partner = |second: &&&ColumnSample| {
            let gap = second.index - first.index;
            gap == 1 || gap == ends[0].index.abs_diff(ends[1].index) || are_paired(first.name, second.name)
        };
        for &second in others[index + 1..].iter().filter(is_partner).take(3) {
            let is_named = first.hint == Some(ColumnNameHint::Group);
            let is_text = !first.is_numeric() && first.times.kind.is_none();
            let is_plausible = first.shared(second) > 0 && (is_named || is_text || first.name.is_empty());
            let pair =
                [[first, second], [second, first]].into_iter().find(|&pair| is_plausible && determines(ends, pair));
            match pair.filter(|&pair| pool(pair) > 1) {
                Some(pair) if !is_named && 10 * pool(pair) >= 9 * pool(ends) => {
                    labels = labels.or(Some(pair).filter(|_| is_text))
                }
                Some(pair) if is_named && !groups.is_some_and(|(_, is_named)| is_named) => groups = Some((pair, true)),
                pair => groups = groups.or(pair.map(|pair| (pair, false))),
            }
        }
    }
    [groups.map(|(pair, _)| pair), labels].map(|pair| pair.map(|pair| pair.map(|column| column.index)))
}
