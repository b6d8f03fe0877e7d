//! Reads how long a row lasts, and turns its time into an interval.

use jiff::{Span, SpanRelativeTo};

use super::date_parser::ParsedDate;
use super::number_parser::parse_number;
use super::time_reader::{TimeReadError, TimeReader};
use super::time_span::TimeSpan;
use super::timestamp_parser::ParsedTimestamp;
use crate::io::import::read_options::{DateOrder, DecimalMark};
use crate::io::import::table::is_missing_mark;
use crate::network::Time;
use crate::text::quoted;

/// The words for a unit in a column's name, what messages call it, and its length in billionths of a second.
const UNITS: [(&str, &str, i128); 6] = [
    ("ms msec millis milliseconds", "milliseconds", Time::UNIT / 1000),
    ("s sec secs second seconds", "seconds", Time::UNIT),
    ("min mins minute minutes", "minutes", 60 * Time::UNIT),
    ("h hr hrs hour hours", "hours", 3600 * Time::UNIT),
    ("d day days nights", "days", 86_400 * Time::UNIT),
    ("week weeks", "weeks", 7 * 86_400 * Time::UNIT),
];

/// The unit of a column of durations.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DurationUnit {
    pub(crate) name: &'static str,
    billionths: i128,
}

impl DurationUnit {
    /// The unit that the words of a name such as `duration (min)` give.
    pub(crate) fn named_by(words: &[String]) -> Option<Self> {
        let is_named = |spellings: &str| words.iter().any(|word| spellings.split(' ').any(|known| known == word));
        UNITS.iter().find(|(spellings, ..)| is_named(spellings)).map(|&(_, name, billionths)| Self { name, billionths })
    }

    fn seconds(self, count: Time) -> Option<Time> {
        Some(Time(count.0.checked_mul(self.billionths)? / Time::UNIT))
    }
}

impl TimeReader {
    /// What a bare number counts as a duration.
    pub(crate) fn own_unit(&self) -> &'static str {
        if self.is_real() && self.clock().per_second == 1 { "seconds" } else { "the times' unit" }
    }

    /// Makes each span last as long as `cell` says. A bare number is in `unit`, or else in that of the times.
    pub(crate) fn extend(
        &self,
        spans: &mut [TimeSpan],
        cell: &str,
        unit: Option<DurationUnit>,
    ) -> Result<(), TimeReadError> {
        if is_missing_mark(cell) || cell.is_empty() {
            return Ok(());
        }
        let in_own_unit = |seconds: Time| seconds.0.checked_mul(self.clock().per_second.into()).map(Time);
        let number = parse_number(cell, self.style.decimal.unwrap_or(DecimalMark::Point))
            .or_else(|| parse_number(cell, DecimalMark::Comma));
        let length = match (number, unit) {
            (Some(count), Some(unit)) => unit.seconds(count).and_then(in_own_unit),
            (Some(count), None) => Some(count),
            (None, _) => parse_written_duration(cell).and_then(in_own_unit),
        };
        let fits = |length: &Time| {
            length.0 >= 0
                && spans.iter().all(|span| span.first.0.checked_add(length.0).is_some_and(|end| end <= Time::LARGEST))
        };
        let length = length
            .filter(fits)
            .ok_or_else(|| TimeReadError::Row(format!("the duration {} is not a length of time", quoted(cell))))?;
        for span in spans.iter_mut().filter(|span| span.first == span.last) {
            span.last = Time(span.first.0 + (length.0 - 1).max(0));
        }
        Ok(())
    }
}

/// Reads `1:30:00`, `2 days 09:30:00`, `1h 30min` or `PT90M` as seconds.
fn parse_written_duration(text: &str) -> Option<Time> {
    let with_units = || text.parse::<Span>().ok()?.to_duration(SpanRelativeTo::days_are_24_hours()).ok();
    let on_clock = || ParsedTimestamp::parse(text).filter(|stamp| matches!(stamp.day, ParsedDate::Counted(_)));
    with_units()
        .map(|length| Time(length.as_nanos()))
        .or_else(|| on_clock()?.time(DateOrder::DayFirst, Default::default()))
}
