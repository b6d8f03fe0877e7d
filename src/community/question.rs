//! The three questions that can be asked about a query.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::text::with_commas;

pub(crate) const MOST_CONNECTORS: usize = 10;
/// A circle's inefficiency is reported, and takes time and memory that grow with the square of its size.
pub(crate) const LARGEST_CIRCLE: usize = 1000;

/// What to find around a query. The default is the paper's community.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    /// Their tightest community: the set with the least [`inefficiency`](crate::inefficiency).
    #[default]
    Community,
    /// Who links them: up to this many connectors, from 1 to 10, that give the least
    /// [`separation`](crate::Answer::separation).
    Connectors(usize),
    /// Who is around them: this many others, from 1 to 1,000, with the highest personalised PageRank.
    Circle(usize),
    /// The circle, at the size that sets it apart best from the rest of the window.
    NaturalCircle,
}

impl Question {
    pub(crate) fn is_circle(self) -> bool {
        matches!(self, Self::Circle(_) | Self::NaturalCircle)
    }

    pub(crate) fn is_connectors(self) -> bool {
        matches!(self, Self::Connectors(_))
    }

    /// The name of what the question minimises. A circle minimises nothing, and reports its inefficiency.
    pub(crate) fn score_name(self) -> &'static str {
        if self.is_connectors() { "separation" } else { "inefficiency" }
    }

    /// Fails if the question's number is out of range.
    pub(crate) fn checked(self) -> Result<Self> {
        match self {
            Self::Connectors(count) if !(1..=MOST_CONNECTORS).contains(&count) => {
                Err(Error::usage(format!("the number of connectors must be from 1 to {MOST_CONNECTORS}, not {count}")))
            }
            Self::Circle(size) if !(1..=LARGEST_CIRCLE).contains(&size) => Err(circle_size_error(size)),
            _ => Ok(self),
        }
    }

    /// Reads a circle's size, which is a number or `auto`.
    pub(crate) fn parse_circle(size: &str) -> Result<Self> {
        match size {
            "auto" => Ok(Self::NaturalCircle),
            _ => Self::Circle(size.parse().map_err(|_| circle_size_error(crate::text::quoted(size)))?).checked(),
        }
    }

    /// The question as the name and value of a flag or of a link's parameter. The paper's community needs none.
    pub(crate) fn as_setting(self) -> Option<(&'static str, String)> {
        match self {
            Self::Community => None,
            Self::Connectors(count) => Some(("connectors", count.to_string())),
            Self::Circle(size) => Some(("circle", size.to_string())),
            Self::NaturalCircle => Some(("circle", "auto".to_owned())),
        }
    }
}

fn circle_size_error(given: impl std::fmt::Display) -> Error {
    Error::usage(format!(
        "the size of a circle must be auto, or from 1 to {}, not {given}",
        with_commas(LARGEST_CIRCLE)
    ))
}
