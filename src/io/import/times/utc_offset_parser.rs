//! Parses offsets from UTC, and the abbreviations that stand for one.

use super::tokens::Token::{self, Digits, Mark};
use super::tokens::tokens;

/// The zone abbreviations of email (RFC 5322), and the European ones that mean one thing only.
const HOURS_AHEAD: [(&str, i32); 16] = [
    ("z", 0),
    ("ut", 0),
    ("utc", 0),
    ("gmt", 0),
    ("edt", -4),
    ("est", -5),
    ("cdt", -5),
    ("cst", -6),
    ("mdt", -6),
    ("mst", -7),
    ("pdt", -7),
    ("pst", -8),
    ("cet", 1),
    ("cest", 2),
    ("eet", 2),
    ("eest", 3),
];

/// Parses an offset such as `+02:00`, `-0500`, `UTC+2` or `Z` into seconds.
pub(crate) fn parse_zone(text: &str) -> Option<i32> {
    let tokens = tokens(text);
    let mut rest = &tokens[..];
    take_zone(&mut rest).filter(|_| rest.is_empty())
}

/// Takes a zone from the front of `rest`, with any name that follows it in brackets.
pub(super) fn take_zone(rest: &mut &[Token]) -> Option<i32> {
    let named = HOURS_AHEAD.iter().find(|(name, _)| rest.first().is_some_and(|token| token.is_word(&[name])));
    let after_name = &rest[usize::from(named.is_some())..];
    let (seconds, after) = match (numeric(after_name), named) {
        (Some(numeric), None | Some((_, 0))) => numeric,
        (_, named) => (named?.1 * 3600, after_name),
    };
    *rest = if matches!(after, [Mark('('), .., Mark(')')] | [Mark('['), .., Mark(']')]) { &[] } else { after };
    Some(seconds)
}

fn numeric<'a, 'b>(tokens: &'a [Token<'b>]) -> Option<(i32, &'a [Token<'b>])> {
    let [Mark(sign @ ('+' | '-' | '\u{2212}')), digits @ ..] = tokens else { return None };
    let ((hours, minutes), after) = match digits {
        [Digits(hours), Mark(':'), Digits(minutes), after @ ..] => ((*hours, *minutes), after),
        [Digits(both), after @ ..] if both.len() == 4 => (both.split_at(2), after),
        [Digits(hours), after @ ..] => ((*hours, "0"), after),
        _ => return None,
    };
    let (hours, minutes): (i32, i32) = (hours.parse().ok()?, minutes.parse().ok()?);
    (hours <= 14 && minutes < 60).then(|| ((hours * 3600 + minutes * 60) * if *sign == '+' { 1 } else { -1 }, after))
}
