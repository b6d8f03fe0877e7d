//! The flags that choose the snapshots to search, and the cost of moving through them.

use std::ops::RangeInclusive;

use clap::Args;

use super::input_flags::InputFlags;
use crate::error::{Error, Result};
use crate::io::import::Importer;
use crate::network::Network;
use crate::paths::{Alpha, MaxWait, SnapshotScale};
use crate::tracking::SettingsOverrides;

/// The network, the part of it to search, and the price of moving through it.
#[derive(Args)]
pub(crate) struct ScopeFlags {
    /// The cost of a hop, from 0 to 1 in thousandths; a snapshot of waiting costs the rest [default: 0.5]
    #[arg(long, value_name = "A", allow_negative_numbers = true)]
    pub(crate) alpha: Option<Alpha>,
    /// One hop a snapshot: each contact of a path is in a later snapshot than the one before
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    one_hop: Option<bool>,
    /// At most N snapshots between one contact of a path and the next; or a duration like 2d; or none [default: none]
    #[arg(long, value_name = "N")]
    max_wait: Option<MaxWait>,
    /// Position of the first snapshot, from 0 [default: the first]
    #[arg(long, value_name = "I")]
    pub(crate) first: Option<usize>,
    /// Position of the last snapshot, inclusive [default: the last]
    #[arg(long, value_name = "J")]
    pub(crate) last: Option<usize>,
    /// Start at the snapshot that holds this time, spelled as in the file
    #[arg(long, value_name = "TIME", conflicts_with = "first", allow_negative_numbers = true)]
    pub(crate) since: Option<String>,
    /// End with the snapshot that holds this time, spelled as in the file
    #[arg(long, value_name = "TIME", conflicts_with = "last", allow_negative_numbers = true)]
    pub(crate) until: Option<String>,
    #[command(flatten)]
    pub(crate) input: InputFlags,
}

impl ScopeFlags {
    pub(crate) fn overrides(&self, scale: SnapshotScale) -> SettingsOverrides {
        let Self { alpha, one_hop, max_wait, .. } = *self;
        SettingsOverrides { alpha, one_hop, max_wait, scale: Some(scale), ..SettingsOverrides::default() }
    }

    pub(crate) fn chooses_snapshots(&self) -> bool {
        self.first.or(self.last).is_some() || self.since.as_ref().or(self.until.as_ref()).is_some()
    }

    pub(crate) fn positions(&self, network: &Network, importer: &Importer) -> Result<RangeInclusive<usize>> {
        let axis = &network.axis;
        let bin = |text: &String| axis.width.bin(importer.time(text, axis.clock)?, axis.clock);
        let [since, until] = [&self.since, &self.until].map(|text| text.as_ref().map(bin).transpose());
        let start = since?.map_or(0, |since| axis.bins.partition_point(|&bin| bin < since));
        let end = until?.map_or(axis.len(), |until| axis.bins.partition_point(|&bin| bin <= until));
        if start >= end {
            let span = axis.range_label(0, axis.len() - 1);
            return Err(Error::usage(format!("no snapshot lies between --since and --until. The data covers {span}")));
        }
        Ok(self.first.unwrap_or(start)..=self.last.unwrap_or(end - 1))
    }
}
