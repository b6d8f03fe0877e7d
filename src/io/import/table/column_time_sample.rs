//! One column of a table's first rows read as times, with the tests that help to choose the time column.

use crate::io::import::times::{TimeCellGuess, guess_time_cell, is_open_end, unix_unit};
use crate::network::{Time, TimeKind, utc_datetime};

/// A column's cells, taken as times.
#[derive(Clone)]
pub(super) struct ColumnTimeSample {
    /// The kind of time that most cells are, or `None` if they are not times.
    pub(super) kind: Option<TimeKind>,
    pub(super) is_set: bool,
    pub(super) has_clock: bool,
    /// The time in each row, where it has one.
    values: Vec<Option<Time>>,
}

impl ColumnTimeSample {
    pub(super) fn new<T: AsRef<str>>(cells: impl Iterator<Item = T>) -> Self {
        let mut filled = 0;
        let guesses: Vec<_> = cells
            .map(|cell| {
                filled += usize::from(!is_open_end(cell.as_ref()));
                guess_time_cell(cell.as_ref())
            })
            .collect();
        let count =
            |holds: &dyn Fn(&TimeCellGuess) -> bool| guesses.iter().flatten().filter(|guess| holds(guess)).count();
        let times = count(&|_| true);
        let kinds = [TimeKind::Number, TimeKind::TimeOfDay, TimeKind::Date];
        let kind = kinds.into_iter().max_by_key(|&kind| count(&|guess| guess.kind == kind));
        Self {
            kind: kind.filter(|_| times > 0 && 2 * times >= filled),
            is_set: 2 * count(&|guess| guess.is_set) > times,
            has_clock: count(&|guess| guess.has_clock) > 0,
            values: guesses.into_iter().map(|guess| Some(guess?.time)).collect(),
        }
    }

    fn known(&self) -> impl DoubleEndedIterator<Item = Time> + Clone {
        self.values.iter().flatten().copied()
    }

    fn pairs(&self, other: &Self) -> impl Iterator<Item = (Time, Time)> + Clone {
        self.values.iter().zip(&other.values).filter_map(|(a, b)| a.zip(*b))
    }

    pub(super) fn is_number(&self) -> bool {
        self.kind == Some(TimeKind::Number) && !self.is_set
    }

    /// Whether the cells are dates, times of day or time sets, which unlike numbers can only be times.
    pub(super) fn is_non_numeric_time(&self) -> bool {
        self.kind.is_some() && !self.is_number()
    }

    /// Measurements have decimals, and ids do not.
    pub(super) fn has_fractions(&self) -> bool {
        self.is_number()
            && 4 * self.known().take(400).filter(|time| !time.is_whole()).count() > self.known().take(400).count()
    }

    pub(super) fn rises(&self) -> bool {
        self.known().is_sorted()
    }

    /// Whether rows with the same time here differ in `other`, as the days of one month do.
    pub(super) fn is_refined_by(&self, other: &Self) -> bool {
        let mut firsts = foldhash::HashMap::default();
        self.pairs(other).any(|(own, finer)| *firsts.entry(own.0).or_insert(finer) != finer)
    }

    /// Whether `years` holds the years of these dates or Unix seconds, give or take one.
    pub(super) fn lies_in_years(&self, years: &Self) -> bool {
        self.pairs(years).all(|(time, year)| {
            utc_datetime(time.floor()).is_some_and(|date| (i128::from(date.year()) - year.floor()).abs() <= 1)
        })
    }

    pub(super) fn is_sparse(&self) -> bool {
        2 * self.known().count() < self.values.len()
    }

    pub(super) fn is_unix(&self) -> bool {
        self.is_number()
            && 10 * self.known().filter(|&time| unix_unit(time).is_some()).count() > 9 * self.known().count()
    }

    pub(super) fn is_ordered(&self) -> bool {
        self.kind.is_some() && (self.known().is_sorted() || self.known().rev().is_sorted())
    }

    pub(super) fn varies(&self) -> bool {
        self.known().min() != self.known().max()
    }

    pub(super) fn counts_rows(&self) -> bool {
        let steps_by_one = || self.known().zip(self.known().skip(1)).all(|(a, b)| b.0 - a.0 == Time::UNIT);
        self.is_number() && self.values.len() > 1 && steps_by_one()
    }

    /// Whether the two could be the start and the end of intervals.
    pub(super) fn precedes(&self, other: &Self) -> bool {
        let pairs = self.pairs(other);
        self.kind.is_some()
            && self.kind == other.kind
            && pairs.clone().all(|(a, b)| a <= b)
            && pairs.into_iter().any(|(a, b)| a < b)
    }

    pub(super) fn mostly_follows(&self, other: &Self) -> bool {
        2 * self.pairs(other).filter(|(a, b)| a >= b).count() >= self.pairs(other).count()
    }

    /// Whether the two write the same moments, perhaps in other zones or units, or one as a bare date.
    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        let seconds = |time: Time| time.floor() / unix_unit(time).map_or(1, |unit| i128::from(unit.per_second()));
        let is_real = |times: &Self| times.is_unix() || times.kind == Some(TimeKind::Date);
        let are_written_alike = self.kind == other.kind && self.has_clock == other.has_clock;
        let slack = if is_real(self) && is_real(other) && !are_written_alike { 2 * 86_400 } else { 0 };
        self.pairs(other).all(|(a, b)| a == b || slack > 0 && (seconds(a) - seconds(b)).abs() < slack)
    }
}
