//! α, the parameter that trades hops against waiting.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::text::quoted;

/// The cost of a hop, from 0 to 1; a snapshot of waiting costs 1 − α.
///
/// It is a whole number of thousandths, so that costs are integers and ties are exact.
///
/// ```
/// use throughline::Alpha;
/// assert_eq!("0.25".parse::<Alpha>()?, Alpha::from_thousandths(250)?);
/// assert!("0.0005".parse::<Alpha>().is_err());
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "f64", try_from = "f64")]
pub struct Alpha(pub(super) u16);

/// An α of 1, in thousandths.
pub(super) const ONE: u16 = 1000;

impl Alpha {
    /// # Errors
    /// If `thousandths` is above 1000.
    pub fn from_thousandths(thousandths: u16) -> Result<Self> {
        Self::try_from(f64::from(thousandths) / f64::from(ONE))
    }

    /// Parses two values with a comma between them, such as `0.1,0.9`.
    pub(crate) fn parse_pair(text: &str) -> Result<[Self; 2]> {
        let (one, other) = text.split_once(',').ok_or_else(|| Error::usage("give two values of α, such as 0.1,0.9"))?;
        Ok([one.trim().parse()?, other.trim().parse()?])
    }

    pub(crate) fn thousandths(self) -> u16 {
        self.0
    }

    fn refusal(text: &str) -> Error {
        Error::usage(format!("α must be a number from 0 to 1 with at most three decimals, not {}", quoted(text)))
    }
}

impl Default for Alpha {
    /// 0.5: a hop and a snapshot of waiting cost the same.
    fn default() -> Self {
        Self(ONE / 2)
    }
}

impl TryFrom<f64> for Alpha {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        let thousandths = value * f64::from(ONE);
        // The slack forgives a float's own error, as in 0.1 + 0.2, and nothing more.
        if (0.0..=1.0).contains(&value) && (thousandths - thousandths.round()).abs() < 1e-9 {
            Ok(Self(thousandths.round() as u16))
        } else {
            Err(Self::refusal(&value.to_string()))
        }
    }
}

impl From<Alpha> for f64 {
    fn from(alpha: Alpha) -> Self {
        f64::from(alpha.0) / f64::from(ONE)
    }
}

impl FromStr for Alpha {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse::<f64>().map_err(|_| Self::refusal(text))?.try_into()
    }
}

impl fmt::Display for Alpha {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f64::from(*self).fmt(f)
    }
}
