//! Finding neighbouring columns that only make a date together.

use std::ops::Range;

use super::record::Record;
use crate::io::import::times::guess_time_cell;
use crate::network::TimeKind;

/// The most columns that one date can take, as in `Thu Apr 15 14:56:00 +0000 2004`.
const LONGEST_RUN: usize = 6;

const TELLING_ROWS: usize = 40;

/// The runs of neighbouring columns that spell one date: `2020-01-31 09:30`, `31 Jan 2020`.
pub(super) fn date_runs(rows: &[&Record], columns: usize) -> Vec<Range<usize>> {
    let rows = &rows[..rows.len().min(TELLING_ROWS)];
    let mut buffer = String::new();
    let mut is_run = |run: &Range<usize>| {
        let places: Vec<_> = run.clone().collect();
        let is_date = |row: &&&Record| {
            let is_whole = [run.start, run.end - 1].iter().all(|&index| !row.cells.get(index).is_empty());
            let text = row.cells.joined(&places, &mut buffer);
            // Three plain numbers are more likely three columns.
            is_whole
                && text.contains(|character: char| character == ':' || character.is_alphabetic())
                && guess_time_cell(text).is_some_and(|guess| !guess.is_set && is_sure(guess.kind, text))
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
