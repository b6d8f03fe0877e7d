//! The header of a project file. `docs/formats.md` describes the whole file.
//!
//! No name in a `Stored` type or in the header may change. `import/project` reads and writes the rows.

use serde::{Deserialize, Serialize};

use super::permalink::Permalink;
use crate::error::{Error, Result};
use crate::network::TimeZone;
use crate::network::{Clock, SnapshotWidth, Time, TimeKind};

/// Version 2 adds time zones and mutual contacts. A project with neither is written as version 1, for older readers.
pub(crate) const VERSION: u32 = 2;
/// What starts the line of a contact that leads both ways.
pub(crate) const MUTUAL_MARK: &str = "= ";
pub(crate) const FORMAT: &str = "throughline-project";

pub(crate) fn is_project(head: &[u8]) -> bool {
    head.starts_with(br#"{"format":"throughline-project""#)
}

/// What a project says beside its contacts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ProjectMetadata {
    pub(crate) title: String,
    /// Its own word for a time, such as `scene`.
    pub(crate) unit: Option<String>,
    pub(crate) credit: Option<String>,
    /// The saved settings, as the text of a permalink.
    pub(crate) settings: Option<String>,
}

impl ProjectMetadata {
    pub(crate) fn saved_settings(&self) -> Result<Option<Permalink>> {
        self.settings.as_deref().map(str::parse).transpose().map_err(|error: Error| error.at("the project's settings"))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StoredMetadata {
    title: String,
    unit: Option<String>,
    credit: Option<String>,
    settings: Option<String>,
}

impl From<ProjectMetadata> for StoredMetadata {
    fn from(ProjectMetadata { title, unit, credit, settings }: ProjectMetadata) -> Self {
        Self { title, unit, credit, settings }
    }
}

impl From<StoredMetadata> for ProjectMetadata {
    fn from(StoredMetadata { title, unit, credit, settings }: StoredMetadata) -> Self {
        Self { title, unit, credit, settings }
    }
}

/// The part of the header that every version has.
#[derive(Deserialize)]
pub(crate) struct HeaderVersion {
    pub(crate) version: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ProjectHeader {
    pub(crate) format: String,
    pub(crate) version: u32,
    pub(crate) about: StoredMetadata,
    pub(crate) clock: StoredClock,
    pub(crate) drawn: Option<DrawnTimeAxis>,
    /// How many lines of each kind follow, which reveals a file that was cut short.
    pub(crate) vertices: usize,
    pub(crate) rows: usize,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StoredClock {
    kind: String,
    per_second: u32,
    utc_offset: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    time_zone: Option<TimeZone>,
    /// Whether the times are known to be real ones, so that the default snapshot width may be in clock units.
    pub(crate) is_real: bool,
}

/// The snapshots of a drawing, which it keeps even where they are empty.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DrawnTimeAxis {
    pub(crate) width: SnapshotWidth,
    pub(crate) starts: Vec<String>,
}

const KINDS: [(&str, TimeKind); 4] = [
    ("number", TimeKind::Number),
    ("date", TimeKind::Date),
    ("time-of-day", TimeKind::TimeOfDay),
    ("none", TimeKind::Absent),
];

impl StoredClock {
    pub(crate) fn new(clock: Clock, is_real: bool) -> Self {
        let kind = KINDS.iter().filter(|(_, kind)| *kind == clock.kind).map(|(name, _)| *name).collect();
        Self { kind, per_second: clock.per_second, utc_offset: clock.offset, time_zone: clock.zone, is_real }
    }

    pub(crate) fn clock(&self) -> Option<Clock> {
        let &(_, kind) = KINDS.iter().find(|(name, _)| *name == self.kind)?;
        let is_sound = [1, 1000, 1_000_000, 1_000_000_000].contains(&self.per_second)
            && self.utc_offset.unsigned_abs() < 100 * 3600;
        is_sound.then_some(Clock {
            kind,
            per_second: self.per_second,
            offset: self.utc_offset,
            zone: self.time_zone,
            word: None,
        })
    }
}

/// Reads a time just as it prints. [`Time::parse`] holds fewer digits than a time can have.
pub(crate) fn exact_time(text: &str) -> Option<Time> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let mut billionths = whole.parse::<i128>().ok()?.checked_mul(Time::UNIT)?;
    if !fraction.is_empty() {
        let scale = 10_i128.pow(9_u32.checked_sub(fraction.len().try_into().ok()?)?);
        let part = i128::from(fraction.parse::<u32>().ok().filter(|_| !fraction.starts_with('+'))?) * scale;
        billionths = billionths.checked_add(if whole.starts_with('-') { -part } else { part })?;
    }
    // An interval's excluded end is stored a billionth away from its written time, so it may lie just past the limit.
    (billionths.unsigned_abs() <= Time::LARGEST as u128 + 1).then_some(Time(billionths))
}
