//! Lists the candidates for the time column. Columns that only make a time together are joined into one candidate.

use std::ops::Range;

use super::column_name_hints::{ColumnNameHint, date_part, is_position, is_preposition, words};
use super::column_sample::ColumnSample;
use super::column_time_sample::ColumnTimeSample;
use super::date_columns::date_runs;
use super::header_detection::TableLayout;
use super::record::Record;
use crate::network::TimeKind;

#[derive(Clone)]
pub(super) struct TimeColumnCandidate {
    pub(super) places: Vec<usize>,
    /// The name of its first column.
    pub(super) name: String,
    pub(super) hint: Option<ColumnNameHint>,
    pub(super) times: ColumnTimeSample,
}

/// The runs of columns that spell one date, except those whose header says that they are several things, such as a date
/// and a duration.
pub(super) fn joined_runs(rows: &[&Record], columns: &[ColumnSample]) -> Vec<Range<usize>> {
    let mut runs =
        date_runs(rows, columns.iter().enumerate().take_while(|(index, column)| *index == column.index).count());
    let is_apart = |column: &ColumnSample| {
        matches!(
            column.hint,
            Some(ColumnNameHint::Amount | ColumnNameHint::Source | ColumnNameHint::Target | ColumnNameHint::Id)
        )
    };
    runs.retain(|run| !columns[run.clone()].iter().any(|column| is_apart(column) && !is_preposition(column.name)));
    runs
}

/// With `is_wary`, hours are joined to a count of days, and a page or a time of day is no rival to a date.
pub(super) fn candidates(
    table_layout: &TableLayout,
    is_wary: bool,
    runs: &[Range<usize>],
    all: &[ColumnSample],
    free: &[&ColumnSample],
) -> Vec<TimeColumnCandidate> {
    let mut buffer = String::new();
    let mut join =
        |places: Vec<usize>, hint| TimeColumnCandidate {
            times: ColumnTimeSample::new(table_layout.rows.iter().map(|row| {
                row.cells.time(&places, is_wary && table_layout.counts_days(&places), &mut buffer).to_owned()
            })),
            name: all.iter().find(|column| column.index == places[0]).map_or("", |column| column.name).to_owned(),
            places,
            hint,
        };
    let run_hint = |run: &Range<usize>| {
        let hints = || all[run.clone()].iter().filter_map(time_hint);
        hints().find(|hint| matches!(hint, ColumnNameHint::Start | ColumnNameHint::End)).or(hints().next())
    };
    let mut candidates: Vec<_> = runs.iter().map(|run| join(run.clone().collect(), run_hint(run))).collect();

    let mut free = free.to_vec();
    free.retain(|column| !(is_wary && is_position(column.name)));
    let pieces = pieces_of_one_time(&free).filter(|_| runs.is_empty());
    if let Some(pieces) = pieces {
        let hint = pieces.last().and_then(|last| time_hint(last)).filter(|&hint| hint == ColumnNameHint::Start);
        let joined = join(pieces.iter().map(|column| column.index).collect(), hint.or(Some(ColumnNameHint::Time)));
        if joined.times.is_non_numeric_time() {
            free.retain(|column| !joined.places.contains(&column.index));
            candidates.push(joined);
        }
    }
    let single = |column: &ColumnSample| TimeColumnCandidate {
        places: vec![column.index],
        name: column.name.to_owned(),
        hint: time_hint(column),
        times: column.times.clone(),
    };
    candidates.extend(free.into_iter().map(single));
    let is_date =
        |candidate: &TimeColumnCandidate| candidate.times.kind == Some(TimeKind::Date) && candidate.times.varies();
    if is_wary && candidates.iter().any(is_date) {
        candidates.retain(|candidate| {
            candidate.times.kind != Some(TimeKind::TimeOfDay) || candidate.hint == Some(ColumnNameHint::End)
        });
    }
    candidates.sort_by_key(|candidate| candidate.places[0]);
    candidates
}

/// Finds columns, not always neighbours, that make one time: a date, or a year, month and day, or a count of days; then
/// any time of day.
fn pieces_of_one_time<'a, 'b>(free: &[&'a ColumnSample<'b>]) -> Option<Vec<&'a ColumnSample<'b>>> {
    let part = |part| {
        free.iter().copied().find(|column| date_part(column.name) == Some(part) && !column.times.is_non_numeric_time())
    };
    let has_digits = |column: &ColumnSample, lengths: &[usize]| {
        lengths.iter().any(|&length| column.is_numeric() && column.distinct.iter().all(|cell| cell.len() == length))
    };
    let is_named = |column: &ColumnSample, word: &str| words(column.name).iter().any(|own| own == word);
    let is_date = |column: &&ColumnSample| {
        let times = &column.times;
        times.kind == Some(TimeKind::Date) && !times.has_clock && !times.is_set
            || is_named(column, "date") && has_digits(column, &[8])
    };
    let is_clock = |column: &&ColumnSample| match time_hint(column) {
        Some(ColumnNameHint::Amount | ColumnNameHint::End) => false,
        _ => column.times.kind == Some(TimeKind::TimeOfDay) || is_named(column, "time") && has_digits(column, &[4, 6]),
    };
    let dates: Vec<_> = free.iter().copied().filter(is_date).collect();
    let mut pieces = match (&dates[..], part(0).and(part(1))) {
        ([], Some(_)) => (0..3).map_while(part).collect(),
        ([], None) => vec![part(2)?],
        ([_], _) => dates,
        _ => return None,
    };
    if pieces.len() != 2 {
        pieces.extend(
            free.iter().copied().find(is_clock).map_or_else(|| (3..6).map_while(part).collect(), |clock| vec![clock]),
        );
    }
    (pieces.len() > 1).then_some(pieces)
}

/// Where `from` and `to` are not the ends of the edge, they are those of its interval.
fn time_hint(column: &ColumnSample) -> Option<ColumnNameHint> {
    match column.hint {
        Some(ColumnNameHint::Source) if is_preposition(column.name) => Some(ColumnNameHint::Start),
        Some(ColumnNameHint::Target) if is_preposition(column.name) => Some(ColumnNameHint::End),
        hint => hint,
    }
}
