//! Looks up IANA time zones. The database is built in, so that a file reads the same on every machine.

use jiff::Timestamp;
use jiff::tz::{Offset, TimeZoneDatabase};

use crate::error::{Error, Result};
use crate::network::{TimeZone, ZoneRules};
use crate::text::quoted;

/// The start of 2100, in Unix seconds. Summer time has no last year, so its changes are listed only so far.
const LAST_CHANGE: i64 = 4_102_444_800;

pub(crate) fn named_zone(name: &str) -> Result<TimeZone> {
    let unknown = || {
        Error::usage(format!("{} is no known time zone. Give one like Europe/Berlin or America/New_York", quoted(name)))
    };
    let zone = TimeZoneDatabase::bundled().get(name.trim()).map_err(|_| unknown())?;
    // ISO 8601 cannot write the seconds that some offsets had before 1972.
    let rounded = |offset: Offset| (offset.seconds() + 30).div_euclid(60) * 60;
    let changes =
        zone.following(Timestamp::MIN).map(|change| (change.timestamp().as_second(), rounded(change.offset())));
    let rules = ZoneRules {
        name: zone.iana_name().unwrap_or(name).to_owned(),
        first_offset: rounded(zone.to_offset(Timestamp::MIN)),
        changes: changes.take_while(|&(second, _)| second < LAST_CHANGE).collect(),
    };
    rules.try_into().map_err(|_| unknown())
}

/// Splits `2021-03-01 09:00 Europe/Berlin` into the time and its zone.
pub(super) fn split_zone_name(text: &str) -> Option<(&str, TimeZone)> {
    thread_local! {
        // Listing a zone's changes takes far longer than reading a row.
        static SEEN: std::cell::RefCell<foldhash::HashMap<String, TimeZone>> = Default::default();
    }
    let (time, name) = text.rsplit_once(' ').or_else(|| text.strip_suffix(']')?.rsplit_once('['))?;
    let name = name.trim_matches(['[', ']']);
    if !name.contains('/') || !name.starts_with(char::is_uppercase) {
        return None;
    }
    let known = SEEN.with_borrow(|seen| seen.get(name).copied());
    let zone = known.or_else(|| {
        let zone = named_zone(name).ok()?;
        SEEN.with_borrow_mut(|seen| seen.insert(name.to_owned(), zone));
        Some(zone)
    })?;
    Some((time, zone))
}
