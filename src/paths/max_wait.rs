//! A limit on waiting as the user writes it: a number of snapshots, or a duration.

use std::str::FromStr;

use serde::Deserialize;

use crate::error::{Error, Result};
use crate::network::{CalendarUnit, Clock, SnapshotWidth, Time, WidthKind};
use crate::text::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "serde_json::Value")]
pub(crate) enum MaxWait {
    Unlimited,
    Snapshots(u32),
    Duration(SnapshotWidth),
}

/// How long the snapshots are that a duration is to be counted in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SnapshotScale {
    pub(crate) width: SnapshotWidth,
    /// This is `None` for a stream whose times have not been seen yet.
    pub(crate) clock: Option<Clock>,
    pub(crate) skips_empty: bool,
}

impl MaxWait {
    /// Fails for a duration that is no whole number of snapshots, since rounding it would change the question.
    pub(crate) fn in_snapshots(self, scale: Option<SnapshotScale>) -> Result<Option<u32>> {
        let duration = match self {
            Self::Unlimited => return Ok(None),
            Self::Snapshots(count) => return Ok(Some(count)),
            Self::Duration(duration) => duration,
        };
        let refusal = |cause: &str| {
            Error::usage(format!("a longest wait of {duration} {cause}. Give it as a number of snapshots"))
        };
        let SnapshotScale { width, clock, skips_empty } = scale.ok_or_else(|| refusal("needs a snapshot width"))?;
        if skips_empty {
            return Err(refusal("cannot be counted where empty snapshots are skipped"));
        }
        let count = match (duration.in_unit_of(clock.unwrap_or_default(), "longest wait")?.0, width.0, clock) {
            (WidthKind::Clock(count, unit), WidthKind::Clock(own_count, own_unit), _) => {
                unit.whole_number_of(count, own_unit).and_then(|units| whole_quotient(units.into(), own_count.into()))
            }
            (WidthKind::Plain(length), WidthKind::Plain(own), _) => whole_quotient(length.0, own.0),
            (WidthKind::Clock(count, unit), WidthKind::Plain(own), Some(clock)) => {
                let seconds = unit.whole_number_of(count, CalendarUnit::Second).map(Time::whole);
                seconds.and_then(|seconds| whole_quotient(seconds.0 * i128::from(clock.per_second), own.0))
            }
            _ => return Err(refusal(&format!("cannot be compared with a snapshot width of {width}"))),
        };
        count.map(Some).ok_or_else(|| {
            Error::usage(format!(
                "a longest wait of {duration} is no whole number of snapshots of {width}. Choose a snapshot width that divides it, or give a number of snapshots"
            ))
        })
    }
}

fn whole_quotient(length: i128, part: i128) -> Option<u32> {
    (length % part == 0).then(|| u32::try_from(length / part).unwrap_or(u32::MAX))
}

impl FromStr for MaxWait {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let duration = || text.parse().ok().filter(|width: &SnapshotWidth| matches!(width.0, WidthKind::Clock(..)));
        (text.trim().parse().ok().map(Self::Snapshots))
            .or_else(|| duration().map(Self::Duration))
            .or((text == "none").then_some(Self::Unlimited))
            .ok_or_else(|| {
                Error::usage(format!(
                    "{} is not a longest wait. Give a whole number of snapshots, a duration like 6h or 2d, or none",
                    quoted(text)
                ))
            })
    }
}

impl TryFrom<serde_json::Value> for MaxWait {
    type Error = Error;

    fn try_from(value: serde_json::Value) -> Result<Self> {
        value.as_str().map_or_else(|| value.to_string().parse(), str::parse)
    }
}
