//! A named time zone, as the list of its changes of offset.
//!
//! The list travels with the network, so the page and a project file need no database of zones.

use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::calendar_unit::DAY;

/// A project file holds this as it is, so no field may be renamed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ZoneRules {
    pub(crate) name: String,
    /// How many seconds the zone is ahead of UTC before its first change.
    pub(crate) first_offset: i32,
    /// The Unix second of each change, in order, with the offset from then on.
    pub(crate) changes: Vec<(i64, i32)>,
}

/// A handle to a zone's rules. Each zone is kept once for the life of the process, so that clocks can be copied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "ZoneRules", try_from = "ZoneRules")]
pub(crate) struct TimeZone(&'static ZoneRules);

impl TryFrom<ZoneRules> for TimeZone {
    type Error = &'static str;

    fn try_from(rules: ZoneRules) -> Result<Self, Self::Error> {
        static KNOWN: Mutex<Vec<TimeZone>> = Mutex::new(Vec::new());

        let mut offsets = rules.changes.iter().map(|&(_, offset)| offset).chain([rules.first_offset]);
        if !rules.changes.is_sorted() || offsets.any(|offset| i128::from(offset).abs() >= DAY) {
            return Err("the time zone's offsets are out of order or range");
        }
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        Ok(known.iter().copied().find(|zone| *zone.0 == rules).unwrap_or_else(|| {
            let zone = Self(Box::leak(Box::new(rules)));
            known.push(zone);
            zone
        }))
    }
}

impl From<TimeZone> for ZoneRules {
    fn from(zone: TimeZone) -> Self {
        zone.0.clone()
    }
}

impl TimeZone {
    pub(crate) fn name(self) -> &'static str {
        &self.0.name
    }

    pub(crate) fn offset_at(self, unix_seconds: i128) -> i32 {
        let passed = self.0.changes.partition_point(|&(second, _)| i128::from(second) <= unix_seconds);
        passed.checked_sub(1).map_or(self.0.first_offset, |last| self.0.changes[last].1)
    }

    /// The offset of a time on the wall. A time that the clocks show twice is the first of the two, and one that they
    /// skip has the offset from before, as in RFC 5545.
    pub(crate) fn offset_on_wall(self, wall_seconds: i128) -> i32 {
        let [before, after] = [-DAY, DAY].map(|shift| self.offset_at(wall_seconds + shift));
        let holds = |offset: i32| self.offset_at(wall_seconds - i128::from(offset)) == offset;
        if !holds(before) && holds(after) { after } else { before }
    }

    /// The present offset, without summer time.
    pub(crate) fn standard_offset(self) -> i32 {
        self.0.changes.iter().rev().take(2).map(|&(_, offset)| offset).min().unwrap_or(self.0.first_offset)
    }
}
