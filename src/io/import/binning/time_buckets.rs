//! Sorts the contacts into buckets, one for each interval of the snapshot width.

use std::ops::Range;

use foldhash::HashMap;

use crate::error::{Error, Result, SettingHint};
use crate::io::import::limits::CONTACTS_FROM_INTERVALS;
use crate::io::import::store::{ContactEnds, ContactLog};
use crate::io::import::times::TimeSpan;
use crate::network::{Binning, Clock, MOST_SNAPSHOTS, SnapshotWidth, Time};
use crate::text::with_commas;

const RECENT_BITS: u32 = 15;

/// Two indices into the store's names, held as one number that sorts fast.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PackedPair(u64);

impl PackedPair {
    fn new([source, target]: [u32; 2], directed: bool) -> Self {
        let (first, second) = if directed { (source, target) } else { (source.min(target), source.max(target)) };
        Self(u64::from(first) << 32 | u64::from(second))
    }

    /// The way back, if the contact has one that is an edge of its own.
    fn reversed(ends: ContactEnds, directed: bool) -> Option<Self> {
        let [source, target] = ends.vertices();
        (directed && ends.is_mutual()).then(|| Self::new([target, source], true))
    }

    fn slot(self) -> usize {
        (self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - RECENT_BITS)) as usize
    }

    pub(super) fn ends(self) -> [usize; 2] {
        [(self.0 >> 32) as usize, self.0 as u32 as usize]
    }
}

/// The rows that fall in one interval.
pub(super) struct TimeBucket {
    pub(super) bin: i128,
    times: Range<Time>,
    pub(super) instants: Vec<PackedPair>,
    /// How many rows were left out of `instants` because they were seen at once to repeat a pair in it.
    pub(super) repeats: usize,
    /// The pairs of the spells that reach into this interval, each with the number of its row.
    pub(super) spells: Vec<(PackedPair, u32)>,
}

pub(super) struct TimeGrid {
    pub(super) width: SnapshotWidth,
    pub(super) clock: Clock,
    /// The earliest and latest time, at which open ends stop.
    pub(super) extent: [Time; 2],
}

#[derive(Default)]
struct TimeBuckets {
    list: Vec<TimeBucket>,
    places: HashMap<i128, usize>,
}

impl TimeGrid {
    fn bins(&self, span: TimeSpan) -> Result<[i128; 2]> {
        let [earliest, latest] = self.extent;
        let bin = |time: Time| self.width.bin(time.clamp(earliest, latest), self.clock);
        Ok([bin(span.first)?, bin(span.last)?])
    }

    /// Every bin from the earliest time to the latest.
    pub(super) fn all_bins(&self) -> Result<Vec<i128>> {
        let [first, last] = self.bins(TimeSpan::ALWAYS)?;
        if last - first >= MOST_SNAPSHOTS as i128 {
            let way_out = "Choose a greater width, or skip empty snapshots";
            return Err(self.too_many_snapshots(&with_commas(last - first + 1), way_out));
        }
        Ok((first..=last).collect())
    }

    /// The buckets that have a row, in time order.
    pub(super) fn fill(
        &self,
        log: &ContactLog,
        Binning { directed, min_contacts, .. }: Binning,
    ) -> Result<Vec<TimeBucket>> {
        self.check_spells(log)?;
        let mut buckets = TimeBuckets::default();
        let mut place = 0;
        // Sensors repeat a pair many times in a row. Catching that here saves most of the sorting.
        let mut recent = vec![(PackedPair(0), 0); 1 << RECENT_BITS];
        log.instants().try_for_each(|(time, rows)| -> Result<()> {
            // Most files are in time order, and dividing 128 bits is slow.
            if !buckets.list.get(place).is_some_and(|bucket| bucket.times.contains(&time)) {
                place = self.place(self.width.bin(time, self.clock)?, &mut buckets)?;
            }
            let bucket = &mut buckets.list[place];
            for &ends in rows {
                let pair = PackedPair::new(ends.vertices(), directed);
                if let Some(back) = PackedPair::reversed(ends, directed) {
                    bucket.instants.push(back);
                }
                if min_contacts <= 1 && std::mem::replace(&mut recent[pair.slot()], (pair, place)) == (pair, place) {
                    bucket.repeats += 1;
                } else {
                    bucket.instants.push(pair);
                }
            }
            Ok(())
        })?;
        for spell in log.spells() {
            let [first, last] = self.bins(spell.span)?;
            for bin in first..=last {
                let place = self.place(bin, &mut buckets)?;
                let pairs = PackedPair::reversed(spell.ends, directed)
                    .into_iter()
                    .chain([PackedPair::new(spell.ends.vertices(), directed)]);
                buckets.list[place].spells.extend(pairs.map(|pair| (pair, spell.row)));
            }
        }
        buckets.list.sort_unstable_by_key(|bucket| bucket.bin);
        Ok(buckets.list)
    }

    fn place(&self, bin: i128, TimeBuckets { list, places }: &mut TimeBuckets) -> Result<usize> {
        let place = *places.entry(bin).or_insert(list.len());
        if place == MOST_SNAPSHOTS {
            return Err(
                self.too_many_snapshots(&format!("over {}", with_commas(MOST_SNAPSHOTS)), "Choose a greater width")
            );
        }
        if place == list.len() {
            let bounds = self.width.start(bin, self.clock).zip(self.width.start(bin + 1, self.clock));
            let (start, end) = bounds.unwrap_or((Time(0), Time(0)));
            list.push(TimeBucket { bin, times: start..end, instants: Vec::new(), repeats: 0, spells: Vec::new() });
        }
        Ok(place)
    }

    fn check_spells(&self, log: &ContactLog) -> Result<()> {
        let mut contacts = 0_i128;
        for spell in log.spells() {
            let [first, last] = self.bins(spell.span)?;
            contacts = contacts.saturating_add(last - first + 1);
        }
        if contacts <= CONTACTS_FROM_INTERVALS as i128 {
            return Ok(());
        }
        Err(Error::data(format!(
            "a snapshot width of {} cuts the intervals into {} contacts, and the limit is {}. Choose a greater width",
            self.width,
            with_commas(contacts),
            with_commas(CONTACTS_FROM_INTERVALS)
        ))
        .with_hint(SettingHint::SnapshotWidth))
    }

    fn too_many_snapshots(&self, count: &str, way_out: &str) -> Error {
        let [earliest, latest] = self.extent.map(|time| self.clock.spelled(time));
        Error::data(format!(
            "a snapshot width of {} gives {count} snapshots from time {earliest} to {latest}, and the limit is {}. {way_out}",
            self.width,
            with_commas(MOST_SNAPSHOTS)
        ))
        .with_hint(SettingHint::SnapshotWidth)
    }
}
