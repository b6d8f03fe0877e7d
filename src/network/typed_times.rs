//! Reads a time that the user types to start or end a window: whatever the labels say, and ISO dates.
//!
//! The importer's parser is not used, because the page's first download leaves it out and it does not know the labels.

use jiff::civil::Date;
use jiff::tz::Offset;

use super::calendar_unit::DAY;
use super::time::Time;
use super::time_axis::TimeAxis;
use crate::error::{Error, Result};
use crate::text::quoted;

const MONTHS: &str = "january february march april may june july august september october november december";

impl TimeAxis {
    /// The first snapshot at or after the time in `text`, or the last one up to it if `is_end`. A time of day without a
    /// date lies on the day of the snapshot `near`.
    pub(crate) fn typed_position(&self, text: &str, is_end: bool, near: usize) -> Result<usize> {
        let (text, last) = (text.trim(), self.len() - 1);
        let instants = if self.is_dated() { self.dated(text, near) } else { self.numbered(text) };
        let bin = instants.and_then(|instants| self.width.bin(instants[usize::from(is_end)], self.clock).ok());
        let bin = bin.ok_or_else(|| {
            Error::usage(format!("{} is not a time of this data. Write it like {}", quoted(text), self.label(near)))
        })?;
        let position = match is_end {
            true => self.bins.partition_point(|&own| own <= bin).checked_sub(1),
            false => Some(self.bins.partition_point(|&own| own < bin)).filter(|&position| position <= last),
        };
        position.ok_or_else(|| {
            let side = if is_end { "before" } else { "after" };
            Error::usage(format!("{} is {side} the data. Give a time in {}", quoted(text), self.range_label(0, last)))
        })
    }

    /// The instants at which a window that starts, and one that ends, at this number does so.
    fn numbered(&self, text: &str) -> Option<[Time; 2]> {
        let time = Time::parse(text.trim_start_matches(char::is_alphabetic).trim())?;
        Some([time, Time(time.0 - i128::from(!self.is_counted()))])
    }

    /// As `numbered`. A window ends with the whole of a day, month or year, but just before a time of day.
    fn dated(&self, text: &str, near: usize) -> Option<[Time; 2]> {
        let is_year = text.len() == 4 && !self.counts_from_zero();
        if let Some(time) =
            Time::parse(text).filter(|time| !is_year && (time.floor() > 9999 || self.counts_from_zero()))
        {
            return Some([time, Time(time.0 - 1)]);
        }
        let is_before_clock = |letter: char| letter.is_whitespace() || letter == 'T';
        let (date, clock) = match text.find(':') {
            Some(colon) => {
                let (date, clock) = text.split_at(text[..colon].trim_end_matches(char::is_numeric).len());
                (date.trim_end_matches(is_before_clock), Some(time_of_day(clock)?))
            }
            None => (text, None),
        };
        let days = match date.to_lowercase().strip_prefix("day") {
            _ if date.is_empty() => {
                clock.and(self.start(near)).map(|start| [self.clock.wall_time(start).floor().div_euclid(DAY); 2])?
            }
            Some(day) if self.counts_from_zero() => {
                [i128::from(day.trim().parse::<u32>().ok()?) - self.number_of_day_zero(); 2]
            }
            _ => calendar_days(date)?,
        };
        let [start, end] = match clock {
            Some(clock) => [days[0] * DAY * Time::UNIT + clock; 2],
            None => [days[0], days[1] + 1].map(|day| day * DAY * Time::UNIT),
        };
        Some([self.clock.time_from_wall(Time(start)), Time(self.clock.time_from_wall(Time(end)).0 - 1)])
    }
}

/// `14:30` or `14:30:05.25`, in billionths of a second.
fn time_of_day(text: &str) -> Option<i128> {
    let mut parts = text.splitn(3, ':');
    let (hours, minutes): (u8, u8) = (parts.next()?.parse().ok()?, parts.next()?.parse().ok()?);
    let seconds = parts.next().map_or(Some(Time(0)), Time::parse).filter(|time| (0..60).contains(&time.floor()))?;
    let whole = Time::whole(3600 * i64::from(hours) + 60 * i64::from(minutes)).0 + seconds.0;
    (minutes < 60 && whole <= DAY * Time::UNIT).then_some(whole)
}

