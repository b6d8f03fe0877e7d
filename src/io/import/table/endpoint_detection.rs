//! Guessing the source and target columns.

use super::column_name_hints::{ColumnNameHint, are_paired, is_plain_end, is_preposition, says_directed, words};
use super::column_sample::{ColumnSample, FEWEST_TELLING_ROWS};
use crate::error::{Error, Result, SettingHint};

type ColumnPair<'a, 'b> = [&'a ColumnSample<'b>; 2];

/// Picks the source and the target among `columns`, which must leave out those that are pieces of one date.
pub(super) fn endpoints<'a, 'b>(columns: &[&'a ColumnSample<'b>]) -> Result<ColumnPair<'a, 'b>> {
    let candidates = candidates(columns);
    let by_values = by_values(&candidates);
    match (by_names(columns), by_values) {
        (Some(named), Some(other)) if !values_overrule_names(named, other) => Ok(named),
        (Some(named), None) => Ok(named),
        (_, Some([a, b]))
            if a.hint != b.hint
                && (a.hint == Some(ColumnNameHint::Target) || b.hint == Some(ColumnNameHint::Source)) =>
        {
            Ok([b, a])
        }
        (_, Some(pair)) => Ok(pair),
        (None, None) => Err(Error::not_edges("fewer than two of its columns look like vertices. Choose the columns")
            .with_hint(SettingHint::Columns)),
    }
}

fn pairs<'a, 'b>(columns: &[&'a ColumnSample<'b>]) -> impl Iterator<Item = ColumnPair<'a, 'b>> {
    (0..columns.len()).flat_map(move |first| columns[first + 1..].iter().map(move |&second| [columns[first], second]))
}

/// The first of those that rank highest.
fn best<T, R: PartialOrd>(items: impl Iterator<Item = T>, rank: impl Fn(&T) -> R) -> Option<T> {
    items
        .map(|item| (rank(&item), item))
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|(_, item)| item)
}

fn by_names<'a, 'b>(columns: &[&'a ColumnSample<'b>]) -> Option<ColumnPair<'a, 'b>> {
    let named = |role| {
        columns.iter().copied().filter(move |column| {
            column.hint == Some(role)
                // An id such as `(0, 1)` and a list such as `[2, 3]` look like intervals.
&& (!column.times.is_non_numeric_time() || column.times.is_set && is_plain_end(column.name)) && (is_plain_end(column.name) || !column.times.has_fractions())
        })
    };
    let pairs = named(ColumnNameHint::Source)
        .flat_map(|source| named(ColumnNameHint::Target).map(move |target| [source, target]));
    // In a log of traffic, the ports and the counts of packets share more values than the hosts do.
    let is_host = |column: &ColumnSample| {
        words(column.name).last().is_some_and(|word| ["ip", "h", "addr", "host"].contains(&&**word))
    };
    best(pairs, |[source, target]| {
        (
            is_plain_end(source.name) && is_plain_end(target.name),
            is_host(source) && is_host(target),
            source.overlap_score(target),
        )
    })
}

/// Whether the pair found by name should yield to the pair found by values: `from` and `to` may be years, and `author`
/// may go with `coauthor` rather than `paper`.
fn values_overrule_names([source, target]: ColumnPair, [a, b]: ColumnPair) -> bool {
    let is_apart = [a, b].iter().all(|other| other.index != source.index && other.index != target.index);
    let are_bounds = is_preposition(source.name)
        && source.times.precedes(&target.times)
        && is_apart
        && !determines([source, target], [a, b])
        && (are_paired(a.name, b.name) || !a.is_numeric());
    let is_weak = !is_plain_end(source.name)
        && source.shared(target) == 0
        && !a.is_numeric()
        && !determines([source, target], [a, b]);
    (are_bounds || is_weak) && a.overlap_score(b) > 0.0
}

