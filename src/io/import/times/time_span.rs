//! The span of time for which a contact holds, which may be an instant or have open ends.

use std::ops::Bound;

use crate::io::import::table::is_missing_mark;
use crate::network::Time;

const SINCE_EVER: Time = Time(i128::MIN);
const FOR_EVER: Time = Time(i128::MAX);

/// When a contact holds, with both ends included. Times are whole billionths, so any interval can be put this way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TimeSpan {
    pub(crate) first: Time,
    pub(crate) last: Time,
}

impl TimeSpan {
    pub(crate) const ALWAYS: Self = Self { first: SINCE_EVER, last: FOR_EVER };

    pub(crate) fn at(time: Time) -> Self {
        Self { first: time, last: time }
    }

    /// Equal ends give an instant. Returns `None` if the span would end before it starts.
    pub(super) fn between(start: Bound<Time>, end: Bound<Time>) -> Option<Self> {
        let inside = |bound, inwards: i128, open| match bound {
            Bound::Included(time) => (time, time),
            Bound::Excluded(time @ Time(billionths)) => (time, Time(billionths + inwards)),
            Bound::Unbounded => (open, open),
        };
        let ((start, first), (end, last)) = (inside(start, 1, SINCE_EVER), inside(end, -1, FOR_EVER));
        if start == end { Some(Self::at(start)) } else { (first <= last).then_some(Self { first, last }) }
    }

    pub(crate) fn overlap(self, other: Self) -> Option<Self> {
        Some(Self { first: self.first.max(other.first), last: self.last.min(other.last) })
            .filter(|span| span.first <= span.last)
    }

    pub(crate) fn closed_ends(self) -> impl Iterator<Item = Time> {
        [self.first, self.last].into_iter().filter(|&time| time != SINCE_EVER && time != FOR_EVER)
    }

    /// Formats the span for people, with `spell` for each end.
    pub(super) fn spelled(self, spell: impl Fn(Time) -> String) -> String {
        let is_round = |billionths: i128| billionths % 1000 == 0;
        let start = match self.first {
            SINCE_EVER => "the start".to_owned(),
            first if first == self.last => return spell(first),
            Time(first) if is_round(first - 1) => format!("after {}", spell(Time(first - 1))),
            first => spell(first),
        };
        match self.last {
            FOR_EVER => format!("{start} to the end"),
            Time(last) if is_round(last + 1) => format!("{start} until {}", spell(Time(last + 1))),
            last => format!("{start} through {}", spell(last)),
        }
    }
}

/// Whether the cell is one of the ways in which people and programs write that an interval has no end.
pub(crate) fn is_open_end(cell: &str) -> bool {
    let word = cell.trim_start_matches(['+', '-']);
    ["", "inf", "infinity", "∞", "present", "ongoing"].iter().any(|open| word.eq_ignore_ascii_case(open))
        || is_missing_mark(cell)
        || cell.starts_with("9999-12-31")
        || cell == "99991231"
}
