//! Labels for snapshots and windows, written in the data's own times for people to read.

use super::calendar_unit::{CalendarUnit, DAY};
use super::clock::{TimeKind, day_name, minute_name, month_name, second_name, utc_datetime};
use super::snapshot_width::WidthKind;
use super::time::Time;
use super::time_axis::TimeAxis;
use super::time_word::TimeWord;

/// A moment, split so that a range within one day gives the day once.
#[derive(Default, PartialEq)]
pub(crate) struct TimeLabel {
    /// The date, or else the bare number.
    pub(crate) date: String,
    pub(crate) clock: Option<String>,
}

impl TimeLabel {
    pub(crate) fn text(&self) -> String {
        match &self.clock {
            Some(clock) => format!("{} {clock}", self.date),
            None => self.date.clone(),
        }
    }
}

impl TimeAxis {
    /// The start of a snapshot: `4`, `1 Oct 2009 08:00`, `day 2 14:00`.
    pub(crate) fn label(&self, position: usize) -> String {
        self.start_label(position).text()
    }

    pub(crate) fn start_label(&self, position: usize) -> TimeLabel {
        self.moment(self.start(position))
    }

    /// One row's own time, as finely as it is given: `31 May 2004 14:02:11`, `day 2 14:00`, `4.25`.
    pub(crate) fn instant_label(&self, time: Time) -> String {
        let wall = self.clock.wall_time(time);
        let unit = match wall.0 {
            billionths if billionths % (DAY * Time::UNIT) == 0 && self.is_counted() => CalendarUnit::Day,
            billionths if billionths % (60 * Time::UNIT) == 0 => CalendarUnit::Minute,
            _ => CalendarUnit::Second,
        };
        self.moment_in(self.label_unit().map(|_| unit), Some(time)).text()
    }

    /// The end of a snapshot, as `range_label` gives it.
    pub(crate) fn end_label(&self, position: usize) -> TimeLabel {
        self.moment(self.end(position).map(|end| if self.is_counted() { Time(end.0 - Time::UNIT) } else { end }))
    }

    /// The time that a window covers: `4–9`, `1 Oct 2009 08:00–11:00`, `Jan 2004 – Mar 2004`.
    pub(crate) fn range_label(&self, first: usize, last: usize) -> String {
        let (from, to) = (self.start_label(first), self.end_label(last));
        let (start, end) = (from.text(), to.text());
        match &to.clock {
            _ if from == to => start,
            Some(clock) if from.date == to.date => format!("{start}–{clock}"),
            _ if start.contains([' ', '-']) => format!("{start} – {end}"),
            _ => format!("{start}–{end}"),
        }
    }

    /// Whether a range includes its end. People count scenes and days so, but give clock times and measurements up to
    /// their end.
    pub(crate) fn is_counted(&self) -> bool {
        match (self.label_unit(), self.width.0) {
            (Some(unit), _) => unit >= CalendarUnit::Day,
            (_, WidthKind::Plain(width)) => width == Time::whole(1) || width.is_whole() && self.clock.word.is_some(),
            _ => false,
        }
    }

    /// Whether labels are bare numbers that anyone reads as years, unlike year 3 of a study.
    pub(crate) fn counts_calendar_years(&self) -> bool {
        self.clock.word.is_some_and(TimeWord::is_year)
            && !self.is_dated()
            && self.end(self.len() - 1).is_some_and(|end| end.floor() > 1000)
    }

    /// Whether labels are dates rather than bare numbers.
    pub(crate) fn is_dated(&self) -> bool {
        self.label_unit().is_some()
    }

    /// The note for a user who gave no snapshot width. Returns `None` if the data has no times to bin.
    pub(crate) fn guessed_width_note(&self) -> Option<String> {
        let unit = match self.clock.per_second {
            1 => "seconds",
            1000 => "milliseconds",
            1_000_000 => "microseconds",
            _ => "nanoseconds",
        };
        match self.clock.kind {
            TimeKind::Absent => None,
            TimeKind::Number if self.is_dated() => {
                Some(format!("snapshot width guessed: {}, taking times as Unix {unit}", self.width))
            }
            _ => Some(format!("snapshot width guessed: {}", self.width)),
        }
    }

