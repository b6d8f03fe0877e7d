//! Converting the data's times to wall-clock time, and writing them as dates.

use jiff::civil::DateTime;
use jiff::{Timestamp, tz::Offset};
use serde::{Deserialize, Serialize};

use super::calendar_unit::DAY;
use super::time::Time;
use super::time_word::TimeWord;
use super::time_zone::TimeZone;

/// How the data writes its times.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TimeKind {
    #[default]
    Number,
    /// Dates are held as Unix seconds.
    Date,
    /// Times of day are held as seconds from the first midnight.
    TimeOfDay,
    /// The data has no times, so every contact is at time 0.
    Absent,
}

/// How the data's times relate to a clock on the wall.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Clock {
    pub(crate) kind: TimeKind,
    /// How many of the data's units make a second: 1000 for Unix milliseconds.
    pub(crate) per_second: u32,
    /// How many seconds the wall clock is ahead of UTC. With a zone, this is its standard offset.
    pub(crate) offset: i32,
    pub(crate) zone: Option<TimeZone>,
    /// What the times count, if they are plain numbers and that is known.
    pub(crate) word: Option<TimeWord>,
}

impl Default for Clock {
    fn default() -> Self {
        Self { kind: TimeKind::Number, per_second: 1, offset: 0, zone: None, word: None }
    }
}

impl Clock {
    /// Whether a time means the same on both clocks, whatever it is called.
    pub(crate) fn agrees_with(self, other: Self) -> bool {
        Self { word: other.word, ..self } == other
    }

    fn offset_at(self, time: Time) -> i32 {
        self.zone.map_or(self.offset, |zone| zone.offset_at(time.floor().div_euclid(self.per_second.into())))
    }

    /// Whether the wall clock is UTC all year.
    pub(crate) fn is_utc(self) -> bool {
        self.offset == 0 && self.zone.is_none()
    }

    /// Seconds since the wall clock showed the start of 1970.
    pub(crate) fn wall_time(self, time: Time) -> Time {
        Time(time.0.div_euclid(self.per_second.into()) + Time::whole(self.offset_at(time).into()).0)
    }

    /// The inverse of `wall_time`.
    pub(crate) fn time_from_wall(self, wall: Time) -> Time {
        let offset = self.zone.map_or(self.offset, |zone| zone.offset_on_wall(wall.floor()));
        Time((wall.0 - Time::whole(offset.into()).0) * i128::from(self.per_second))
    }

    /// A time in full, for programs: a number as it is, and the others as in ISO 8601.
    pub(crate) fn exact(self, time: Time) -> Option<String> {
        let wall = self.wall_time(time);
        let (seconds, fraction) = (wall.floor(), wall.fraction());
        match self.kind {
            TimeKind::Number => Some(time.to_string()),
            TimeKind::Date => {
                let offset = self.offset_at(time);
                let zone = if offset == 0 { "Z".to_owned() } else { offset_name(offset) };
                let civil = utc_datetime(seconds)?;
                let (year, month, day) = (civil.year(), civil.month(), civil.day());
                Some(format!("{year:04}-{month:02}-{day:02}T{}{fraction}{zone}", second_name(civil)))
            }
            TimeKind::TimeOfDay => {
                Some(format!("{:02}:{:02}:{:02}{fraction}", seconds / 3600, seconds / 60 % 60, seconds % 60))
            }
            TimeKind::Absent => None,
        }
    }

    /// A time for people, in a form that is unambiguous in every country: `15 Apr 2004 14:56`.
    pub(crate) fn spelled(self, time: Time) -> String {
        let wall = self.wall_time(time).floor();
        let Some(civil) = utc_datetime(wall).filter(|_| self.kind == TimeKind::Date) else {
            return self.exact(time).unwrap_or_default();
        };
        match (wall % DAY, wall % 60) {
            (0, _) => day_name(civil),
            (_, 0) => format!("{} {}", day_name(civil), minute_name(civil)),
            _ => format!("{} {}", day_name(civil), second_name(civil)),
        }
    }
}

/// A month and year, such as `Apr 2004`. jiff's `strftime` would add some 40 KB to the first page's download.
pub(super) fn month_name(civil: DateTime) -> String {
    const MONTHS: [&str; 12] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    format!("{} {:04}", MONTHS[civil.month() as usize - 1], civil.year())
}

pub(super) fn day_name(civil: DateTime) -> String {
    format!("{} {}", civil.day(), month_name(civil))
}

pub(super) fn minute_name(civil: DateTime) -> String {
    format!("{:02}:{:02}", civil.hour(), civil.minute())
}

pub(super) fn second_name(civil: DateTime) -> String {
    format!("{}:{:02}", minute_name(civil), civil.second())
}

/// An offset from UTC, written like `+02:00`.
pub(crate) fn offset_name(seconds: i32) -> String {
    let (sign, minutes) = (if seconds < 0 { '-' } else { '+' }, seconds.abs() / 60);
    format!("{sign}{:02}:{:02}", minutes / 60, minutes % 60)
}

/// The date and time in UTC, within the years ±9999.
pub(crate) fn utc_datetime(unix_seconds: i128) -> Option<DateTime> {
    let timestamp = Timestamp::from_second(unix_seconds.try_into().ok()?).ok()?;
    Some(Offset::UTC.to_datetime(timestamp))
}
