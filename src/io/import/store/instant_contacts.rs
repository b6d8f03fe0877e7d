//! Compact storage for the contacts that have a single time, which most do.

use super::contact_ends::ContactEnds;

const BLOCK_ROWS: usize = 1 << 16;

/// Contacts at single times. Rows in a run with one time share it, so a row takes 8 to 18 bytes.
///
/// It grows a block at a time: one `Vec` would need three times the memory at the moment it doubles.
#[derive(Debug, Default)]
pub(super) struct InstantContacts {
    full: Vec<InstantContactBlock>,
    last: InstantContactBlock,
}

#[derive(Debug, Default)]
struct InstantContactBlock {
    ends: Vec<ContactEnds>,
    /// For each run, `times` has its time and `starts` has its first row.
    times: Vec<i64>,
    starts: Vec<u16>,
}

impl InstantContacts {
    #[inline(always)]
    pub(super) fn push(&mut self, ends: ContactEnds, time: i64) {
        if self.last.ends.len() == BLOCK_ROWS {
            let next = InstantContactBlock { ends: Vec::with_capacity(BLOCK_ROWS), ..InstantContactBlock::default() };
            self.full.push(std::mem::replace(&mut self.last, next));
        }
        let block = &mut self.last;
        if block.times.last() != Some(&time) {
            block.times.push(time);
            block.starts.push(block.ends.len() as u16);
        }
        block.ends.push(ends);
    }

    pub(super) fn runs(&self) -> impl Iterator<Item = (i64, &[ContactEnds])> {
        self.full.iter().chain([&self.last]).flat_map(|InstantContactBlock { ends, times, starts }| {
            let start = |run: usize| starts.get(run).map_or(ends.len(), |&start| start.into());
            times.iter().enumerate().map(move |(run, &time)| (time, &ends[start(run)..start(run + 1)]))
        })
    }
}