fn candidates<'a, 'b>(columns: &[&'a ColumnSample<'b>]) -> Vec<&'a ColumnSample<'b>> {
    let mut candidates = columns.to_vec();
    candidates.retain(|column| !column.distinct.is_empty() && !column.times.is_non_numeric_time());
    let is_named_number = |column: &ColumnSample| {
        column.is_numeric()
            && matches!(column.hint, Some(ColumnNameHint::Time | ColumnNameHint::Period | ColumnNameHint::Amount))
    };
    candidates.retain(|column| !is_named_number(column));

    let has_dates = columns.iter().any(|column| column.times.is_non_numeric_time());
    let numbers = columns.iter().filter(|column| column.is_numeric()).count();
    let is_telling = |column: &ColumnSample| column.cells.len() >= FEWEST_TELLING_ROWS;
    // Phone numbers look like Unix times, but turn up in another column too.
    let is_id_elsewhere = |column: &ColumnSample| {
        let is_bound =
            |other: &ColumnSample| column.times.precedes(&other.times) || other.times.precedes(&column.times);
        columns.iter().any(|other| other.index != column.index && column.shared(other) > 0 && !is_bound(other))
    };
    let unlikely: [&dyn Fn(&ColumnSample) -> bool; 9] = [
        &|column| column.is_numeric() && matches!(column.hint, Some(ColumnNameHint::Start | ColumnNameHint::End)),
        &|column| column.hint == Some(ColumnNameHint::Id) && column.is_key(),
        &|column| {
            column.index == 0
                && column.is_row_number()
                && (is_unnamed(column, columns) || !starts_chain(columns) && (columns.len() > 3 || is_telling(column)))
        },
        &|column| column.times.is_unix() && !is_id_elsewhere(column),
        &|column| column.is_numeric() && numbers == 1 && !has_dates,
        &|column| column.times.has_fractions(),
        &|column| column.distinct.len() == 1 && column.cells.len() > 1 && column.index > 0 && columns.len() > 4,
        &|column| column.distinct.iter().all(|cell| says_directed(cell).is_some()),
        &|column| {
            matches!(column.hint, Some(ColumnNameHint::Group | ColumnNameHint::Time | ColumnNameHint::Amount))
                && !is_id_elsewhere(column)
        },
    ];
    for is_unlikely in unlikely {
        let likely: Vec<_> = candidates.iter().copied().filter(|column| !is_unlikely(column)).collect();
        if likely.len() >= 2 {
            candidates = likely;
        }
    }
    candidates
}

/// In `1 2`, `2 3`, `3 4` the first column counts the rows, and is a source all the same.
fn starts_chain(columns: &[&ColumnSample]) -> bool {
    let [first, second, rest @ ..] = columns else { return false };
    let is_short = first.cells.len() < FEWEST_TELLING_ROWS;
    second.is_row_number() && first.shared(second) > 0
        || is_short && rest.first().is_some_and(|third| first.overlap_score(second) > second.overlap_score(third))
}

/// Whether the column has no name in a header that names others, like the index that pandas and R write.
pub(super) fn is_unnamed(column: &ColumnSample, columns: &[&ColumnSample]) -> bool {
    column.name.is_empty() && columns.iter().any(|other| !other.name.is_empty())
}

