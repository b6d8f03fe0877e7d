//! Cutting the contacts into snapshots.

use super::Binning;
use super::contacts::ContactLog;
use super::default_width::default_width;
use crate::error::{Error, Result, Setting};
use crate::network::{Network, Snapshot, SnapshotWidth, Time, TimeAxis, Vertices};
use crate::text::grouped;

const MOST_SNAPSHOTS: usize = 1_000_000;

/// `None` if there is no contact.
pub(super) fn network(log: &ContactLog, binning: Binning) -> Option<Result<Network>> {
    let (&earliest, &latest) = log.times.iter().min().zip(log.times.iter().max())?;
    let all_whole = || log.times.iter().all(|time| time.is_whole());
    let width = binning.width.unwrap_or_else(|| default_width(earliest, latest, all_whole()));
    Some(
        axis(&log.times, [earliest, latest], width, binning.skip_empty)
            .and_then(|axis| fill(log, axis, binning.directed)),
    )
}

fn axis(times: &[Time], [earliest, latest]: [Time; 2], width: SnapshotWidth, skip_empty: bool) -> Result<TimeAxis> {
    let too_many = |count: i128, way_out: &str| {
        Error::data(format!(
            "a snapshot width of {width} gives {} snapshots from time {earliest} to {latest}, and the limit is {}. {way_out}",
            grouped(count),
            grouped(MOST_SNAPSHOTS)
        ))
        .mended_by(Setting::SnapshotWidth)
    };
    if !skip_empty {
        let (first, last) = (width.bin(earliest)?, width.bin(latest)?);
        if last - first >= MOST_SNAPSHOTS as i128 {
            return Err(too_many(last - first + 1, "Choose a greater width, or skip empty snapshots"));
        }
        return Ok(TimeAxis { width, bins: (first..=last).collect() });
    }
    let mut bins = Vec::new();
    for &time in times {
        let bin = width.bin(time)?;
        if bins.last() != Some(&bin) {
            bins.push(bin);
        }
    }
    bins.sort_unstable();
    bins.dedup();
    bins.shrink_to_fit();
    if bins.len() > MOST_SNAPSHOTS {
        return Err(too_many(bins.len() as i128, "Choose a greater width"));
    }
    Ok(TimeAxis { width, bins })
}

fn fill(log: &ContactLog, axis: TimeAxis, directed: bool) -> Result<Network> {
    let (vertices, ids) = Vertices::new(&log.names);
    let mut pairs = vec![Vec::new(); axis.len()];
    for (&[source, target], &time) in log.ends.iter().zip(&log.times) {
        let bin = axis.width.bin(time)?;
        pairs[axis.bins.partition_point(|&other| other < bin)].push((ids[source as usize], ids[target as usize]));
    }
    let empty = Snapshot::new(&[], directed);
    let snapshot = |pairs: Vec<_>| if pairs.is_empty() { empty.clone() } else { Snapshot::new(&pairs, directed) };
    Ok(Network { vertices, snapshots: pairs.into_iter().map(snapshot).collect(), axis })
}
