//! Parses a written time: a date, a time of day, or both, perhaps with a zone.

use super::date_parser::ParsedDate;
use super::tokens::Token::{self, Digits, Mark};
use super::tokens::tokens;
use super::utc_offset_parser::{parse_zone, take_zone};
use super::zone_database::split_zone_name;
use crate::io::import::read_options::DateOrder;
use crate::network::{Clock, DAY, Time, TimeKind};

/// What is put between the cells of a time that has several columns.
pub(crate) const CELL_SEPARATOR: &str = " · ";

#[derive(Clone, Copy, Debug)]
pub(super) struct ParsedTimestamp {
    pub(super) day: ParsedDate,
    /// The time since midnight.
    pub(super) clock: Option<Time>,
    zone: Option<i32>,
}

impl ParsedTimestamp {
    pub(super) fn parse(text: &str) -> Option<Self> {
        if text.contains(CELL_SEPARATOR) {
            return Self::parse(&as_one(&text.split(CELL_SEPARATOR).collect::<Vec<_>>()));
        }
        if let Some((time, zone)) = split_zone_name(text) {
            let stamp = Self::parse(time).filter(|stamp| stamp.kind() == TimeKind::Date)?;
            let wall = stamp
                .time(DateOrder::DayFirst, Clock::default())
                .filter(|_| matches!(stamp.day, ParsedDate::Known(_)))?;
            return Some(Self { zone: stamp.zone.or(Some(zone.offset_on_wall(wall.floor()))), ..stamp });
        }
        let mut tokens = tokens(without_zone_of_date(text, &['+', 'Z']));
        let Some((start, clock, mut rest)) = (0..tokens.len()).find_map(|start| {
            // `T13` alone is more likely an id than one o'clock.
            let mut rest = Some(&tokens[start..]).filter(|rest| start > 0 || matches!(rest[0], Digits(_)))?;
            Some((start, take_clock(&mut rest, start > 0 && tokens[start - 1].is_word(&["t"]))?, rest))
        }) else {
            return Some(Self { day: ParsedDate::parse(&tokens, false)?, clock: None, zone: None });
        };
        let mut zone = take_zone(&mut rest);
        let end = tokens.len() - rest.len();
        // Git puts the year between the time of day and the zone.
        if let (None, [Digits(year), after @ ..]) = (zone, rest)
            && year.len() == 4
        {
            let mut after = after;
            zone = take_zone(&mut after).filter(|_| after.is_empty());
            tokens.truncate(if zone.is_some() { end + 1 } else { tokens.len() });
        }
        tokens.drain(start..end);
        let stamp = Self { day: ParsedDate::parse(&tokens, true)?, clock: Some(clock), zone };
        // Without a date, hours count on past 24, and what looks like a zone is the end of `10:00-11:00`.
        let is_sound = match stamp.day {
            ParsedDate::Counted(_) => zone.unwrap_or(0) == 0,
            _ => clock.0 <= DAY * Time::UNIT,
        };
        is_sound.then_some(stamp)
    }

    pub(super) fn kind(self) -> TimeKind {
        if matches!(self.day, ParsedDate::Counted(_)) { TimeKind::TimeOfDay } else { TimeKind::Date }
    }

    /// Returns the time in seconds. A date with no zone of its own is taken to be on the `local` clock.
    pub(super) fn time(self, order: DateOrder, local: Clock) -> Option<Time> {
        let wall = Time(Time::whole(self.day.start(order)?).0 + self.clock.map_or(0, |clock| clock.0));
        Some(match (self.kind(), self.zone) {
            (TimeKind::Date, Some(offset)) => Time(wall.0 - Time::whole(offset.into()).0),
            (TimeKind::Date, None) => local.time_from_wall(wall),
            _ => wall,
        })
    }
}

/// Drops the zone of a bare date such as `2009-03-01+02:00`, if it starts with one of `signs`. The date stays the day
/// that it names, where its midnight in another zone would fall on the day before.
pub(crate) fn without_zone_of_date<'a>(text: &'a str, signs: &[char]) -> &'a str {
    let is_iso = |date: &str| {
        date.bytes()
            .enumerate()
            .all(|(place, byte)| if place == 4 || place == 7 { byte == b'-' } else { byte.is_ascii_digit() })
    };
    match text.split_at_checked(10) {
        Some((date, zone)) if zone.starts_with(signs) && is_iso(date) && parse_zone(zone).is_some() => date,
        _ => text,
    }
}

