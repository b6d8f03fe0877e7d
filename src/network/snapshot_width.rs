//! The width of a snapshot: how it is parsed, and how it divides time into numbered intervals, called *bins*.

use std::fmt;
use std::str::FromStr;

use jiff::civil::DateTime;
use jiff::tz::Offset;
use serde::{Deserialize, Serialize};

use super::calendar_unit::{CalendarUnit, UnitLength};
use super::clock::{Clock, utc_datetime};
use super::time::Time;
use super::time_word::WordKind;
use crate::error::{Error, Result, SettingHint};
use crate::text::quoted;

/// How much time one snapshot covers.
///
/// A plain number is in the file's own unit, which for dates is the second. With `s`, `min`, `h`, `d`, `w`, `mo`
/// or `y`, numbers are Unix times and snapshots align to the clock and calendar; weeks start on Monday. If an
/// [`Importer`](crate::Importer) finds that the numbers count years, `10y` is ten of them, and likewise for other units.
///
/// ```
/// let width: throughline::SnapshotWidth = "15min".parse()?;
/// assert_eq!(width.to_string(), "15min");
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct SnapshotWidth(pub(crate) WidthKind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WidthKind {
    Plain(Time),
    Clock(u32, CalendarUnit),
}

impl SnapshotWidth {
    /// The width in the unit that the clock's times count: `10y` on years is 10, and `1w` on days is 7.
    ///
    /// # Errors
    /// If a calendar width is no whole number of that unit. The message calls it by `setting`.
    pub(crate) fn in_unit_of(self, clock: Clock, setting: &str) -> Result<Self> {
        let (WidthKind::Clock(count, unit), Some(word)) = (self.0, clock.word) else { return Ok(self) };
        let units = match word.kind() {
            WordKind::Vague => return Ok(self),
            // Nobody cuts years into minutes, so the guess was wrong and these are seconds.
            _ if word.is_guessed && unit < CalendarUnit::Hour => return Ok(self),
            WordKind::Calendar(own) => unit.whole_number_of(count, own),
            WordKind::Ordinal => None,
        };
        units.map(|units| Self(WidthKind::Plain(Time::whole(units)))).ok_or_else(|| {
            let (name, verb) = (word.name(), if word.is_guessed { "look like" } else { "count" });
            let example = if word.is_year() { "1 or 10y" } else { "1" };
            Error::data(format!(
                "a {setting} of {self} does not suit times that {verb} {name}s. If they are seconds, read them as Unix seconds. \
                 Otherwise give a number of {name}s, such as {example}"
            ))
        })
    }

    /// The clock to cut by. Summer time is ignored unless the width is several whole hours or more, or the hour that
    /// the clocks repeat would put later contacts in earlier snapshots.
    fn aligning_clock(self, clock: Clock) -> Clock {
        let follows_wall = matches!(self.0, WidthKind::Clock(count, unit) if (unit, count) > (CalendarUnit::Hour, 1));
        Clock { zone: clock.zone.filter(|_| follows_wall), ..clock }
    }

    /// The number of the interval that holds `time`. Intervals are fixed by the width alone, not by the data.
    pub(crate) fn bin(self, time: Time, clock: Clock) -> Result<i128> {
        match self.0 {
            WidthKind::Plain(width) => Ok(time.0.div_euclid(width.0)),
            WidthKind::Clock(count, unit) => {
                let seconds = self.aligning_clock(clock).wall_time(time).floor();
                let date = utc_datetime(seconds).ok_or_else(|| {
                    Error::data(format!(
                        "a snapshot width of {self} needs Unix times, and {time} is no date before the year 10000. \
                         Give the width as a plain number in the file's unit"
                    ))
                    .with_hint(SettingHint::SnapshotWidth)
                })?;
                let units = match unit.step() {
                    UnitLength::Seconds { length, origin } => (seconds - origin).div_euclid(length),
                    UnitLength::Months(length) => {
                        (i128::from(date.year()) * 12 + i128::from(date.month()) - 1).div_euclid(length)
                    }
                };
                Ok(units.div_euclid(count.into()))
            }
        }
    }

    /// The time at which this bin begins, or `None` if that is outside the calendar.
    pub(crate) fn start(self, bin: i128, clock: Clock) -> Option<Time> {
        let seconds = match self.0 {
            WidthKind::Plain(width) => return Some(Time(bin * width.0)),
            WidthKind::Clock(count, unit) => match unit.step() {
                UnitLength::Seconds { length, origin } => bin * i128::from(count) * length + origin,
                UnitLength::Months(length) => {
                    let months = bin * i128::from(count) * length;
                    let year = months.div_euclid(12).try_into().ok()?;
                    let date = DateTime::new(year, months.rem_euclid(12) as i8 + 1, 1, 0, 0, 0, 0).ok()?;
                    Offset::UTC.to_timestamp(date).ok()?.as_second().into()
                }
            },
        };
        Some(self.aligning_clock(clock).time_from_wall(Time(seconds * Time::UNIT)))
    }
}

impl FromStr for SnapshotWidth {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        let plain = Time::parse(text).filter(|width| width.0 > 0).map(WidthKind::Plain);
        let clock = || {
            CalendarUnit::ALL.into_iter().find_map(|unit| {
                let count = text.strip_suffix(unit.suffix())?.trim_end().parse().ok()?;
                (count > 0).then_some(WidthKind::Clock(count, unit))
            })
        };
        plain.or_else(clock).map(Self).ok_or_else(|| {
            Error::usage(format!(
                "{} is not a snapshot width. Give a positive number in the file's unit, or one like 20s, 15min, 1h, 1d, 1w, 1mo or 1y",
                quoted(text)
            ))
        })
    }
}

