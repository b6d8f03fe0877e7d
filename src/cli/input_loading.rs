//! Loading the input that the flags name: the network, the snapshots to search, and a project file's saved choices.

use std::fs::File;
use std::io;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::path::Path;

use super::flags::{InputFlags, ScopeFlags};
use super::import_report::{print_report, with_readings};
use super::stderr_messages::print_message;
use crate::error::{Error, Result};
use crate::io::import::{BinnedNetwork, Importer, SeekableInput, UnseekableInput};
use crate::io::permalink::{Permalink, UserChoices};
use crate::io::project_file::ProjectMetadata;
use crate::network::{Network, TimeAxis};
use crate::paths::SnapshotScale;
use crate::text::counted;
use crate::tracking::TrackSettings;

pub(crate) struct LoadedInput {
    pub(crate) network: Network,
    pub(crate) positions: RangeInclusive<usize>,
    /// The user's choices that were saved in the project file, if the input is one.
    pub(crate) saved: Option<UserChoices>,
    pub(crate) scale: SnapshotScale,
}

/// Reads the files, and chooses the snapshots to search. If no flag chooses them, `saved_span` takes them from a
/// project's saved choices, given the number of snapshots that the project has.
pub(crate) fn load_input(
    scope: &ScopeFlags,
    saved_span: fn(&UserChoices, usize) -> Option<[usize; 2]>,
) -> Result<LoadedInput> {
    let (BinnedNetwork { network, .. }, importer, settings) = read_files(&scope.input)?;
    let (axis, saved_binning) = (&network.axis, settings.binning.unwrap_or_default());
    let saved =
        settings.choices.as_ref().filter(|saved| !scope.chooses_snapshots() && saved_span(saved, axis.len()).is_some());
    let mut positions = None;
    if let Some(saved) = saved {
        let binning = scope.input.binning(saved_binning);
        let is_binned_alike = |project_axis: &&TimeAxis| {
            project_axis.width == axis.width && binning.skip_empty == saved_binning.skip_empty || *project_axis == axis
        };
        let project_axis = importer.project_axis(binning, axis).filter(is_binned_alike);
        match project_axis.and_then(|project_axis| Some((saved_span(saved, project_axis.len())?, project_axis))) {
            Some((span, project_axis)) => positions = Some(same_time_as_saved(span, project_axis, axis)?),
            None => print_message(
                "note",
                "these are not the snapshots that the project was saved with, so all are searched and not just its window. Choose one with --since and --until",
            ),
        }
    }
    let positions = positions.map_or_else(|| scope.positions(&network, &importer), Ok)?;
    network.check_positions(&positions)?;
    let scale = SnapshotScale {
        width: axis.width,
        clock: Some(axis.clock),
        skips_empty: scope.input.binning(saved_binning).skip_empty,
    };
    Ok(LoadedInput { network, positions, saved: settings.choices, scale })
}

/// The positions on `axis` that cover the same time as `span`. A project's positions refer to its own time axis, which
/// an added file or a flag may have shifted.
fn same_time_as_saved(span: [usize; 2], project_axis: &TimeAxis, axis: &TimeAxis) -> Result<RangeInclusive<usize>> {
    if project_axis == axis {
        return Ok(span[0]..=span[1]);
    }
    let time = project_axis.range_label(span[0], span[1]);
    let Some([first, last]) = project_axis.translate(span, axis) else {
        return Err(Error::usage(format!(
            "no snapshot is left in the window that the project was saved with, {time}. Choose another with --since and --until"
        )));
    };
    if [first, last] != span {
        print_message("note", &format!("the project's window, {time}, is now at positions {first} to {last}"));
    }
    Ok(first..=last)
}

/// The settings that flags override: a project's, or else the defaults.
pub(crate) fn base_settings(saved: Option<&UserChoices>) -> TrackSettings {
    saved.map_or(TrackSettings::new(NonZeroUsize::MIN), UserChoices::settings_in_force)
}

/// A window has no default, so it must come from the flag or from a project.
pub(crate) fn known_window(flag: Option<NonZeroUsize>, saved: Option<&UserChoices>) -> Option<NonZeroUsize> {
    flag.or(saved.map(|saved| saved.query.settings.window))
}

/// The file's name for messages, and its bytes.
pub(super) fn open_file(path: &Path) -> Result<(String, Box<dyn SeekableInput>)> {
    if path == Path::new("-") {
        return Ok(("standard input".to_owned(), Box::new(UnseekableInput(io::stdin()))));
    }
    let name = path.display().to_string();
    match File::open(path) {
        Ok(file) => Ok((name, Box::new(file))),
        Err(error) => Err(Error::data(format!("the file cannot be opened: {error}. Check its path")).at(name)),
    }
}

/// Reads the files, and says on standard error what was guessed and left out. A project also brings its settings.
pub(crate) fn read_files(input: &InputFlags) -> Result<(BinnedNetwork, Importer, Permalink)> {
    let paths: Vec<_> = input.files.iter().chain(&input.vertices).collect();
    let mut importer = Importer::default();
    importer
        .read_all(&input.options(), |index| open_file(paths[index]))
        .map_err(|error| with_readings(error, importer.report()))?;
    print_report(importer.report(), input.list_rejected);

    let saved =
        importer.report().metadata.as_ref().map_or(Ok(None), ProjectMetadata::saved_settings)?.unwrap_or_default();
    let binning = input.binning(saved.binning.unwrap_or_default());
    let binned = importer.bin(binning)?;
    binned.warnings.iter().for_each(|warning| print_message("warning", warning));
    if let Some(guess) = binned.network.axis.guessed_width_note().filter(|_| binning.width.is_none()) {
        print_message("note", &format!("{guess}, giving {}", counted(binned.network.axis.len(), "snapshot")));
    }
    Ok((binned, importer, saved))
}
