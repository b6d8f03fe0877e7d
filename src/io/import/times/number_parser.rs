//! Numbers as different countries write them.

use crate::io::import::read_options::DecimalMark;
use crate::network::Time;

/// Reads `1,234.5` or `1.234,5`. Thousands may also be set off by spaces or apostrophes, but only ever in threes.
pub(super) fn parse_number(text: &str, decimal: DecimalMark) -> Option<Time> {
    if decimal == DecimalMark::Point
        && let Some(number) = Time::parse(text)
    {
        return Some(number);
    }
    let (sign, digits) = text.strip_prefix(['-', '\u{2212}']).map_or(("", text), |digits| ("-", digits));
    if !digits.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    let (mark, other_mark) = if decimal == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = digits.split_once(mark).map_or((digits, None), |(whole, fraction)| (whole, Some(fraction)));
    let mut groups = whole.split([other_mark, ' ', '\u{a0}', '\u{202f}', '\'', '’']);
    let first = groups.next()?;
    let mut plain = format!("{sign}{first}");
    for group in groups {
        if first.len() > 3 || first.starts_with('0') || group.len() != 3 {
            return None;
        }
        plain.push_str(group);
    }
    plain.extend(fraction.into_iter().flat_map(|fraction| [".", fraction]));
    Time::parse(&plain)
}

/// What a number says of its file's decimal mark.
pub(super) enum DecimalMarkEvidence {
    Alike(Time),
    Only(DecimalMark, Time),
    /// The number is like `1.234` or `1,234`, which either mark allows. The value is the one for a decimal point.
    Either(Time),
}

impl DecimalMarkEvidence {
    pub(super) fn value(&self) -> Time {
        let (Self::Alike(value) | Self::Only(_, value) | Self::Either(value)) = *self;
        value
    }
}

pub(super) fn decimal_mark_evidence(text: &str) -> Option<DecimalMarkEvidence> {
    if let Ok(whole) = text.parse() {
        return Some(DecimalMarkEvidence::Alike(Time::whole(whole)));
    }
    match (parse_number(text, DecimalMark::Point), parse_number(text, DecimalMark::Comma)) {
        (Some(point), Some(comma)) if point == comma => Some(DecimalMarkEvidence::Alike(point)),
        (Some(point), Some(_)) => Some(DecimalMarkEvidence::Either(point)),
        (Some(point), None) => Some(DecimalMarkEvidence::Only(DecimalMark::Point, point)),
        (None, comma) => comma.map(|comma| DecimalMarkEvidence::Only(DecimalMark::Comma, comma)),
    }
}
