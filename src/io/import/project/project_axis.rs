//! The time axis that a project had when it was saved. The snapshot positions in its settings refer to that axis.

use crate::io::import::binning::bin_contacts;
use crate::io::import::store::ImportStore;
use crate::io::permalink::Permalink;
use crate::network::{Binning, TimeAxis};

/// Returns `None` unless the store has a project that saved a position.
///
/// The axis is worked out once, so the first call must come before any other file's contacts are added. `known` spares
/// that work if the caller has just binned the store with the project's saved binning.
pub(crate) fn project_axis<'a>(store: &'a ImportStore, known: Option<(Binning, &TimeAxis)>) -> Option<&'a TimeAxis> {
    let metadata = store.report.metadata.as_ref()?;
    let work_out = || {
        let Permalink { binning, choices, .. } = metadata.saved_settings().ok()??;
        choices.filter(|choices| choices.community.window.is_some() || choices.paths.span.is_some())?;
        match (binning.unwrap_or_default(), known) {
            (saved, Some((binning, axis))) if binning == saved => Some(axis.clone()),
            (saved, _) => Some(bin_contacts(store, saved).ok()?.network.axis),
        }
    };
    store.project_axis.get_or_init(work_out).as_ref()
}
