//! What the page knows of the open network, and of one that is being loaded.

use std::sync::Arc;

use leptos::prelude::*;

use super::data_source::{DataSource, PASTED};
use crate::io::import::ReadOptions;
use crate::io::permalink::DataLocation;
use crate::network::{Binning, TimeAxis, snapshot_noun, window_name};
use crate::worker::NetworkOverview;

/// The network that is open in the worker.
pub(crate) struct Dataset {
    pub(crate) source: DataSource,
    pub(crate) overview: Arc<NetworkOverview>,
}

impl Dataset {
    pub(crate) fn axis(&self) -> &TimeAxis {
        &self.overview.axis
    }

    /// The binning with its width filled in even if that was guessed, so that it means the same to any later release.
    pub(crate) fn binning(&self) -> Binning {
        Binning { width: Some(self.axis().width), ..self.source.binning }
    }

    pub(crate) fn is_project(&self) -> bool {
        self.overview.report.metadata.is_some() && self.source.files.len() == 1
    }

    /// The names of its files and how each is read, if they are tables on the user's own disk.
    pub(crate) fn own_files(&self) -> Option<Vec<(String, ReadOptions)>> {
        let files: Vec<_> =
            self.source.files.iter().map(|file| file.name()).zip(self.source.readings.iter().cloned()).collect();
        let is_own = matches!(self.source.data.get(), DataLocation::Work(_))
            && self.source.credit.is_none()
            && self.overview.report.metadata.is_none();
        (is_own && files.iter().all(|(name, _)| name != PASTED)).then_some(files)
    }

    /// What one snapshot is called.
    pub(crate) fn unit(&self) -> &'static str {
        snapshot_noun(self.axis(), self.source.unit)
    }

    /// A window as it starts a sentence: `Scenes 4–9`, `1 Oct 2009 08:00–11:00`.
    pub(crate) fn window_name(&self, first: usize, last: usize) -> String {
        window_name(self.axis(), self.source.unit, [first, last])
    }
}

/// Data that the worker is loading.
#[derive(Clone)]
pub(crate) struct PendingLoad {
    pub(crate) source: DataSource,
    pub(crate) reason: LoadReason,
    /// A binning or an edit that was asked for meanwhile. It waits, since interrupting a load needs a new worker.
    pub(crate) next: Option<DataSource>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LoadReason {
    /// Other vertices, so the user's choices are reset.
    NewNetwork,
    /// The same contacts, binned differently. The query stays.
    NewBinning,
    /// Another version of the same network. The choices stay, except for vertices that were removed.
    Edited,
    /// The same network with more files. The choices stay, and so do the results of unchanged windows.
    Extended,
}
