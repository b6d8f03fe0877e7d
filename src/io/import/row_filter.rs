//! A condition on one column, which a row must meet to be read.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::text::quoted;

/// Longer signs come first, so that `<=` is not taken for `<`.
const SIGNS: [&str; 7] = ["!=", "<=", ">=", "==", "=", "<", ">"];

/// Keeps only the rows that pass, such as `weight>0`, `type=call` or `date>=2020-03-01`.
///
/// It is parsed from a column's name or position, one of `=`, `!=`, `<`, `<=`, `>` and `>=`, and a value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct RowFilter {
    pub(crate) column: String,
    sign: String,
    pub(crate) value: String,
}

impl RowFilter {
    /// Whether a cell passes that compares with the value in this way. `None` is a cell that is simply another.
    pub(crate) fn admits(&self, order: Option<Ordering>) -> bool {
        match order {
            Some(Ordering::Equal) => self.sign.contains('=') && self.sign != "!=",
            _ if self.sign == "!=" => true,
            Some(Ordering::Less) => self.sign.starts_with('<'),
            Some(Ordering::Greater) => self.sign.starts_with('>'),
            None => false,
        }
    }

    pub(crate) fn needs_order(&self) -> bool {
        self.sign.starts_with(['<', '>'])
    }
}

impl FromStr for RowFilter {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let parse = || {
            let (column, rest) = text
                .match_indices(['!', '<', '>', '='])
                .map(|(place, _)| text.split_at(place))
                .find(|(_, rest)| SIGNS.iter().any(|sign| rest.starts_with(sign)))?;
            let sign = SIGNS.into_iter().find(|sign| rest.starts_with(sign))?;
            let [column, value] = [column, &rest[sign.len()..]].map(|part| unquoted(part.trim()).to_owned());
            Some(Self { column, sign: sign.to_owned(), value }).filter(|filter| {
                !filter.column.is_empty()
                    && !rest.starts_with("<>")
                    && !rest.starts_with("=>")
                    && !rest.starts_with("=<")
            })
        };
        parse().ok_or_else(|| {
            Error::usage(format!(
                "{} is no condition. Give a column, one of = != < <= > >=, and a value, like weight>0",
                quoted(text)
            ))
        })
    }
}

fn unquoted(text: &str) -> &str {
    ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(text)
}

impl fmt::Display for RowFilter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needs_quotes = self.value.starts_with(['"', '\'', ' ', '=', '<', '>']) || self.value.ends_with(' ');
        let quote = if needs_quotes { "\"" } else { "" };
        write!(f, "{}{}{quote}{}{quote}", self.column, self.sign, self.value)
    }
}

impl From<RowFilter> for String {
    fn from(filter: RowFilter) -> Self {
        filter.to_string()
    }
}

impl TryFrom<String> for RowFilter {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}
