//! Guessing the source, target and time columns from their values, with the header's names as hints.

use std::collections::BTreeSet;

use super::header::{Hint, hint};
use super::records::Record;
use crate::error::{Error, Result};
use crate::import::default_width::looks_like_unix_seconds;
use crate::network::Time;
use crate::text::quoted;

/// Comparing every pair of columns is quadratic, so a very wide table is judged by its first ones.
const MOST_COLUMNS: usize = 40;
/// In fewer rows, small numbers coincide too often for shared values to mean much.
const FEWEST_TELLING_ROWS: usize = 30;

struct Column<'a> {
    index: usize,
    hint: Option<Hint>,
    cells: Vec<&'a str>,
    distinct: BTreeSet<&'a str>,
    numbers: Vec<Time>,
}

impl<'a> Column<'a> {
    fn new(index: usize, header: Option<&Record>, rows: &'a [Record]) -> Self {
        let cells: Vec<_> = rows.iter().map(|row| row.cells.get(index)).collect();
        Self {
            index,
            hint: header.and_then(|header| hint(header.cells.get(index))),
            distinct: cells.iter().copied().filter(|cell| !cell.is_empty()).collect(),
            numbers: cells.iter().filter_map(|cell| Time::parse(cell)).collect(),
            cells,
        }
    }

    fn is_numeric(&self) -> bool {
        2 * self.numbers.len() >= self.cells.len()
    }

    fn is_ordered(&self) -> bool {
        self.is_numeric() && (self.numbers.is_sorted() || self.numbers.iter().rev().is_sorted())
    }

    fn is_row_number(&self) -> bool {
        self.numbers.len() > 2 && self.numbers.windows(2).all(|pair| pair[1].0 - pair[0].0 == Time::UNIT)
    }

    fn is_unix_time(&self) -> bool {
        self.is_numeric() && self.numbers.iter().all(|&time| looks_like_unix_seconds(time))
    }

    /// Several groups of digits that are no number: `2020-01-31`, `9:30`, `1,5`.
    fn is_written_time(&self) -> bool {
        let digit_groups = |cell: &str| {
            cell.split(|character: char| !character.is_ascii_digit()).filter(|run| !run.is_empty()).count()
        };
        !self.is_numeric() && 2 * self.cells.iter().filter(|cell| digit_groups(cell) > 1).count() > self.cells.len()
    }

    /// High when the two draw on one large pool of values, yet differ within a row. Two group columns
    /// share their values too, but those are few and often equal.
    fn kinship(&self, other: &Self) -> f64 {
        let shared = self.distinct.intersection(&other.distinct).count() as f64;
        let pooled = (self.distinct.len() + other.distinct.len()) as f64 - shared;
        let differing = self.cells.iter().zip(&other.cells).filter(|(a, b)| a != b).count() as f64;
        shared * shared / pooled.max(1.0) * differing / self.cells.len() as f64
    }
}

/// The source, target and time columns, from 0. There are at least three columns and one row.
pub(super) fn detect_roles(header: Option<&Record>, rows: &[Record], columns: usize) -> Result<[usize; 3]> {
    let columns: Vec<_> = (0..columns.min(MOST_COLUMNS)).map(|index| Column::new(index, header, rows)).collect();
    let [source, target] = endpoints(&columns);
    let others: Vec<_> =
        columns.iter().filter(|column| column.index != source.index && column.index != target.index).collect();
    if let Some(end) = others.iter().find(|column| column.hint == Some(Hint::End)) {
        return Err(Error::data(format!(
            "column {} looks like the end of an interval, and a contact is read at one time only. Choose the columns to say which",
            end.index + 1
        )));
    }
    let time = time_column(&others)?;

    // `t u v` and `u v t` look alike when times and ids are numbers of one size.
    let could_be_time_first = source.hint.is_none()
        && time.hint.is_none()
        && rows.len() >= FEWEST_TELLING_ROWS
        && source.is_ordered()
        && !time.is_ordered()
        && target.kinship(time) > target.kinship(source) / 2.0;
    if could_be_time_first {
        return Err(either_could_be_time(source, time));
    }
    Ok([source.index, target.index, time.index])
}

fn endpoints<'a, 'b>(columns: &'a [Column<'b>]) -> [&'a Column<'b>; 2] {
    let hinted = |role| columns.iter().find(|column| column.hint == Some(role));
    if let (Some(source), Some(target)) = (hinted(Hint::Source), hinted(Hint::Target)) {
        return [source, target];
    }
    let may_be_vertex = |column: &&Column| !matches!(column.hint, Some(Hint::Time | Hint::Amount));
    let mut candidates: Vec<_> = columns.iter().filter(may_be_vertex).collect();
    // The time must be a number, so a sole numeric column is not a vertex.
    if columns.iter().filter(|column| column.is_numeric()).count() == 1 {
        candidates.retain(|column| !column.is_numeric());
    }
    let [first, second, ..] = candidates[..] else { return [&columns[0], &columns[1]] };

    // The first two are the custom, so others need clearly better evidence.
    let is_telling = first.cells.len() >= FEWEST_TELLING_ROWS;
    let first_stands_alone = candidates[1..].iter().all(|other| first.kinship(other) == 0.0);
    let mut best = ([first, second], 2.0 * first.kinship(second));
    for (place, &a) in candidates.iter().enumerate() {
        for &b in &candidates[place + 1..] {
            let kinship = a.kinship(b);
            if kinship > best.1 && (is_telling || first_stands_alone || columns.len() > 3) {
                best = ([a, b], kinship);
            }
        }
    }
    let [a, b] = best.0;
    if a.hint == Some(Hint::Target) || b.hint == Some(Hint::Source) { [b, a] } else { [a, b] }
}

fn time_column<'a, 'b>(others: &[&'a Column<'b>]) -> Result<&'a Column<'b>> {
    let mut candidates = others.to_vec();
    candidates.retain(|column| column.is_numeric() && column.hint != Some(Hint::Amount));

    // Beside a column of dates, some other number is far more likely a weight than the time.
    let is_surely_time = |column: &&Column| column.hint == Some(Hint::Time) || column.is_unix_time();
    let written = others
        .iter()
        .find(|column| column.is_written_time() || (column.hint == Some(Hint::Time) && !column.is_numeric()));
    if let Some(written) = written.filter(|_| !candidates.iter().any(is_surely_time)) {
        let Some(example) = written.distinct.iter().find(|cell| Time::parse(cell).is_none()) else {
            return Err(Error::data(format!(
                "the time column, {}, is mostly empty. Fill it in, or choose another",
                written.index + 1
            )));
        };
        return Err(Error::data(format!(
            "column {} has times like {}, and only plain numbers can be read. Convert them to numbers such as Unix seconds, or choose another column",
            written.index + 1,
            quoted(example)
        )));
    }

    let evidence: [fn(&Column) -> bool; 5] = [
        |column| column.hint == Some(Hint::Time),
        |column| column.is_unix_time(),
        |column| column.distinct.len() > 1,
        |column| !column.is_row_number(),
        |column| column.is_ordered(),
    ];
    for holds in evidence {
        if candidates.iter().any(|column| holds(column)) {
            candidates.retain(|column| holds(column));
        }
    }
    match candidates[..] {
        [time] => Ok(time),
        [a, b, ..] => Err(either_could_be_time(a, b)),
        [] => Err(Error::data("no column looks like a numeric time. Add one, or choose the columns")),
    }
}

fn either_could_be_time(a: &Column, b: &Column) -> Error {
    Error::data(format!(
        "either column {} or column {} could be the time. Choose the columns",
        a.index + 1,
        b.index + 1
    ))
}
