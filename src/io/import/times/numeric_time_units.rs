//! Converts numbers that stand for real times: Unix times, the digits of a date, and a spreadsheet's days.

use super::date_parser::{ParsedDate, midnight};
use crate::io::import::read_options::TimeUnit;
use crate::network::{DAY, Time};

/// The plausible Unix times, from 1973 to 2100.
const UNIX_SECONDS: std::ops::Range<i128> = 100_000_000..4_102_444_800;
/// The day that spreadsheets give 1 January 1970.
const SERIAL_OF_1970: i128 = 25_569;
/// The same, in a workbook that counts days from 1904.
const MAC_SERIAL_OF_1970: i128 = 24_107;

impl TimeUnit {
    pub(crate) fn per_second(self) -> u32 {
        match self {
            Self::Ms => 1000,
            Self::Us => 1_000_000,
            Self::Ns => 1_000_000_000,
            _ => 1,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain numbers",
            Self::S => "Unix seconds",
            Self::Ms => "Unix milliseconds",
            Self::Us => "Unix microseconds",
            Self::Ns => "Unix nanoseconds",
            Self::Yyyymmdd => "dates like 20201231",
            Self::Excel => "spreadsheet days",
        }
    }

    /// The coarsest Unix unit in which this is before the year 5000.
    pub(crate) fn by_size(time: Time) -> Self {
        let fits = |unit: &Self| time.floor() < 1000 * UNIX_SECONDS.start * i128::from(unit.per_second());
        [Self::S, Self::Ms, Self::Us].into_iter().find(fits).unwrap_or(Self::Ns)
    }
}

/// The unit in which a number is a plausible Unix time. The ranges do not overlap.
pub(crate) fn unix_unit(time: Time) -> Option<TimeUnit> {
    let unit = TimeUnit::by_size(time);
    UNIX_SECONDS.contains(&(time.floor() / i128::from(unit.per_second()))).then_some(unit)
}

/// Parses a date's digits: `202012`, `20201231`, or the latter followed by hours, minutes and seconds.
pub(crate) fn from_digits(text: &str) -> Option<Time> {
    let text = text.strip_suffix(".0").unwrap_or(text);
    if !matches!(text.len(), 6 | 8 | 10 | 12 | 14) || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let two = |place: usize| text.get(place..place + 2).and_then(|digits| digits.parse::<i8>().ok());
    let ParsedDate::Known(date) = ParsedDate::new(text[..4].parse().ok()?, two(4)?, two(6).unwrap_or(1))? else {
        return None;
    };
    let [hour, minute, second] = [8, 10, 12].map(|place| i64::from(two(place).unwrap_or(0)));
    (hour < 24 && minute < 60 && second < 60)
        .then_some(Time::whole(midnight(date)? + 3600 * hour + 60 * minute + second))
}

/// Converts a spreadsheet's days to Unix seconds. It rounds to the second, since a third of a day has no exact decimals
/// and would fall just short of 08:00.
pub(super) fn from_serial(days: Time, counts_from_1904: bool) -> Option<Time> {
    let origin = if counts_from_1904 { MAC_SERIAL_OF_1970 } else { SERIAL_OF_1970 };
    let seconds = ((1..2_958_465).contains(&days.floor()))
        .then(|| ((days.0 - origin * Time::UNIT) * DAY + Time::UNIT / 2).div_euclid(Time::UNIT))?;
    Some(Time(seconds * Time::UNIT))
}
