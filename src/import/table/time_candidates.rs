//! The columns that could be the time, with those that only make a time together joined.

use std::ops::Range;

use super::Record;
use super::column::Column;
use super::column_times::Times;
use super::hints::{Hint, is_preposition, words};
use crate::import::times::glimpse;
use crate::network::TimeKind;

/// `Thu Apr 15 14:56:00 +0000 2004`
const LONGEST_RUN: usize = 6;
const TELLING_ROWS: usize = 40;

pub(super) struct Candidate {
    pub(super) places: Vec<usize>,
    pub(super) hint: Option<Hint>,
    pub(super) times: Times,
}

/// The runs of neighbouring columns that spell one date: `2020-01-31 09:30`, `31 Jan 2020`.
pub(super) fn date_runs(rows: &[&Record], columns: usize) -> Vec<Range<usize>> {
    let rows = &rows[..rows.len().min(TELLING_ROWS)];
    let mut buffer = String::new();
    let mut is_run = |run: &Range<usize>| {
        let places: Vec<_> = run.clone().collect();
        let is_date = |row: &&&Record| {
            let is_whole = [run.start, run.end - 1].iter().all(|&place| !row.cells.get(place).is_empty());
            let text = row.cells.joined(&places, &mut buffer);
            // Three plain numbers are more likely three columns.
            is_whole
                && text.contains(|character: char| character == ':' || character.is_alphabetic())
                && glimpse(text).is_some_and(|glimpse| !glimpse.is_set && is_sure(glimpse.kind, text))
        };
        2 * rows.iter().filter(is_date).count() > rows.len()
    };
    let (mut runs, mut start) = (Vec::new(), 0);
    while start < columns.min(100) {
        let run = (start + 2..=columns.min(start + LONGEST_RUN)).rev().map(|end| start..end).find(&mut is_run);
        start = run.as_ref().map_or(start + 1, |run| run.end);
        runs.extend(run);
    }
    runs
}

/// `7 09:30` could be an id and a time, but `9:30 PM` is one thing.
fn is_sure(kind: TimeKind, text: &str) -> bool {
    kind == TimeKind::Date || text.split(' ').next().is_some_and(|first| first.contains(':'))
}

/// The runs, but for those whose header says that they are several things, such as a date and a duration.
pub(super) fn joined_runs(rows: &[&Record], columns: &[Column]) -> Vec<Range<usize>> {
    let mut runs =
        date_runs(rows, columns.iter().enumerate().take_while(|(place, column)| *place == column.index).count());
    let is_apart = |column: &Column| matches!(column.hint, Some(Hint::Amount | Hint::Source | Hint::Target | Hint::Id));
    runs.retain(|run| !columns[run.clone()].iter().any(|column| is_apart(column) && !is_preposition(column.name)));
    runs
}

pub(super) fn candidates(rows: &[&Record], runs: &[Range<usize>], all: &[Column], free: &[&Column]) -> Vec<Candidate> {
    let mut buffer = String::new();
    let mut join = |places: Vec<usize>, hint| Candidate {
        times: Times::new(rows.iter().map(|row| row.cells.joined(&places, &mut buffer).to_owned())),
        places,
        hint,
    };
    let run_hint = |run: &Range<usize>| {
        let hints = || all[run.clone()].iter().filter_map(time_hint);
        hints().find(|hint| matches!(hint, Hint::Start | Hint::End)).or(hints().next())
    };
    let mut candidates: Vec<_> = runs.iter().map(|run| join(run.clone().collect(), run_hint(run))).collect();

    let mut free = free.to_vec();
    let named = |free: &[&Column], name: &str| {
        free.iter().find(|column| words(column.name) == [name]).map(|column| column.index)
    };
    let is_clock = |column: &&&Column| {
        column.times.kind == Some(TimeKind::TimeOfDay) && !matches!(time_hint(column), Some(Hint::Amount | Hint::End))
    };
    let is_bare_date = |column: &&&Column| {
        column.times.kind == Some(TimeKind::Date) && !column.times.has_clock && !column.times.is_set
    };
    let clock = free.iter().find(is_clock).map(|column| (column.index, time_hint(column)));
    let dates: Vec<_> = free.iter().filter(is_bare_date).map(|column| column.index).collect();
    let date = match ["year", "month", "day"].map(|name| named(&free, name)) {
        _ if dates.len() == 1 => clock.map(|_| dates),
        [Some(year), Some(month), day] if dates.is_empty() => Some([year, month].into_iter().chain(day).collect()),
        [_, _, Some(day)] => clock.map(|_| vec![day]),
        _ => None,
    };
    if let Some(mut places) = date.filter(|_| runs.is_empty()) {
        places.extend(clock.map(|(place, _)| place));
        let joined = join(places, clock.and_then(|(_, hint)| hint).or(Some(Hint::Period)));
        if joined.times.is_written() {
            free.retain(|column| !joined.places.contains(&column.index));
            candidates.push(joined);
        }
    }
    let single = |column: &Column| Candidate {
        places: vec![column.index],
        hint: time_hint(column),
        times: column.times.clone(),
    };
    candidates.extend(free.into_iter().map(single));
    candidates.sort_by_key(|candidate| candidate.places[0]);
    candidates
}

/// Where `from` and `to` are not the ends of the edge, they are those of its interval.
fn time_hint(column: &Column) -> Option<Hint> {
    match column.hint {
        Some(Hint::Source) if is_preposition(column.name) => Some(Hint::Start),
        Some(Hint::Target) if is_preposition(column.name) => Some(Hint::End),
        hint => hint,
    }
}
