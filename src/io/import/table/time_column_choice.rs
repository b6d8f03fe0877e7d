//! Choosing the time, and the end of an interval, among the candidates.

use super::column_lookup::column_title;
use super::column_name_hints::{ColumnNameHint, date_part, words};
use super::time_column_candidates::TimeColumnCandidate;
use crate::error::{Error, Result, SettingHint};
use crate::network::TimeKind;

#[derive(Default)]
pub(super) struct TimeColumnChoice<'a> {
    pub(super) time: Option<&'a TimeColumnCandidate>,
    pub(super) end: Option<&'a TimeColumnCandidate>,
}

impl TimeColumnCandidate {
    pub(super) fn is_named(&self) -> bool {
        matches!(self.hint, Some(ColumnNameHint::Time | ColumnNameHint::Start | ColumnNameHint::Period))
    }

    /// Whether its values alone say that it is a time.
    pub(super) fn is_evident(&self) -> bool {
        self.times.is_non_numeric_time() || self.times.is_unix()
    }

    pub(super) fn rank(&self) -> u8 {
        let name = match self.hint {
            Some(ColumnNameHint::Time | ColumnNameHint::Start) => 2,
            Some(ColumnNameHint::Period) => 1,
            _ => 0,
        };
        name + 2 * u8::from(self.is_evident())
    }

    pub(super) fn title(&self) -> String {
        column_title(self.places[0], &self.name)
    }

    /// Whether this column, named just `time` or `year`, casts doubt on `time`, whose values look like times but which
    /// has a longer name such as `birth_date` or is the same in every row.
    fn rivals(&self, time: &Self) -> bool {
        let is_bare = |candidate: &Self| words(&candidate.name).len() == 1;
        let is_year = date_part(&self.name) == Some(0);
        let is_other_time = if is_year {
            !time.times.lies_in_years(&self.times)
        } else {
            self.hint == Some(ColumnNameHint::Time) && !time.times.agrees_with(&self.times)
        };
        is_bare(self)
            && self.times.is_number()
            && self.times.varies()
            && time.is_evident()
            && is_other_time
            && !(is_bare(time) && time.times.varies())
    }
}

