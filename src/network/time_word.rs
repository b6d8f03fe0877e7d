//! What numeric times count, such as years or books.

use serde::{Deserialize, Serialize};

use super::calendar_unit::CalendarUnit;
use super::time::Time;

/// How the things that a word names relate to the calendar.
#[derive(Clone, Copy)]
pub(super) enum WordKind {
    Calendar(CalendarUnit),
    /// They come in order, and have no length.
    Ordinal,
    /// Columns with this name often hold seconds.
    Vague,
}

/// Sentences are built with these words, so each must form its plural with an `s`.
const WORDS: [(&str, WordKind); 22] = [
    ("year", WordKind::Calendar(CalendarUnit::Year)),
    ("month", WordKind::Calendar(CalendarUnit::Month)),
    ("week", WordKind::Calendar(CalendarUnit::Week)),
    ("day", WordKind::Calendar(CalendarUnit::Day)),
    ("hour", WordKind::Calendar(CalendarUnit::Hour)),
    ("minute", WordKind::Calendar(CalendarUnit::Minute)),
    ("act", WordKind::Ordinal),
    ("book", WordKind::Ordinal),
    ("chapter", WordKind::Ordinal),
    ("episode", WordKind::Ordinal),
    ("quarter", WordKind::Ordinal),
    ("round", WordKind::Ordinal),
    ("scene", WordKind::Ordinal),
    ("season", WordKind::Ordinal),
    ("semester", WordKind::Ordinal),
    ("session", WordKind::Ordinal),
    ("volume", WordKind::Ordinal),
    ("wave", WordKind::Ordinal),
    ("frame", WordKind::Vague),
    ("moment", WordKind::Vague),
    ("period", WordKind::Vague),
    ("step", WordKind::Vague),
];

/// Numbers in this range are taken for years, unless their column's name says otherwise.
const LIKELY_YEARS: std::ops::RangeInclusive<i128> = 1500..=2100;
/// A column named `day` or `hour` that reaches this holds something finer, such as the second at which a day starts.
const MOST_CALENDAR_UNITS: i128 = 80_000;

/// The word for one unit of the data's times.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TimeWord {
    index: u8,
    /// Whether only the size of the numbers speaks for it.
    pub(crate) is_guessed: bool,
}

impl TimeWord {
    pub(crate) fn named(word: &str) -> Option<Self> {
        let index = WORDS.iter().position(|&(known, _)| known == word)?;
        Some(Self { index: index as u8, is_guessed: false })
    }

    /// The word for plain numbers with this extent, whose column is called `named`.
    pub(crate) fn for_times(named: Option<Self>, [earliest, latest]: [Time; 2], may_guess: bool) -> Option<Self> {
        let is_small = [earliest, latest].iter().all(|time| time.floor().abs() < MOST_CALENDAR_UNITS);
        let named = named.filter(|word| is_small || !matches!(word.kind(), WordKind::Calendar(_)));
        let look_like_years = may_guess
            && earliest.is_whole()
            && [earliest, latest].iter().all(|time| LIKELY_YEARS.contains(&time.floor()));
        // Seasons are often named by their years.
        match named.map(Self::name) {
            None | Some("season") if look_like_years => {
                Self::named("year").map(|year| Self { is_guessed: true, ..year })
            }
            _ => named,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        WORDS[usize::from(self.index)].0
    }

    pub(crate) fn is_year(self) -> bool {
        matches!(self.kind(), WordKind::Calendar(CalendarUnit::Year))
    }

    pub(super) fn kind(self) -> WordKind {
        WORDS[usize::from(self.index)].1
    }
}
