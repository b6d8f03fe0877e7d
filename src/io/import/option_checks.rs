//! Refuses read options that contradict each other, before any file is read.

use super::read_options::{ReadOptions, RowMeaning, TimeSource};
use super::times::named_zone;
use crate::error::{Error, Result};

pub(super) fn check_options(options: &ReadOptions) -> Result<()> {
    options.time_zone.as_deref().map(named_zone).transpose()?;
    let meaning_of_members = if options.event.is_some() { RowMeaning::Member } else { RowMeaning::Group };
    let is_pairwise = matches!(options.row_meaning, None | Some(RowMeaning::Pair | RowMeaning::OneToMany));
    let conflicts = [
        (
            options.time_zone.is_some() && options.utc_offset.is_some(),
            "a time zone and an offset from UTC are both given. Give one",
        ),
        (
            options.columns.is_some() && (options.members.is_some() || !is_pairwise),
            "a row has either a source and a target, or members. Give one or the other",
        ),
        (
            options.columns.as_ref().is_some_and(|columns| columns.0.len() > 2) && options.time.is_some(),
            "the time column is given twice. Give it once",
        ),
        (
            options.time.as_ref().is_some_and(|time| time.0.len() > 2),
            "a time takes a column, and perhaps one for its end. Join the parts of a time with +",
        ),
        (options.event.is_some() && options.members.is_none(), "an event needs members. Give their column too"),
        (
            options.members.is_some() && options.row_meaning.is_some_and(|meaning| meaning != meaning_of_members),
            "the columns do not suit what a row is said to be. A group takes members, and a member of an event takes the event too",
        ),
        (options.split.as_deref() == Some(""), "the text between names is empty. Give one like ; or none"),
        (options.max_group.is_some_and(|most| most < 2), "a group has at least two members. Allow 2 or more"),
        (
            options.time_from == Some(TimeSource::File) && options.duration.is_some(),
            "a duration needs a time in each row. Leave it out, or take the times from the rows",
        ),
    ];
    conflicts.iter().find(|(holds, _)| *holds).map_or(Ok(()), |(_, message)| Err(Error::usage(*message)))
}
