//! Detects how a column writes its times, from its first cells.

use foldhash::HashSet;

use super::date_parser::{ParsedDate, YearDigits};
use super::gephi_intervals::{are_surely_intervals, parse_brackets};
use super::number_parser::{DecimalMarkEvidence, decimal_mark_evidence};
use super::numeric_time_units::{from_digits, unix_unit};
use super::time_reader::TimeReader;
use super::time_span::is_open_end;
use super::timestamp_parser::ParsedTimestamp;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::{BracketMeaning, DateOrder, DecimalMark, ReadOptions, TimeUnit};
use crate::io::import::table_preview::TimeStyle;
use crate::network::{Clock, Time, TimeKind};
use crate::text::quoted;

/// What one cell could be as a time. It is evidence for the columns' roles, and may assume the wrong date order or
/// decimal mark.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TimeCellGuess {
    pub(crate) kind: TimeKind,
    pub(crate) time: Time,
    pub(crate) has_clock: bool,
    pub(crate) is_set: bool,
}

pub(crate) fn guess_time_cell(cell: &str) -> Option<TimeCellGuess> {
    let Some(brackets) = parse_brackets(cell) else { return guess_single_time(cell) };
    let value = brackets.iter().flat_map(|bracket| &bracket.values).find(|value| !is_open_end(value))?;
    Some(TimeCellGuess { is_set: true, ..guess_single_time(value)? })
}

fn guess_single_time(cell: &str) -> Option<TimeCellGuess> {
    if !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    if let Some(time) = decimal_mark_evidence(cell).map(|number| number.value()) {
        return Some(TimeCellGuess { kind: TimeKind::Number, time, has_clock: false, is_set: false });
    }
    let stamp = ParsedTimestamp::parse(cell)?;
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst];
    let time = orders.into_iter().find_map(|order| stamp.time(order, Clock::default()))?;
    Some(TimeCellGuess { kind: stamp.kind(), time, has_clock: stamp.clock.is_some(), is_set: false })
}

/// What is known of a time column apart from its cells.
#[derive(Clone, Copy, Default)]
pub(crate) struct TimeColumnContext {
    /// Whether semicolons separate the cells. In such a file a point may well group thousands.
    pub(crate) has_semicolons: bool,
    pub(crate) is_named_date: bool,
    /// Whether it is in a workbook that counts days from 1904, as old Macs did.
    pub(crate) counts_from_1904: bool,
}

impl TimeReader {
    /// Detects the style of a time column. Empty `cells` mean that the table has no time.
    pub(crate) fn detect(cells: &[&str], options: &ReadOptions, context: TimeColumnContext) -> Self {
        let (values, brackets) = open_brackets(cells);
        let mut style = TimeStyle {
            kind: if cells.is_empty() { TimeKind::Absent } else { kind(&values) },
            brackets: brackets.map(|detected| options.brackets.unwrap_or(detected)),
            order: options.date_order,
            decimal: options.decimal,
            unit: None,
        };
        let mut doubts_points = context.has_semicolons;
        if style.kind == TimeKind::Number {
            let numbers: Vec<_> =
                values.iter().filter_map(|&value| Some((value, decimal_mark_evidence(value)?))).collect();
            let unit = options.time_unit.unwrap_or_else(|| unit(&numbers, context));
            style.unit = Some(unit);
            style.decimal = options.decimal.or_else(|| decimal(&numbers));
            if matches!(unit, TimeUnit::Yyyymmdd | TimeUnit::Excel) {
                style.kind = TimeKind::Date;
            }
            // No program that writes 999 for a whole number would write 1.500 for one and a half.
            doubts_points |= numbers.iter().any(|(_, number)| matches!(number, DecimalMarkEvidence::Alike(_)))
                && numbers
                    .iter()
                    .any(|(text, number)| matches!(number, DecimalMarkEvidence::Either(_)) && text.ends_with('0'));
        }
        let mut reader = Self::new(style, options, doubts_points);
        reader.counts_from_1904 = context.counts_from_1904;
        reader
    }