/// The first and last day, counted from 1970, of `2004`, `2004-06`, `2004-06-01`, `Jun 2004`, `1 Jun 2004` or
/// `June 1, 2004`. A date like `1/6/2004` is refused, since countries read it differently.
fn calendar_days(text: &str) -> Option<[i128; 2]> {
    let text = text.to_lowercase();
    let words: Vec<_> = text.split([' ', ',', '-', '/']).filter(|word| !word.is_empty()).collect();
    let named = |word: &str| {
        let index = MONTHS.split(' ').position(|month| word.len() >= 3 && month.starts_with(word));
        index.map(|index| index as i8 + 1)
    };
    let (year, month, day) = match words[..] {
        [year] => (year, None, None),
        [year, month] if year.len() == 4 && named(year).is_none() => (year, Some(month.parse().ok()?), None),
        [month, year] => (year, Some(named(month)?), None),
        [year, month, day] if year.len() == 4 && named(year).is_none() => (year, Some(month.parse().ok()?), Some(day)),
        [month, day, year] if named(month).is_some() => (year, named(month), Some(day)),
        [day, month, year] => (year, Some(named(month)?), Some(day)),
        _ => return None,
    };
    let year = year.parse().ok().filter(|_| year.len() == 4)?;
    let first = Date::new(year, month.unwrap_or(1), day.map_or(Some(1), |day| day.parse().ok())?).ok()?;
    let last = match (month, day) {
        (None, _) => first.last_of_year(),
        (_, None) => first.last_of_month(),
        _ => first,
    };
    let number = |date: Date| Some(i128::from(Offset::UTC.to_timestamp(date.into()).ok()?.as_second()).div_euclid(DAY));
    Some([number(first)?, number(last)?])
}

#[cfg(test)]
mod tests {
    use crate::io::import::{Importer, ReadOptions};
    use crate::network::{Binning, TimeAxis};

    fn axis(first: &str, last: &str, width: &str) -> TimeAxis {
        let (mut importer, text) = (Importer::default(), format!("from,to,time\na,b,{first}\nb,c,{last}"));
        importer.read("file", text.as_bytes(), &ReadOptions::default()).unwrap();
        importer.network(Binning { width: width.parse().ok(), ..Binning::default() }).unwrap().axis
    }

    #[test]
    fn every_label_is_read_back_as_its_own_snapshot() {
        for (first, last, widths) in [
            ("1082040961", "1098777142", &["1w", "1d", "6h", "1mo", "1y", "86400"][..]),
            ("1082040961000", "1082050961000", &["1min", "20s"]),
            ("2021-03-27T10:00+02:00", "2021-03-29T10:00+02:00", &["1h", "1d"]),
            ("31220", "148120", &["1h", "1d", "3600"]),
            ("09:00", "12:00", &["15min"]),
            ("-4", "20", &["1", "5"]),
            ("0.25", "1.5", &["0.05"]),
            ("1975", "2015", &["1", "10y"]),
        ] {
            for axis in widths.iter().map(|width| axis(first, last, width)) {
                for position in 0..axis.len() {
                    for (label, is_end) in [(axis.label(position), false), (axis.end_label(position).text(), true)] {
                        assert_eq!(axis.typed_position(&label, is_end, 0).unwrap(), position, "{label} {}", axis.width);
                    }
                }
            }
        }
    }

    #[test]
    fn a_date_is_read_in_its_usual_spellings_and_anything_doubtful_is_refused() {
        let axis = axis("1082040961", "1098777142", "1d");
        let read = |text, is_end| axis.typed_position(text, is_end, 0).map(|position| axis.label(position));
        for text in
            ["2004-06-01", "2004/6/1", "2004-06-01T14:30", "1 june 2004", "June 1, 2004", "2004-06", "1086090000"]
        {
            assert_eq!(read(text, false).unwrap(), "1 Jun 2004", "{text}");
        }
        assert_eq!(read("Jun 2004", true).unwrap(), "30 Jun 2004");
        assert_eq!(read("1999", false).unwrap(), "15 Apr 2004");
        for text in ["", "1/6/2004", "1 Jun 04", "31 Jun 2004", "12", "25:00", "soon", "day 3", "é:é", "٣:00"] {
            assert!(read(text, false).unwrap_err().to_string().contains("Write it like 15 Apr 2004"), "{text}");
        }
        assert!(read("2005", false).unwrap_err().to_string().contains("is after the data"));
        assert!(read("2003", true).unwrap_err().to_string().contains("is before the data"));
    }
}