fn by_values<'a, 'b>(candidates: &[&'a ColumnSample<'b>]) -> Option<ColumnPair<'a, 'b>> {
    let &[first, second, ..] = candidates else { return None };
    let is_telling = first.cells.len() >= FEWEST_TELLING_ROWS;
    let first_stands_alone = candidates[1..].iter().all(|other| first.shared(other) == 0);
    let all_numeric = candidates.iter().all(|column| column.is_numeric());
    if !is_telling && !first_stands_alone && candidates.len() == 3 && all_numeric {
        return Some([first, second]);
    }
    let rank = |&[a, b]: &ColumnPair| {
        // The ends are usually the first two columns, so others need clearly better evidence.
        let is_first = (a.index, b.index) == (first.index, second.index);
        let bonus = if is_first { 2.0 } else { 1.0 } * if are_paired(a.name, b.name) { 2.0 } else { 1.0 };
        // The few values of a rating match some ids by chance.
        let is_rating =
            is_telling && b.is_numeric() && b.distinct.len() <= 12 && 3 * b.distinct.len() <= a.distinct.len();
        if is_rating { 0.0 } else { bonus * a.overlap_score(b) }
    };
    let kin = best(pairs(candidates), rank)?;
    let is_free = |column: &&ColumnSample| kin.iter().all(|taken| taken.index != column.index);
    let others: Vec<_> = candidates.iter().copied().filter(is_free).collect();
    let Some(runner_up) = best(pairs(&others), rank) else { return Some(kin) };

    // Starts and ends share their values too, as do two scores, or the groups of a user and an item.
    let [a, b] = kin;
    let is_dense =
        3 * runner_up[0].shared(runner_up[1]) >= runner_up[0].distinct.len().max(runner_up[1].distinct.len());
    let comes_first = runner_up[0].index < a.index;
    let are_bounds = a.times.precedes(&b.times)
        && runner_up[0].overlap_score(runner_up[1]) > 0.0
        && !determines(kin, runner_up)
        && (!runner_up[0].is_numeric() || is_dense && comes_first);
    let is_poorer =
        a.distinct.len().max(b.distinct.len()) < runner_up[0].distinct.len().min(runner_up[1].distinct.len());
    let are_scores = a.is_numeric()
        && !runner_up[0].is_numeric()
        && !runner_up[1].is_numeric()
        && comes_first
        && (is_poorer || runner_up[0].overlap_score(runner_up[1]) > 0.0 && !determines(kin, runner_up));
    let are_groups = is_poorer && is_telling && determines(runner_up, kin);
    let are_measures =
        a.is_numeric() && b.is_numeric() && a.index > second.index && first_columns_are_ends([first, second], kin);
    if are_measures {
        return Some([first, second]);
    }
    Some(if are_bounds || are_scores || are_groups { runner_up } else { kin })
}

/// Whether the first two columns are good enough ends that later numbers, however alike, are only measures.
fn first_columns_are_ends(pair @ [first, second]: ColumnPair, later: ColumnPair) -> bool {
    let (fewer, more) =
        (first.distinct.len().min(second.distinct.len()), first.distinct.len().max(second.distinct.len()));
    let is_kin =
        2 * first.shared(second) >= more && !first.times.precedes(&second.times) && (fewer > 12 || !first.is_numeric());
    let is_named_as_id = |column: &&ColumnSample| {
        words(column.name).last().is_none_or(|word| word == "id" || word.parse::<u8>().is_ok())
    };
    let are_names = !first.is_numeric() && !second.is_numeric() && fewer > 2 && !later.iter().any(is_named_as_id);
    (is_kin || are_names) && !determines(later, pair)
}

/// Whether each id nearly always comes with one value, at either end, and enough ids recur to show it.
pub(super) fn determines(ids: ColumnPair, values: ColumnPair) -> bool {
    let (agreeing, differing) = agreement(ids, values);
    agreeing > 2 && agreeing > 50 * differing
}

/// How often an id comes again with the value that it had before, and how often with another.
pub(super) fn agreement(ids: ColumnPair, values: ColumnPair) -> (usize, usize) {
    let mut known = foldhash::HashMap::default();
    let (mut agreeing, mut differing) = (0, 0);
    for (ids, values) in ids.into_iter().zip(values) {
        for (id, value) in ids.cells.iter().zip(&values.cells).filter(|(id, value)| !id.is_empty() && !value.is_empty())
        {
            match known.insert(id, value) {
                Some(earlier) if earlier == value => agreeing += 1,
                Some(_) => differing += 1,
                None => {}
            }
        }
    }
    (agreeing, differing)
}
