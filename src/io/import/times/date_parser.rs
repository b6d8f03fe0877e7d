//! Parses the date in a written time.

use jiff::civil::{Date, ISOWeekDate, Weekday};
use jiff::tz::Offset;

use super::tokens::Token::{self, Digits, Mark, Word};
use crate::io::import::read_options::DateOrder;

/// Month names in English, German, French, Spanish, Italian, Portuguese and Dutch. Three or more of the first letters
/// will do.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero gennaio janeiro januari",
    "february februar février fevrier febrero febbraio fevereiro februari",
    "march märz mrz mars marzo março maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre decembre diciembre dicembre dezembro",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
const FILLERS: [&str; 10] = ["st", "nd", "rd", "th", "of", "de", "er", "年", "月", "日"];
const CLOCK_FILLERS: [&str; 5] = ["at", "um", "à", "uhr", "h"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ParsedDate {
    Known(Date),
    /// Three numbers whose order the file as a whole must show. The last may be a year of four digits.
    Unordered([i16; 3], YearDigits),
    /// Days since the start, as in `day 2 09:30`. A bare time of day has 0.
    Counted(i16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum YearDigits {
    Two,
    Four,
}

impl ParsedDate {
    pub(super) fn new(year: i16, month: i8, day: i8) -> Option<Self> {
        Date::new(year, month, day).ok().map(Self::Known)
    }

    /// Parses the tokens that are left of a written time once its time of day and zone are removed.
    pub(super) fn parse(tokens: &[Token], has_clock: bool) -> Option<Self> {
        if let Some(day) = Self::by_pattern(tokens, has_clock) {
            return Some(day);
        }
        let (mut numbers, mut count, mut month) = ([""; 3], 0, None);
        let before_clock = tokens.split_last().filter(|(last, _)| has_clock && last.is_word(&["t"]));
        for &token in before_clock.map_or(tokens, |(_, date)| date) {
            match token {
                Digits(digits) => {
                    *numbers.get_mut(count)? = digits;
                    count += 1;
                }
                Mark('-' | '/' | '.') if count > 0 || month.is_some() => {}
                Mark(',' | '.' | ':' | '_') if has_clock || tokens.iter().any(|token| matches!(token, Word(_))) => {}
                Word(_) if token.is_word(&FILLERS) || has_clock && token.is_word(&CLOCK_FILLERS) => {}
                Word(word) if is_abbreviation(word, WEEKDAYS) => {}
                Word(word) if month.is_none() => month = Some(month_named(word)?),
                _ => return None,
            }
        }
        let small = |digits: &str| digits.parse::<i8>().ok().filter(|_| digits.len() <= 2);
        match (month, &numbers[..count]) {
            (Some(month), &[year]) if year.len() == 4 => Self::new(year.parse().ok()?, month, 1),
            (Some(month), &[year, day]) if year.len() == 4 => Self::new(year.parse().ok()?, month, small(day)?),
            (Some(month), &[day, year]) => {
                Self::new(full_year(year.parse().ok()?, year_digits(year)?), month, small(day)?)
            }
            (None, &[year, month, day]) if year.len() == 4 => Self::new(year.parse().ok()?, small(month)?, small(day)?),
            // Three short numbers between colons are a second time of day.
            (None, &[_, _, last])
                if last.len() == 2 && tokens.iter().filter(|&&token| token == Mark(':')).count() > 1 =>
            {
                None
            }
            (None, &[first, second, last]) => {
                let numbers = [small(first)?.into(), small(second)?.into(), last.parse().ok()?];
                Some(Self::Unordered(numbers, year_digits(last)?))
            }
            _ => None,
        }
    }

    fn by_pattern(tokens: &[Token], has_clock: bool) -> Option<Self> {
        let mut rest = tokens.iter().copied().filter(|token| !token.is_word(&["t", "day", "days"]));
        let tokens = [(); 7].map(|()| rest.next());
        let year = |digits: &str| digits.parse::<i16>().ok().filter(|_| digits.len() == 4);
        let is = |word: &str, letter: &str| word.eq_ignore_ascii_case(letter);
        match tokens.map(|token| token.unwrap_or(Mark('\0'))) {
            [Mark('\0'), ..] if has_clock => Some(Self::Counted(0)),
            [Digits(days), Mark('\0'), ..] if has_clock && days.len() <= 3 => days.parse().ok().map(Self::Counted),
            [Digits(all), Mark('\0'), ..] if has_clock && all.len() == 8 => {
                Self::new(year(&all[..4])?, all[4..6].parse().ok()?, all[6..].parse().ok()?)
            }
            [Digits(first), Mark('-' | '/'), Digits(second), Mark('\0'), ..] if !has_clock => {
                let (digits, month) = if first.len() == 4 { (first, second) } else { (second, first) };
                Self::new(year(digits)?, month.parse().ok().filter(|_| month.len() <= 2)?, 1)
            }
            [Digits(digits), Word(letter), Digits(quarter), Mark('\0'), ..]
            | [Digits(digits), Mark('-'), Word(letter), Digits(quarter), Mark('\0'), ..]
                if is(letter, "q") =>
            {
                Self::new(year(digits)?, quarter.parse::<i8>().ok()?.checked_mul(3)? - 2, 1)
            }
            [Digits(digits), Mark('-'), Word(letter), Digits(week), rest @ ..] if is(letter, "w") => {
                let weekday = match rest {
                    [Mark('\0'), ..] => Weekday::Monday,
                    [Mark('-'), Digits(day), Mark('\0')] => Weekday::from_monday_one_offset(day.parse().ok()?).ok()?,
                    _ => return None,
                };
                Some(Self::Known(ISOWeekDate::new(year(digits)?, week.parse().ok()?, weekday).ok()?.date()))
            }
            _ => None,
        }
    }

    /// When the day begins, in seconds since 1970 or since day 0. Returns `None` if there is no such day in that order.
    pub(super) fn start(self, order: DateOrder) -> Option<i64> {
        match self {
            Self::Known(date) => midnight(date),
            Self::Counted(days) => Some(86_400 * i64::from(days)),
            Self::Unordered([first, second, last], digits) => {
                let (year, month, day) = match order {
                    DateOrder::DayFirst => (last, second, first),
                    DateOrder::MonthFirst => (last, first, second),
                    DateOrder::YearFirst => (first, second, last),
                };
                midnight(Date::new(full_year(year, digits), month.try_into().ok()?, day.try_into().ok()?).ok()?)
            }
        }
    }
}

pub(super) fn midnight(date: Date) -> Option<i64> {
    Some(Offset::UTC.to_timestamp(date.into()).ok()?.as_second())
}

fn year_digits(year: &str) -> Option<YearDigits> {
    match year.len() {
        2 => Some(YearDigits::Two),
        4 => Some(YearDigits::Four),
        _ => None,
    }
}

/// Two digits are 1969 to 2068, as in POSIX.
fn full_year(year: i16, digits: YearDigits) -> i16 {
    match digits {
        YearDigits::Four => year,
        YearDigits::Two => year + if year < 69 { 2000 } else { 1900 },
    }
}

fn is_abbreviation(word: &str, names: &str) -> bool {
    let starts = |name: &str| {
        let mut letters = name.chars();
        word.chars().flat_map(char::to_lowercase).all(|letter| letters.next() == Some(letter))
    };
    word.chars().nth(2).is_some() && names.split(' ').any(starts)
}

fn month_named(word: &str) -> Option<i8> {
    let mut months = (1..).zip(MONTHS).filter(|(_, names)| is_abbreviation(word, names));
    let (month, _) = months.next()?;
    months.next().is_none().then_some(month)
}
