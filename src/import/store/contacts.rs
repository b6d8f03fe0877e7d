use super::blocks::Blocks;
use crate::error::Result;
use crate::import::limits;
use crate::import::times::Span;
use crate::network::Time;

/// One of the times of a row that has an interval, or several times.
#[derive(Clone, Copy, Debug)]
pub(in crate::import) struct Spell {
    pub(in crate::import) ends: [u32; 2],
    /// Counts only the rows that have spells.
    pub(in crate::import) row: u32,
    pub(in crate::import) span: Span,
}

/// The contacts, in no order. Their ends are places among the names.
#[derive(Debug, Default)]
pub(in crate::import) struct ContactLog {
    /// Nearly every time fits 64 bits as billionths or else as units, which makes a row 16 bytes.
    in_billionths: Blocks<([u32; 2], i64)>,
    in_units: Blocks<([u32; 2], i64)>,
    spells: Blocks<Spell>,
    rows_with_spells: u32,
}

impl ContactLog {
    /// Adds one row.
    #[inline(always)]
    pub(super) fn push(&mut self, ends: [u32; 2], spans: &[Span]) -> Result<()> {
        if let &[Span { first, last }] = spans
            && first == last
        {
            if let Ok(billionths) = first.0.try_into() {
                self.in_billionths.push((ends, billionths));
                return Ok(());
            }
            if let (true, Ok(units)) = (first.is_whole(), first.floor().try_into()) {
                self.in_units.push((ends, units));
                return Ok(());
            }
        }
        self.push_spells(ends, spans)
    }

    fn push_spells(&mut self, ends: [u32; 2], spans: &[Span]) -> Result<()> {
        limits::INTERVALS.check(self.spells.len() + spans.len())?;
        for &span in spans {
            self.spells.push(Spell { ends, row: self.rows_with_spells, span });
        }
        self.rows_with_spells += 1;
        Ok(())
    }

    pub(in crate::import) fn is_empty(&self) -> bool {
        self.in_billionths.len() + self.in_units.len() + self.spells.len() == 0
    }

    /// The rows that have a single time.
    pub(in crate::import) fn instants(&self) -> impl Iterator<Item = ([u32; 2], Time)> {
        let fine = self.in_billionths.iter().map(|&(ends, billionths)| (ends, Time(billionths.into())));
        fine.chain(self.in_units.iter().map(|&(ends, units)| (ends, Time::whole(units))))
    }

    pub(in crate::import) fn spells(&self) -> impl Iterator<Item = &Spell> {
        self.spells.iter()
    }

    pub(in crate::import) fn rows_with_spells(&self) -> usize {
        self.rows_with_spells as usize
    }

    /// Every instant, and every end of a spell that is not open.
    pub(in crate::import) fn times(&self) -> impl Iterator<Item = Time> {
        self.instants().map(|(_, time)| time).chain(self.spells().flat_map(|spell| spell.span.closed_ends()))
    }
}