    /// The finest part of a date that labels show.
    pub(crate) fn label_unit(&self) -> Option<CalendarUnit> {
        match (self.width.0, self.clock.kind) {
            (WidthKind::Clock(_, unit), _) => Some(unit),
            (_, TimeKind::Number | TimeKind::Absent) => None,
            (WidthKind::Plain(width), _) if width.0 % (DAY * Time::UNIT) == 0 && self.clock.is_utc() => {
                Some(CalendarUnit::Day)
            }
            (WidthKind::Plain(width), _) if width.0 % (60 * Time::UNIT) == 0 => Some(CalendarUnit::Minute),
            _ => Some(CalendarUnit::Second),
        }
    }

    fn moment(&self, time: Option<Time>) -> TimeLabel {
        self.moment_in(self.label_unit(), time)
    }

    fn moment_in(&self, unit: Option<CalendarUnit>, time: Option<Time>) -> TimeLabel {
        let Some(time) = time else { return TimeLabel::default() };
        if self.clock.kind == TimeKind::Absent {
            return TimeLabel { date: "all times".to_owned(), clock: None };
        }
        let wall = self.clock.wall_time(time);
        let (Some(unit), Some(civil)) = (unit, utc_datetime(wall.floor())) else {
            return TimeLabel { date: time.to_string(), clock: None };
        };
        let date = match unit {
            CalendarUnit::Year => format!("{:04}", civil.year()),
            CalendarUnit::Month => month_name(civil),
            _ if self.counts_from_zero() => format!("day {}", wall.floor() / DAY + self.number_of_day_zero()),
            _ => day_name(civil),
        };
        let clock = match unit {
            CalendarUnit::Second => Some(second_name(civil) + &wall.fraction()),
            CalendarUnit::Minute | CalendarUnit::Hour => Some(minute_name(civil)),
            _ => None,
        };
        TimeLabel { date, clock }
    }

    /// People call the first day "day 1". Times of day that start later have a column that numbers the days.
    pub(super) fn number_of_day_zero(&self) -> i128 {
        let is_numbered =
            self.clock.kind == TimeKind::TimeOfDay && self.start(0).is_some_and(|start| start.floor() >= DAY);
        (!is_numbered).into()
    }

    /// Seconds that start near zero were counted from the start of a study, not from 1970.
    pub(super) fn counts_from_zero(&self) -> bool {
        let is_near_zero = |start| (0..31 * DAY).contains(&self.clock.wall_time(start).floor());
        match self.clock.kind {
            TimeKind::Number => self.start(0).is_some_and(is_near_zero),
            kind => kind == TimeKind::TimeOfDay,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::network::clock::Clock;
    use crate::network::snapshot_width::SnapshotWidth;

    fn range(width: &str, from: i64, to: i64) -> String {
        let width: SnapshotWidth = width.parse().unwrap();
        let bins = [from, to].map(|time| width.bin(Time::whole(time), Clock::default()).unwrap()).to_vec();
        TimeAxis { width, clock: Clock::default(), bins }.range_label(0, 1)
    }

    #[test]
    fn ranges_read_as_people_write_them() {
        assert_eq!(range("1", 4, 9), "4–9");
        assert_eq!(range("1", 4, 4), "4");
        assert_eq!(range("1", -4, -2), "-4 – -2");
        assert_eq!(range("100", 150, 320), "100–400");
        assert_eq!(range("1h", 1254386420, 1254393620), "1 Oct 2009 08:00–11:00");
        assert_eq!(range("1h", 31220, 120000), "day 1 08:00 – day 2 10:00");
        assert_eq!(range("1w", 1254386420, 1254386420), "28 Sep 2009 – 4 Oct 2009");
        assert_eq!(range("1y", 1254386420, 1354386420), "2009–2012");
    }
}
