//! Holds the imported contacts compactly. A row with a single time is an instant, and any other is a list of spells.

use super::contact_ends::ContactEnds;
use super::instant_contacts::InstantContacts;
use crate::error::Result;
use crate::io::import::limits;
use crate::io::import::times::TimeSpan;
use crate::network::Time;

const SPELLS_IN_A_BLOCK: usize = 4096;

/// A spell: one of the times of a row that has an interval, or several times.
#[derive(Clone, Copy, Debug)]
pub(crate) struct IntervalContact {
    pub(crate) ends: ContactEnds,
    /// The number of its row, counting only the rows that have spells.
    pub(crate) row: u32,
    pub(crate) span: TimeSpan,
}

/// The contacts, in no order. Their ends are indices into the store's names.
#[derive(Debug, Default)]
pub(crate) struct ContactLog {
    /// Nearly every time fits in 64 bits, either as billionths or as whole units. The rest are kept as spells.
    in_billionths: InstantContacts,
    in_units: InstantContacts,
    /// The spells grow a block at a time to save memory, as the instants do.
    spells: Vec<Vec<IntervalContact>>,
    spell_count: usize,
    rows_with_spells: u32,
}

impl ContactLog {
    /// Adds one row.
    #[inline(always)]
    pub(crate) fn push(&mut self, ends: ContactEnds, spans: &[TimeSpan]) -> Result<()> {
        if let &[TimeSpan { first, last }] = spans
            && first == last
        {
            if let Ok(billionths) = first.0.try_into() {
                self.in_billionths.push(ends, billionths);
                return Ok(());
            }
            if let (true, Ok(units)) = (first.is_whole(), first.floor().try_into()) {
                self.in_units.push(ends, units);
                return Ok(());
            }
        }
        self.push_spells(ends, spans)
    }

    fn push_spells(&mut self, ends: ContactEnds, spans: &[TimeSpan]) -> Result<()> {
        limits::INTERVALS.check(self.spell_count + spans.len())?;
        for &span in spans {
            if self.spell_count.is_multiple_of(SPELLS_IN_A_BLOCK) {
                self.spells.push(Vec::with_capacity(SPELLS_IN_A_BLOCK));
            }
            self.spells[self.spell_count / SPELLS_IN_A_BLOCK].push(IntervalContact {
                ends,
                row: self.rows_with_spells,
                span,
            });
            self.spell_count += 1;
        }
        self.rows_with_spells += 1;
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.instants().next().is_none() && self.spells.is_empty()
    }

    /// The rows that have a single time, in runs that share that time.
    pub(crate) fn instants(&self) -> impl Iterator<Item = (Time, &[ContactEnds])> {
        let fine = self.in_billionths.runs().map(|(billionths, rows)| (Time(billionths.into()), rows));
        fine.chain(self.in_units.runs().map(|(units, rows)| (Time::whole(units), rows)))
    }

    pub(crate) fn spells(&self) -> impl Iterator<Item = &IntervalContact> {
        self.spells.iter().flatten()
    }

    /// The ends of every instant and spell.
    pub(crate) fn ends(&self) -> impl Iterator<Item = ContactEnds> {
        self.instants().flat_map(|(_, rows)| rows).copied().chain(self.spells().map(|spell| spell.ends))
    }

    pub(crate) fn has_mutual(&self) -> bool {
        self.ends().any(ContactEnds::is_mutual)
    }

    pub(crate) fn rows_with_spells(&self) -> usize {
        self.rows_with_spells as usize
    }

    /// The earliest and the latest time.
    pub(crate) fn extent(&self) -> [Time; 2] {
        let widen = |extent: Option<[Time; 2]>, time: Time| {
            Some(extent.map_or([time; 2], |[earliest, latest]| [earliest.min(time), latest.max(time)]))
        };
        self.times().fold(None, widen).unwrap_or([Time(0); 2])
    }

    /// Every instant, and every end of a spell that is not open.
    pub(crate) fn times(&self) -> impl Iterator<Item = Time> {
        self.instants().map(|(time, _)| time).chain(self.spells().flat_map(|spell| spell.span.closed_ends()))
    }
}
