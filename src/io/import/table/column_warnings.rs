//! Warnings and errors for guesses about the columns that the values do little to support.

use super::column_lookup::column_title;
use super::column_name_hints::{are_two_kinds, is_plain_end};
use super::column_sample::{ColumnSample, FEWEST_TELLING_ROWS};
use super::time_column_candidates::TimeColumnCandidate;
use super::time_column_choice::either_could_be_time;
use crate::error::Result;
use crate::text::quoted;

fn loops(a: &ColumnSample, b: &ColumnSample) -> usize {
    a.cells.iter().zip(&b.cells).filter(|(a, b)| a == b && !a.is_empty()).count()
}

/// Fails if the source column could as well be the time: `t u v` and `u v t` look alike when times and ids are numbers
/// of one size.
pub(super) fn check_time_is_not_first(
    time: &TimeColumnCandidate,
    [source, target]: [&ColumnSample; 2],
    columns: &[ColumnSample],
) -> Result<()> {
    let Some(column) = columns.iter().find(|column| column.index == time.places[0]) else { return Ok(()) };
    let is_ordered = time.times.is_ordered();
    let is_rivalled = if source.cells.len() >= FEWEST_TELLING_ROWS {
        !is_ordered && target.overlap_score(column) >= target.overlap_score(source) / 2.0
    } else {
        loops(source, target) > usize::from(is_ordered) && loops(target, column) == 0 && target.shared(column) > 0
    };
    let is_open = !time.is_named() && !time.is_evident() && source.hint.is_none();
    if is_open && is_rivalled && source.times.is_ordered() && source.times.varies() {
        return Err(either_could_be_time(&column_title(source.index, source.name), &time.title()));
    }
    Ok(())
}

pub(super) fn time_warning(
    time: &TimeColumnCandidate,
    end: Option<&TimeColumnCandidate>,
    all: &[TimeColumnCandidate],
) -> Option<String> {
    if !time.is_named() && !time.is_evident() && !time.times.rises() {
        let title = time.title();
        return Some(format!(
            "column {title} is taken as the time, though it does not rise. If it is a weight or the like, choose the columns"
        ));
    }
    let is_exact = end.is_some() || time.times.has_clock || time.times.is_unix() || time.times.is_set;
    let finer = all.iter().find(|other| !is_exact && other.is_named() && time.times.is_refined_by(&other.times))?;
    Some(format!(
        "column {} is named as a time too, but is not used. If it is part of the time, choose the columns",
        finer.title()
    ))
}

pub(super) fn ends_warning(source: &ColumnSample, target: &ColumnSample) -> Option<String> {
    let share = 100 * loops(source, target) / source.cells.len().max(1);
    (share >= 20 && !(is_plain_end(source.name) && is_plain_end(target.name))).then(|| {
        format!("{share}% of the first rows are self-loops. If the source and target are wrong, choose the columns")
    })
}

pub(super) fn kinds_warning(source: &ColumnSample, target: &ColumnSample) -> Option<String> {
    (are_two_kinds(source.name, target.name) && source.shared(target) > 0).then(|| {
        let [source, target] = [source.name, target.name].map(quoted);
        format!("an id that is in both {source} and {target} is taken as one vertex. If they are two kinds of thing, say that the network is bipartite")
    })
}