/// `example` quotes a cell of the given column, or gives `None` if the column is empty.
pub(super) fn choose_time<'a>(
    all: &'a [TimeColumnCandidate],
    example: impl Fn(usize) -> Option<String>,
) -> Result<TimeColumnChoice<'a>> {
    let may_be_time = |candidate: &&TimeColumnCandidate| match candidate.hint {
        Some(ColumnNameHint::End) => false,
        None => candidate.times.kind.is_some() && !candidate.times.is_sparse(),
        _ if candidate.is_named() => candidate.times.kind.is_some(),
        _ => candidate.times.kind == Some(TimeKind::Date),
    };
    let mut candidates: Vec<_> = all.iter().filter(may_be_time).collect();
    let unreadable = all.iter().find(|candidate| {
        matches!(candidate.hint, Some(ColumnNameHint::Time | ColumnNameHint::Start)) && candidate.times.kind.is_none()
    });
    // Gephi writes an empty time set for a network that has no times.
    let is_troubling = |column: &&TimeColumnCandidate| example(column.places[0]).is_some() || !candidates.is_empty();
    if let Some(column) =
        unreadable.filter(is_troubling).filter(|_| candidates.iter().all(|candidate| candidate.rank() == 0))
    {
        return Err(ask(format!(
            "column {} is named as a time, but {}. Write times as numbers or as in 2020-12-31 23:59, or choose the columns",
            column.title(),
            example(column.places[0]).map_or("is empty".to_owned(), |cell| format!("has values like {cell}"))
        )));
    }
    let ends: Vec<_> = all.iter().filter(|candidate| candidate.hint == Some(ColumnNameHint::End)).collect();
    if candidates.is_empty() {
        return Ok(TimeColumnChoice { time: ends.into_iter().find(|end| end.times.kind.is_some()), end: None });
    }

    let top = candidates.iter().map(|candidate| candidate.rank()).max();
    let evidence: [&dyn Fn(&TimeColumnCandidate) -> bool; 6] = [
        &|candidate| !ends.is_empty() && candidate.hint == Some(ColumnNameHint::Start),
        &|candidate| Some(candidate.rank()) == top,
        &|candidate| candidate.times.varies(),
        &|candidate| !candidate.times.counts_rows(),
        &|candidate| candidate.times.has_clock || candidate.times.is_unix(),
        &|candidate| candidate.times.is_ordered() && !candidate.is_evident(),
    ];
    for holds in evidence {
        if candidates.iter().any(|candidate| holds(candidate)) {
            candidates.retain(|candidate| holds(candidate));
        }
    }
    let time = candidates[0];
    let end = ends.into_iter().find(|end| can_end(time, end));
    if end.is_none() {
        check_no_unnamed_end(time, all)?;
    }
    // A time that starts again each day is no better than the count of days beside it.
    let restarts = |other: &&TimeColumnCandidate| {
        !time.is_evident()
            && !time.times.is_ordered()
            && other.is_named()
            && other.times.is_ordered()
            && other.times.varies()
    };
    match candidates[1..]
        .iter()
        .copied()
        .find(|other| !time.times.agrees_with(&other.times))
        .or(all.iter().find(restarts))
        .or(all.iter().find(|other| other.rivals(time)))
    {
        Some(other) if other.places < time.places => Err(either_could_be_time(&other.title(), &time.title())),
        Some(other) => Err(either_could_be_time(&time.title(), &other.title())),
        // An arrival ends a journey, but starts a visit.
        None if end.is_some_and(|end| end.times.precedes(&time.times)) => {
            Ok(TimeColumnChoice { time: end, end: Some(time) })
        }
        None => Ok(TimeColumnChoice { time: Some(time), end }),
    }
}

fn can_end(time: &TimeColumnCandidate, end: &TimeColumnCandidate) -> bool {
    match (time.times.kind, end.times.kind) {
        _ if time.times.is_set => false,
        (Some(TimeKind::Number), Some(TimeKind::Number)) => {
            time.hint == Some(ColumnNameHint::Start) || end.times.mostly_follows(&time.times)
        }
        (Some(TimeKind::Date), Some(_)) => true,
        // An end column with no times in it is taken to hold only open ends.
        (_, None) => time.hint == Some(ColumnNameHint::Start),
        (start, end) => start == end,
    }
}

/// A neighbour that is never earlier may be the end of an interval, or just another number.
fn check_no_unnamed_end(time: &TimeColumnCandidate, all: &[TimeColumnCandidate]) -> Result<()> {
    let is_alike = |other: &&TimeColumnCandidate| {
        other.is_evident() == time.is_evident()
            && (other.hint == time.hint || other.hint.is_none() && time.hint == Some(ColumnNameHint::Start))
    };
    let follows = |first: &TimeColumnCandidate, second: &TimeColumnCandidate| {
        first.places.last().map(|last| last + 1) == Some(second.places[0])
    };
    let bounds = all.iter().filter(is_alike).find_map(|other| {
        let is_after =
            follows(time, other) && time.times.precedes(&other.times) && (time.times.varies() || other.times.varies());
        // A weight before the time is smaller too, so this way round both must look like times.
        let is_before = follows(other, time) && time.is_evident() && other.times.precedes(&time.times);
        (is_after || is_before)
            .then(|| (if is_after { [time, other] } else { [other, time] }).map(TimeColumnCandidate::title))
    });
    bounds.map_or(Ok(()), |[start, end]| {
        Err(ask(format!("columns {start} and {end} could be the start and end of an interval, or only one the time. Choose the columns")))
    })
}

pub(super) fn either_could_be_time(first: &str, second: &str) -> Error {
    ask(format!("either column {first} or column {second} could be the time. Choose the columns"))
}

fn ask(message: String) -> Error {
    Error::data(message).with_hint(SettingHint::Columns)
}