impl fmt::Display for SnapshotWidth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            WidthKind::Plain(width) => write!(f, "{width}"),
            WidthKind::Clock(count, unit) => write!(f, "{count}{}", unit.suffix()),
        }
    }
}

impl From<SnapshotWidth> for String {
    fn from(width: SnapshotWidth) -> Self {
        width.to_string()
    }
}

impl TryFrom<String> for SnapshotWidth {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn start_of(width: &str, time: &str) -> String {
        let width: SnapshotWidth = width.parse().unwrap();
        let clock = Clock::default();
        width.start(width.bin(Time::parse(time).unwrap(), clock).unwrap(), clock).unwrap().to_string()
    }

    #[test]
    fn a_plain_width_floors_exactly() {
        assert_eq!(start_of("0.1", "0.3"), "0.3");
        assert_eq!(start_of("10", "-1"), "-10");
    }

    #[test]
    fn clock_widths_align_to_the_calendar() {
        // Thursday 1 October 2009, 08:40:20 UTC.
        let time = "1254386420";
        assert_eq!(start_of("15min", time), "1254385800");
        assert_eq!(start_of("1d", time), "1254355200");
        assert_eq!(start_of("1w", time), "1254096000");
        assert_eq!(start_of("6mo", time), "1246406400");
        assert_eq!(start_of("1y", time), "1230768000");
        assert_eq!(start_of("1mo", "-1"), "-2678400");
    }

    #[test]
    fn clock_widths_follow_the_unit_and_the_offset() {
        let (day, time) = ("1d".parse::<SnapshotWidth>().unwrap(), Time::whole(1_254_386_420_000));
        assert!(day.bin(time, Clock::default()).unwrap_err().to_string().contains("Unix times"));
        let clock = Clock { per_second: 1000, offset: 7200, ..Clock::default() };
        assert_eq!(day.start(day.bin(time, clock).unwrap(), clock), Some(Time::whole(1_254_348_000_000)));
    }

    #[test]
    fn unclear_widths_are_refused() {
        for text in ["", "0", "-1", "0h", "1m", "1.5h", "h"] {
            assert!(text.parse::<SnapshotWidth>().is_err(), "{text}");
        }
    }
}
