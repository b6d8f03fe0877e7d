//! Turns a row's time cells into time spans, in the style of the rest of the file.

use std::ops::Bound;

use super::date_parser::{ParsedDate, midnight};
use super::gephi_intervals::{BracketGroup, parse_brackets};
use super::number_parser::{DecimalMarkEvidence, decimal_mark_evidence, parse_number};
use super::numeric_time_units::{from_digits, from_serial};
use super::time_span::{TimeSpan, is_open_end};
use super::timestamp_parser::ParsedTimestamp;
use super::zone_database::named_zone;
use crate::error::{Error, SettingHint};
use crate::io::import::read_options::{BracketMeaning, DateOrder, DecimalMark, ReadOptions, TimeUnit};
use crate::io::import::table_preview::TimeStyle;
use crate::network::{Clock, DAY, Time, TimeKind};
use crate::text::{quoted, with_commas};

/// A row's time cells.
#[derive(Clone, Copy)]
pub(crate) enum TimeCells<'a> {
    /// A time, or a set of times in brackets.
    At(&'a str),
    /// A start and an end; for each, whether it is included.
    Between([&'a str; 2], [bool; 2]),
}

pub(crate) enum TimeReadError {
    /// Why this row is rejected.
    Row(String),
    /// The row's date depends on a day and month order that the file has not shown yet.
    Undecided,
    /// The user must say how the file is meant.
    File(Error),
}

type TimeResult<T> = std::result::Result<T, TimeReadError>;

#[derive(Clone, Debug)]
pub(crate) struct TimeReader {
    pub(crate) style: TimeStyle,
    pub(crate) chosen_unit: Option<TimeUnit>,
    /// The clock of dates that have no zone.
    local: Clock,
    pub(super) counts_from_1904: bool,
    doubts_points: bool,
    has_chosen_brackets: bool,
    /// The date that showed the order, unless the user gave it.
    order_proof: Option<String>,
    is_undecided: bool,
    /// The first number whose point was taken as decimal for want of evidence.
    unclear_point: Option<String>,
}

impl TimeReader {
    pub(super) fn new(style: TimeStyle, options: &ReadOptions, doubts_points: bool) -> Self {
        // An unknown zone is refused before any file is read.
        let zone = options.time_zone.as_deref().and_then(|name| named_zone(name).ok());
        let offset = zone.map_or(options.utc_offset.unwrap_or_default().0, |zone| zone.standard_offset());
        Self::on_clock(style, options, Clock { offset, zone, ..Clock::default() }, doubts_points)
    }

    fn on_clock(style: TimeStyle, options: &ReadOptions, local: Clock, doubts_points: bool) -> Self {
        Self {
            style,
            chosen_unit: options.time_unit,
            local,
            counts_from_1904: false,
            doubts_points,
            has_chosen_brackets: options.brackets.is_some(),
            order_proof: None,
            is_undecided: false,
            unclear_point: None,
        }
    }

    /// A reader for times that the user types, where no file shows a style.
    pub(crate) fn of_clock(clock: Clock) -> Self {
        let unit = (clock.kind == TimeKind::Number).then_some(TimeUnit::Plain);
        let (style, local) =
            (TimeStyle { kind: clock.kind, unit, ..TimeStyle::default() }, Clock { per_second: 1, ..clock });
        Self::on_clock(style, &ReadOptions::default(), local, false)
    }

    pub(crate) fn clock(&self) -> Clock {
        let kind = self.style.kind;
        let local = if matches!(kind, TimeKind::Date | TimeKind::Number) { self.local } else { Clock::default() };
        Clock { kind, per_second: self.style.unit.map_or(1, TimeUnit::per_second), word: None, ..local }
    }

    pub(crate) fn kind_name(&self) -> &'static str {
        match (self.style.unit, self.style.kind) {
            (Some(unit), _) => unit.name(),
            (_, TimeKind::Date) => "dates",
            (_, TimeKind::TimeOfDay) => "times of day",
            _ => "no time column",
        }
    }

    /// Formats the spans for people. Unix times are shown as the dates that they are taken for.
    pub(crate) fn spelled(&self, spans: &[TimeSpan]) -> String {
        let is_unix = self.style.unit.is_some_and(|unit| unit != TimeUnit::Plain);
        let clock = if is_unix { Clock { kind: TimeKind::Date, ..self.clock() } } else { self.clock() };
        let more = (spans.len() > 2).then(|| format!("{} more", with_commas(spans.len() - 2)));
        spans
            .iter()
            .take(2)
            .map(|span| span.spelled(|time| clock.spelled(time)))
            .chain(more)
            .collect::<Vec<_>>()
            .join("; ")
    }

    /// Appends the row's spans.
    #[inline]
    pub(crate) fn read(&mut self, when: TimeCells, spans: &mut Vec<TimeSpan>) -> TimeResult<()> {
        if let (TimeCells::At(cell), TimeKind::Number) = (when, self.style.kind)
            && let Ok(whole) = cell.parse()
        {
            spans.push(TimeSpan::at(Time::whole(whole)));
            return Ok(());
        }
        self.is_undecided = false;
        match self.read_cells(when, spans) {
            Ok(()) | Err(TimeReadError::Row(_)) if self.is_undecided => Err(TimeReadError::Undecided),
            outcome => outcome,
        }
    }

    /// Whether its times are dates, times of day or Unix times.
    pub(crate) fn is_real(&self) -> bool {
        matches!(self.style.kind, TimeKind::Date | TimeKind::TimeOfDay)
            || self.style.unit.is_some_and(|unit| unit != TimeUnit::Plain)
    }

    /// Parses a time that the user typed.
    pub(crate) fn lone_time(&mut self, text: &str) -> crate::error::Result<Time> {
        self.is_undecided = false;
        match self.time(text.trim()) {
            Ok(time) if !self.is_undecided => Ok(time),
            _ => Err(Error::usage(format!(
                "{} is not a time like the data's {}. Spell it as the file does, or as in 2020-12-31T23:59",
                quoted(text),
                self.kind_name()
            ))),
        }
    }

    /// Like `lone_time`, but a date will also do for Unix times.
    pub(crate) fn date_or_own_time(&mut self, text: &str) -> crate::error::Result<Time> {
        self.lone_time(text).or_else(|error| {
            let mut dates = Self::of_clock(Clock { kind: TimeKind::Date, ..self.local });
            let seconds = dates
                .lone_time(text)
                .ok()
                .filter(|_| self.is_real() && self.style.kind == TimeKind::Number)
                .ok_or(error)?;
            Ok(Time(seconds.0 * i128::from(self.clock().per_second)))
        })
    }

    fn read_cells(&mut self, when: TimeCells, spans: &mut Vec<TimeSpan>) -> TimeResult<()> {
        match when {
            TimeCells::At(_) if self.style.kind == TimeKind::Absent => spans.push(TimeSpan::at(Time(0))),
            TimeCells::Between([start, end], _) if start.is_empty() && end.is_empty() => return Err(empty_time()),
            TimeCells::Between(ends, is_closed) => spans.push(self.interval(ends, is_closed)?),
            TimeCells::At(cell) => match parse_brackets(cell) {
                None => spans.push(TimeSpan::at(self.time(cell)?)),
                Some(brackets) if brackets.is_empty() => return Err(empty_time()),
                Some(brackets) => brackets.iter().try_for_each(|bracket| self.read_bracket(cell, bracket, spans))?,
            },
        }
        Ok(())
    }

    fn read_bracket(&mut self, cell: &str, bracket: &BracketGroup, spans: &mut Vec<TimeSpan>) -> TimeResult<()> {
        match (self.style.brackets.unwrap_or(BracketMeaning::Intervals), &bracket.values[..]) {
            (BracketMeaning::Intervals, &[start, end]) => spans.push(self.interval([start, end], bracket.is_closed)?),
            (BracketMeaning::Intervals, [_, _, _, ..]) if !self.has_chosen_brackets => {
                let message = format!(
                    "{} lists times, where other cells hold intervals. Choose what brackets hold",
                    quoted(cell)
                );
                return Err(TimeReadError::File(Error::data(message).with_hint(SettingHint::Brackets)));
            }
            (BracketMeaning::Intervals, [_, _, _, ..]) => {
                return Err(TimeReadError::Row(format!("{} is no interval", quoted(cell))));
            }
            (_, values) => {
                for value in values {
                    spans.push(TimeSpan::at(self.time(value)?));
                }
            }
        }
        Ok(())
    }

    fn interval(&mut self, [start, end]: [&str; 2], is_closed: [bool; 2]) -> TimeResult<TimeSpan> {
        let from = if is_open_end(start) { None } else { Some(self.time(start)?) };
        let same_day = from.filter(|_| self.style.kind == TimeKind::Date).and_then(|from| self.on_day_of(from, end));
        let to = if is_open_end(end) { None } else { Some(same_day.map_or_else(|| self.time(end), Ok)?) };
        let bound = |time: Option<Time>, is_closed| {
            time.map_or(Bound::Unbounded, if is_closed { Bound::Included } else { Bound::Excluded })
        };
        TimeSpan::between(bound(from, is_closed[0]), bound(to, is_closed[1])).ok_or_else(|| {
            TimeReadError::Row(format!("it ends at {}, before it starts at {}", quoted(end), quoted(start)))
        })
    }

    /// An end that is only a time of day is on the day of its start.
    fn on_day_of(&self, start: Time, end: &str) -> Option<Time> {
        let clock = ParsedTimestamp::parse(end).filter(|stamp| stamp.day == ParsedDate::Counted(0))?.clock?;
        let wall = self.local.wall_time(start).0;
        Some(self.local.time_from_wall(Time(wall - wall.rem_euclid(DAY * Time::UNIT) + clock.0)))
    }

    fn time(&mut self, text: &str) -> TimeResult<Time> {
        if text.is_empty() {
            return Err(empty_time());
        }

        let wall_time = match (self.style.kind, self.style.unit) {
            (TimeKind::Number, _) => return self.number(text)?.ok_or_else(|| not_a(text, "number")),
            (_, Some(TimeUnit::Yyyymmdd)) => from_digits(text),
            (_, Some(TimeUnit::Excel)) => self.number(text)?.and_then(|days| from_serial(days, self.counts_from_1904)),
            (TimeKind::Date, _) if text.len() == 4 => new_year(text),
            _ => None,
        };
        if let Some(wall_time) = wall_time {
            return Ok(self.local.time_from_wall(wall_time));
        }
        let noun = if self.style.kind == TimeKind::Date { "date" } else { "time of day" };
        let stamp = ParsedTimestamp::parse(text)
            .filter(|stamp| stamp.kind() == self.style.kind)
            .ok_or_else(|| not_a(text, noun))?;
        self.in_order(text, stamp)?.ok_or_else(|| not_a(text, noun))
    }

    fn number(&mut self, text: &str) -> TimeResult<Option<Time>> {
        if let Some(decimal) = self.style.decimal {
            return Ok(parse_number(text, decimal));
        }
        Ok(match decimal_mark_evidence(text) {
            Some(DecimalMarkEvidence::Either(_)) if self.doubts_points || text.contains(',') => {
                let message =
                    format!("the time {} could have decimals or thousands. Choose the decimal mark", quoted(text));
                return Err(TimeReadError::File(Error::data(message).with_hint(SettingHint::Decimal)));
            }
            Some(DecimalMarkEvidence::Only(decimal, time)) => {
                self.style.decimal = Some(decimal);
                Some(time)
            }
            Some(DecimalMarkEvidence::Either(time)) => {
                self.unclear_point.get_or_insert_with(|| text.to_owned());
                Some(time)
            }
            Some(DecimalMarkEvidence::Alike(time)) => Some(time),
            None => None,
        })
    }

    fn in_order(&mut self, text: &str, stamp: ParsedTimestamp) -> TimeResult<Option<Time>> {
        let time = |order| stamp.time(order, self.local);
        if let Some(order) = self.style.order {
            return match (time(order), &self.order_proof) {
                (None, Some(proof)) if time(DateOrder::DayFirst).or(time(DateOrder::MonthFirst)).is_some() => {
                    let [proof, text] = [proof, text].map(quoted);
                    let message = format!(
                        "{proof} and {text} have day and month in different orders. Mend one, or choose the order"
                    );
                    Err(TimeReadError::File(Error::data(message).with_hint(SettingHint::DateOrder)))
                }
                (time, _) => Ok(time),
            };
        }
        let (day_first, month_first) = (time(DateOrder::DayFirst), time(DateOrder::MonthFirst));
        if day_first.is_some() != month_first.is_some() {
            self.style.order = Some(if day_first.is_some() { DateOrder::DayFirst } else { DateOrder::MonthFirst });
            self.order_proof = Some(text.to_owned());
        } else if day_first != month_first {
            self.is_undecided = true;
        }
        Ok(day_first.or(month_first))
    }

    /// A warning, if no number in the whole file showed what its points are.
    pub(crate) fn doubt(&self) -> Option<String> {
        let example = self.unclear_point.as_ref().filter(|_| self.style.decimal != Some(DecimalMark::Point))?;
        Some(format!(
            "the point in times like {} is taken as decimal. If it marks thousands, choose a decimal comma",
            quoted(example)
        ))
    }

    /// How the times were taken, for the notes.
    pub(crate) fn describe(&self) -> String {
        let order = self.style.order.filter(|_| self.style.kind == TimeKind::Date).map(|order| match order {
            DateOrder::DayFirst => "day first",
            DateOrder::MonthFirst => "month first",
            DateOrder::YearFirst => "year first",
        });
        let comma = (self.style.decimal == Some(DecimalMark::Comma)).then_some("with a decimal comma");
        let brackets = self.style.brackets.map(|brackets| match brackets {
            BracketMeaning::Intervals => "in intervals",
            BracketMeaning::Timestamps => "in lists",
        });
        let zone = self.local.zone.map(|zone| zone.name()).or(self.local.is_utc().then_some("UTC"));
        let zone = zone
            .filter(|_| self.style.kind == TimeKind::Date)
            .map(|zone| format!("in {zone} unless they say otherwise"));
        [Some(self.kind_name()), order, comma, brackets, zone.as_deref()]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(", ")
    }
}

fn new_year(text: &str) -> Option<Time> {
    let date = jiff::civil::Date::new(text.parse().ok().filter(|year| *year >= 1000)?, 1, 1).ok()?;
    midnight(date).map(Time::whole)
}

fn empty_time() -> TimeReadError {
    TimeReadError::Row("the time is empty".to_owned())
}

fn not_a(text: &str, noun: &str) -> TimeReadError {
    TimeReadError::Row(format!("the time {} is not a {noun}", quoted(text)))
}