/// Joins the cells of one time into a text that can be parsed. Plain numbers after a date are its hour, minute and
/// second, or all three run together.
fn as_one(cells: &[&str]) -> String {
    let is_number = |cell: &&str| cell.bytes().all(|byte| byte.is_ascii_digit());
    let date_cells = match cells {
        [year, month] if year.len() == 4 && cells.iter().all(is_number) => return format!("{year}-{month}"),
        [date, rest @ ..]
            if rest.iter().all(is_number)
                && (date.len() == 8 || date.contains(['-', '/', '.']))
                && !date.contains(':') =>
        {
            1
        }
        _ if cells.len() > 3 && cells.iter().all(is_number) => 3,
        _ => cells.len(),
    };
    let (date, clock) = cells.split_at(date_cells);
    let clock = match clock {
        [] => String::new(),
        [all] if all.len() > 2 => format!("T{all}"),
        [hour] => format!("{hour}:00"),
        _ => clock.join(":"),
    };
    format!("{} {clock}", date.join(" ")).replace('·', "?")
}

/// Takes `9:30`, `9h30`, `09:30:15.25`, `T093015`, `9:30 PM` or `9 p.m.` from the front of `rest`. After ISO 8601's `T`,
/// the minutes may have a fraction too.
fn take_clock(rest: &mut &[Token], follows_t: bool) -> Option<Time> {
    let (fields, mut after) = match *rest {
        [Digits(hour), Mark(':'), Digits(minute), Mark(':'), Digits(second), after @ ..] => {
            ([*hour, minute, second], after)
        }
        [Digits(hour), mark, Digits(minute), after @ ..] if *mark == Mark(':') || mark.is_word(&["h"]) => {
            ([*hour, minute, "00"], after)
        }
        [letter, Digits(all), after @ ..]
            if letter.is_word(&["t"]) && matches!(all.len(), 2 | 4 | 6) && after.first() != Some(&Mark(':')) =>
        {
            ([0, 2, 4].map(|place| all.get(place..place + 2).unwrap_or("00")), after)
        }
        [Digits(hour), after @ ..] if take_am_pm(&mut { after }).is_some() => ([*hour, "00", "00"], after),
        _ => return None,
    };
    if fields[0].len() > 3 || fields[1].len() > 2 || fields[2].len() > 2 {
        return None;
    }
    let [hour, minute, second] = fields.map(|digits| digits.parse::<i64>().unwrap_or(0));
    let fraction_unit = match *rest {
        _ if rest.len() - after.len() == 5 => Some(1),
        [Token::Word(_), Digits(all), ..] => Some([3600, 60, 1][all.len() / 2 - 1]),
        _ => follows_t.then_some(60),
    };
    let mut billionths = 0;
    if let (Some(unit), [Mark('.' | ','), Digits(fraction), more @ ..]) = (fraction_unit, after) {
        billionths =
            unit * fraction.bytes().chain([b'0'; 9]).take(9).fold(0, |sum, digit| 10 * sum + i128::from(digit - b'0'));
        after = more;
    }
    let hour = match take_am_pm(&mut after) {
        Some(_) if hour > 12 => return None,
        Some(hours) => hour % 12 + hours,
        None => hour,
    };
    *rest = after;
    // A leap second is the next minute's first.
    (minute < 60 && second <= 60).then(|| Time(Time::whole(3600 * hour + 60 * minute + second).0 + billionths))
}

/// Takes AM or PM, and gives the hours that it adds.
fn take_am_pm(rest: &mut &[Token]) -> Option<i64> {
    let (first, after) = match *rest {
        [word, after @ ..] if word.is_word(&["am", "pm"]) => (word, after),
        [letter, Mark('.'), m, after @ ..] if letter.is_word(&["a", "p"]) && m.is_word(&["m"]) => {
            (letter, after.strip_prefix(&[Mark('.')]).unwrap_or(after))
        }
        _ => return None,
    };
    *rest = after;
    Some(if first.is_word(&["a", "am"]) { 0 } else { 12 })
}
