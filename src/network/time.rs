//! Exact times.

use std::fmt;
use std::str::FromStr;

use rust_decimal::Decimal;

use crate::error::Error;
use crate::text::quoted;

/// A time in the data's own unit. Dates are held as Unix seconds.
///
/// It is exact to nine decimals. A float would put 0.3 in the wrong snapshot of width 0.1, and would blur Unix
/// nanoseconds.
///
/// ```
/// use throughline::Time;
/// assert_eq!("3.0".parse::<Time>()?, Time::from(3));
/// assert_eq!(Time::try_from(0.3)?.to_string(), "0.3");
/// assert_eq!(f64::from(Time::from(3)), 3.0);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(pub(crate) i128);

impl Time {
    pub(crate) const UNIT: i128 = 1_000_000_000;
    const PLACES: u32 = 9;
    /// Leaves room to add and subtract times without overflow.
    pub(crate) const LARGEST: i128 = 10_i128.pow(24) * Self::UNIT;

    pub(crate) const fn whole(units: i64) -> Self {
        Self(units as i128 * Self::UNIT)
    }

    /// Reads `12`, `-0.5` or `1.2e9`. Finer digits than billionths are floored, which never changes a snapshot.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        if let Ok(units) = text.parse() {
            return Some(Self::whole(units));
        }
        // `Decimal` would also take `1_000`.
        if !text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte)) {
            return None;
        }
        let number = if text.contains(['e', 'E']) { Decimal::from_scientific(text) } else { text.parse() }.ok()?;
        let billionths = match Self::PLACES.checked_sub(number.scale()) {
            Some(missing) => number.mantissa().checked_mul(10_i128.pow(missing))?,
            None => number.mantissa().div_euclid(10_i128.pow(number.scale() - Self::PLACES)),
        };
        (-Self::LARGEST..=Self::LARGEST).contains(&billionths).then_some(Self(billionths))
    }

    pub(crate) fn is_whole(self) -> bool {
        self.0 % Self::UNIT == 0
    }

    /// The fractional part, written like `.25`. It is empty for a whole number.
    pub(crate) fn fraction(self) -> String {
        Self(self.0.rem_euclid(Self::UNIT)).to_string().split_off(1)
    }

    pub(crate) fn floor(self) -> i128 {
        // Dividing 128 bits is many times slower.
        i64::try_from(self.0)
            .map_or_else(|_| self.0.div_euclid(Self::UNIT), |small| small.div_euclid(Self::UNIT as i64).into())
    }
}

impl From<i64> for Time {
    fn from(units: i64) -> Self {
        Self::whole(units)
    }
}

impl TryFrom<f64> for Time {
    type Error = Error;

    fn try_from(units: f64) -> Result<Self, Error> {
        // The shortest decimal that gives this float is what its author wrote: 0.3, and not 0.29999999999999999.
        units.to_string().parse()
    }
}

impl From<Time> for f64 {
    fn from(time: Time) -> Self {
        (time.0 / Time::UNIT) as f64 + (time.0 % Time::UNIT) as f64 / Time::UNIT as f64
    }
}

impl FromStr for Time {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text.trim())
            .ok_or_else(|| Error::data(format!("{} is no time. Give a number of at most 24 digits", quoted(text))))
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let (whole, fraction) = (self.0.abs() / Self::UNIT, self.0.abs() % Self::UNIT);
        if fraction == 0 {
            write!(f, "{sign}{whole}")
        } else {
            write!(f, "{sign}{whole}.{}", format!("{fraction:09}").trim_end_matches('0'))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Time;

    #[test]
    fn numbers_are_read_exactly() {
        for (text, written) in [
            ("007", "7"),
            ("-0.5", "-0.5"),
            ("+3.10", "3.1"),
            (".25", "0.25"),
            ("1.25E+3", "1250"),
            ("5e-2", "0.05"),
            ("1700000000123456789", "1700000000123456789"),
            ("-0.0000000001", "-0.000000001"),
        ] {
            assert_eq!(Time::parse(text).unwrap().to_string(), written);
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in [
            "",
            "-",
            ".",
            "e",
            "NaN",
            "inf",
            "1_000",
            "1,5",
            "2020-01-02",
            "1.2.3",
            "1e999",
            "1e28",
            "1e-9223372036854775808",
        ] {
            assert_eq!(Time::parse(text), None, "{text}");
        }
    }
}
