//! Gathers the rows that each name one member of an event, and works out who meets.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::string_interner::StringInterner;
use crate::error::Result;
use crate::io::import::limits;
use crate::io::import::times::TimeSpan;

/// One vertex at one event, at one time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EventMembership {
    event: u32,
    pub(crate) vertex: u32,
    pub(crate) span: TimeSpan,
}

#[derive(Debug, Default)]
pub(crate) struct EventMembers {
    events: StringInterner,
    rows: Vec<EventMembership>,
}

impl EventMembers {
    pub(crate) fn add(&mut self, event: &str, vertex: u32, spans: &[TimeSpan]) -> Result<()> {
        limits::EVENT_ROWS.check(self.rows.len() + spans.len())?;
        let event = self.events.intern(event)?;
        self.rows.extend(spans.iter().map(|&span| EventMembership { event, vertex, span }));
        Ok(())
    }

    /// The sittings of all events: runs of rows whose times overlap, each in the order of its starts.
    pub(crate) fn sittings(&mut self) -> impl Iterator<Item = &[EventMembership]> {
        self.rows.sort_unstable_by_key(|row| (row.event, row.span.first, row.vertex, row.span.last));
        let mut rest = &self.rows[..];
        std::iter::from_fn(move || {
            let first = rest.first()?;
            let mut end = first.span.last;
            let is_joined = |row: &&EventMembership| {
                let is_joined = row.event == first.event && row.span.first <= end;
                end = end.max(row.span.last);
                is_joined
            };
            let length = rest.iter().take_while(is_joined).count();
            rest.split_off(..length)
        })
    }
}

/// Calls `meet` for each row of a sitting with those before it that are still there. A row that repeats one is skipped.
pub(crate) fn for_each_arrival(
    sitting: &[EventMembership],
    mut meet: impl FnMut(&EventMembership, &[EventMembership]) -> Result<()>,
) -> Result<()> {
    let mut present: Vec<EventMembership> = Vec::new();
    for row in sitting {
        match present.last() {
            Some(last) if (last.vertex, last.span) == (row.vertex, row.span) => continue,
            Some(last) if last.span.first < row.span.first => present.retain(|other| other.span.last >= row.span.first),
            _ => {}
        }
        meet(row, &present)?;
        present.push(*row);
    }
    Ok(())
}

/// The most members that a sitting has at one time.
pub(crate) fn most_at_once(sitting: &[EventMembership]) -> usize {
    let (mut ends, mut most) = (BinaryHeap::new(), 0);
    for repeats in sitting.chunk_by(|a, b| (a.vertex, a.span) == (b.vertex, b.span)) {
        let TimeSpan { first, last } = repeats[0].span;
        while ends.peek().is_some_and(|&Reverse(end)| end < first) {
            ends.pop();
        }
        ends.push(Reverse(last));
        most = most.max(ends.len());
    }
    most
}