    /// Fails, to ask for the order, if `20-01-15` may be in 2020 as well as in 2015. The sign of that is a first number
    /// that varies less than the last, or dates that fit no other order.
    pub(crate) fn check_short_years(&self, cells: &[&str]) -> Result<()> {
        if self.style.order.is_some() || self.style.kind != TimeKind::Date {
            return Ok(());
        }
        let short = |cell| match ParsedTimestamp::parse(cell)?.day {
            day @ ParsedDate::Unordered(numbers, YearDigits::Two) => Some((cell, day, numbers)),
            _ => None,
        };
        let dates: Vec<_> = cells.iter().copied().filter_map(short).collect();
        let variety = |index: usize| dates.iter().map(|(.., numbers)| numbers[index]).collect::<HashSet<_>>().len();
        let all_fit = |order| dates.iter().all(|(_, day, _)| day.start(order).is_some());
        let is_possible = all_fit(DateOrder::YearFirst)
            && dates.iter().all(|(cell, ..)| cell.as_bytes()[..2].iter().all(u8::is_ascii_digit));
        let is_likely = variety(0) < variety(2) || !(all_fit(DateOrder::DayFirst) || all_fit(DateOrder::MonthFirst));
        match dates.first() {
            Some((example, ..)) if is_possible && is_likely => Err(Error::data(format!(
                "in dates like {}, the year could be first or last. Choose their order",
                quoted(example)
            ))
            .with_hint(SettingHint::DateOrderWithYear)),
            _ => Ok(()),
        }
    }
}

/// Returns every time in the cells, and, if any cell has brackets, whether those hold intervals or lists.
fn open_brackets<'a>(cells: &[&'a str]) -> (Vec<&'a str>, Option<BracketMeaning>) {
    let (mut values, mut sets, mut lists, mut intervals) = (Vec::new(), 0, 0, 0);
    for &cell in cells {
        let Some(brackets) = parse_brackets(cell) else {
            values.push(cell);
            continue;
        };
        sets += 1;
        lists += usize::from(brackets.iter().any(|bracket| bracket.values.len() != 2 && bracket.values != [""]));
        intervals += usize::from(are_surely_intervals(&brackets));
        values.extend(brackets.into_iter().flat_map(|bracket| bracket.values));
    }
    (
        values,
        (sets > 0).then_some(if lists > intervals { BracketMeaning::Timestamps } else { BracketMeaning::Intervals }),
    )
}

fn kind(values: &[&str]) -> TimeKind {
    let guesses: Vec<_> = values.iter().filter_map(|value| guess_single_time(value)).collect();
    let count = |kind| guesses.iter().filter(|guess| guess.kind == kind).count();
    // Among dates, a bare year is one too.
    let is_year = |guess: &TimeCellGuess| guess.time.is_whole() && (1000..=2200).contains(&guess.time.floor());
    if count(TimeKind::Date) > 0 && guesses.iter().filter(|guess| guess.kind == TimeKind::Number).all(is_year) {
        return if count(TimeKind::TimeOfDay) > count(TimeKind::Date) { TimeKind::TimeOfDay } else { TimeKind::Date };
    }
    [TimeKind::TimeOfDay, TimeKind::Date, TimeKind::Number]
        .into_iter()
        .max_by_key(|&kind| count(kind))
        .unwrap_or_default()
}

fn unit(numbers: &[(&str, DecimalMarkEvidence)], context: TimeColumnContext) -> TimeUnit {
    // A spreadsheet's days from 1927 to 2064, too large for years and too small for anything else.
    let is_serial = |(_, number): &(&str, DecimalMarkEvidence)| (10_000..60_000).contains(&number.value().floor());
    if context.is_named_date && !numbers.is_empty() && numbers.iter().all(is_serial) {
        return TimeUnit::Excel;
    }
    let is_date = |text: &str| {
        let earliest = if text.len() <= 8 { "1800" } else { "1970" };
        from_digits(text).is_some() && (earliest..="2100").contains(&&text[..4])
    };
    // One number, or a few of six digits, could pass for dates by chance.
    let is_telling = numbers.len() > 1
        && (numbers[0].0.len() > 6 || numbers.iter().map(|(text, _)| text).collect::<HashSet<_>>().len() > 2);
    if is_telling && 10 * numbers.iter().filter(|(text, _)| is_date(text)).count() > 9 * numbers.len() {
        return TimeUnit::Yyyymmdd;
    }
    let mut units = numbers.iter().map(|(_, number)| unix_unit(number.value()));
    units.next().flatten().filter(|&first| units.all(|unit| unit == Some(first))).unwrap_or(TimeUnit::Plain)
}

fn decimal(numbers: &[(&str, DecimalMarkEvidence)]) -> Option<DecimalMark> {
    let votes = |mark| {
        numbers
            .iter()
            .filter(|(_, number)| matches!(number, DecimalMarkEvidence::Only(only, _) if *only == mark))
            .count()
    };
    [DecimalMark::Comma, DecimalMark::Point].into_iter().filter(|&mark| votes(mark) > 0).max_by_key(|&mark| votes(mark))
}
