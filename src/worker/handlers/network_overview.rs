//! The response to opening data: a summary of the network, or the reason why it did not open.

use serde::{Deserialize, Serialize};

use super::result_cache::fingerprints;
use super::suggested_query::SuggestedQuery;
use crate::error::{Error, SettingHint};
use crate::io::import::{BinnedNetwork, Importer, Report, RowCounts};
use crate::network::{Binning, EditableNetwork, Snapshot, TimeAxis};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct NetworkOverview {
    pub(crate) vertices: usize,
    pub(crate) edges: usize,
    pub(crate) labels: usize,
    pub(crate) groups: usize,
    pub(crate) tally: RowCounts,
    /// The edges in each snapshot.
    pub(crate) activity: Vec<usize>,
    pub(crate) fingerprints: Vec<u64>,
    pub(crate) suggestion: SuggestedQuery,
    pub(crate) axis: TimeAxis,
    /// The axis on which a project file's saved positions count, if that is another.
    pub(crate) project_axis: Option<TimeAxis>,
    /// The network itself, if it is small enough to edit.
    pub(crate) drawing: Option<EditableNetwork>,
    /// The importer's report, with the warnings of the binning added.
    pub(crate) report: Report,
}

impl NetworkOverview {
    pub(crate) fn new(
        BinnedNetwork { network, tally, warnings }: &BinnedNetwork,
        binning: Binning,
        importer: &Importer,
        suggestion: SuggestedQuery,
    ) -> Self {
        let mut report = importer.report().clone();
        report.warnings.extend_from_slice(warnings);
        Self {
            vertices: network.vertices().len(),
            edges: network.edge_count(),
            labels: network.labels_and_groups.label_count(),
            groups: network.labels_and_groups.group_count(),
            tally: *tally,
            activity: network.snapshots.iter().map(Snapshot::edge_count).collect(),
            fingerprints: fingerprints(network),
            suggestion,
            axis: network.axis.clone(),
            project_axis: importer.project_axis(binning, &network.axis).filter(|&axis| *axis != network.axis).cloned(),
            drawing: EditableNetwork::from_network(network),
            report,
        }
    }
}

/// Why the data did not open. Any network that was open stays open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ImportFailure {
    pub(crate) message: String,
    /// The setting that could fix it.
    pub(crate) setting: Option<SettingHint>,
    /// The index of the file at fault. It is `None` if all files were read, so that another binning can be tried.
    pub(crate) input: Option<usize>,
    pub(crate) report: Box<Report>,
    /// Whether the first guess at the columns would have opened, had it not been doubted.
    pub(crate) is_about_guess: bool,
}

impl ImportFailure {
    pub(crate) fn new(error: &Error, importer: &Importer) -> Self {
        Self {
            message: error.to_string(),
            setting: error.setting_hint(),
            input: importer.failed_input(),
            is_about_guess: importer.report().has_doubted_guess,
            report: Box::new(importer.report().clone()),
        }
    }
}
