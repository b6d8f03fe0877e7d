//! What the page learns of data that it asked to open.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Setting};
use crate::import::{Binned, Importer, Report, Tally};
use crate::network::{Snapshot, TimeAxis};

/// More bars than this cannot be told apart.
const MOST_BARS: usize = 240;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Overview {
    pub(crate) vertices: usize,
    pub(crate) edges: usize,
    pub(crate) labels: usize,
    pub(crate) groups: usize,
    pub(crate) tally: Tally,
    /// The edges in each snapshot; or with many snapshots, the most in each run of `snapshots_per_bar`.
    pub(crate) activity: Vec<usize>,
    pub(crate) snapshots_per_bar: usize,
    pub(crate) axis: TimeAxis,
    /// With the warnings of the binning added.
    pub(crate) report: Report,
}

impl Overview {
    pub(super) fn new(Binned { network, tally, warnings }: &Binned, importer: &Importer) -> Self {
        let mut report = importer.report().clone();
        report.warnings.extend_from_slice(warnings);
        let snapshots_per_bar = network.snapshots.len().div_ceil(MOST_BARS);
        let bar = |run: &[Snapshot]| run.iter().map(Snapshot::edge_count).max().unwrap_or(0);
        Self {
            vertices: network.vertices().len(),
            edges: network.edge_count(),
            labels: network.annotations.label_count(),
            groups: network.annotations.group_count(),
            tally: *tally,
            activity: network.snapshots.chunks(snapshots_per_bar).map(bar).collect(),
            snapshots_per_bar,
            axis: network.axis.clone(),
            report,
        }
    }
}

/// Why the data did not open. The network that was open still is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Refusal {
    pub(crate) message: String,
    /// What could mend it.
    pub(crate) setting: Option<Setting>,
    /// Which file it is about. `None` if all were read, and could be cut again.
    pub(crate) input: Option<usize>,
    pub(crate) report: Report,
}

impl Refusal {
    pub(super) fn new(error: &Error, importer: &Importer) -> Self {
        Self {
            message: error.to_string(),
            setting: error.setting,
            input: importer.failed_input(),
            report: importer.report().clone(),
        }
    }
}
