//! From the arguments to a network and a range of its snapshots.

use std::fs::File;
use std::io;
use std::ops::RangeInclusive;
use std::path::Path;

use super::arguments::ScopeFlags;
use super::input_flags::InputFlags;
use super::output::print_message;
use crate::error::{Error, Result};
use crate::io::import::{BinnedNetwork, Importer, Report, SeekableInput, UnseekableInput};
use crate::io::permalink::{Permalink, UserChoices};
use crate::network::Network;
use crate::paths::Alpha;
use crate::text::counted;

/// How many rejected rows are listed beside results. `info` lists them all.
pub(super) const FEW_REJECTIONS: usize = 10;

/// The file's name for messages, and its bytes.
pub(super) fn open(path: &Path) -> Result<(String, Box<dyn SeekableInput>)> {
    if path == Path::new("-") {
        return Ok(("standard input".to_owned(), Box::new(UnseekableInput(io::stdin()))));
    }
    let name = path.display().to_string();
    match File::open(path) {
        Ok(file) => Ok((name, Box::new(file))),
        Err(error) => Err(Error::data(format!("the file cannot be opened: {error}. Check its path")).at(name)),
    }
}

impl InputFlags {
    /// Reads the files, and says on standard error what was guessed and left out. A project brings its question.
    pub(super) fn load(&self, most_rejections: usize) -> Result<(BinnedNetwork, Importer, Option<UserChoices>)> {
        let paths: Vec<_> = self.files.iter().chain(&self.vertices).collect();
        let mut importer = Importer::default();
        importer.read_all(&self.options(), |index| open(paths[index]))?;
        tell_report(importer.report(), most_rejections);

        let settings = importer.report().metadata.as_ref().and_then(|metadata| metadata.settings.as_deref());
        let saved = settings
            .map(str::parse::<Permalink>)
            .transpose()
            .map_err(|error| error.at("the project's settings"))?
            .unwrap_or_default();
        let binning = self.binning(saved.binning.unwrap_or_default());
        let binned = importer.bin(binning)?;
        binned.warnings.iter().for_each(|warning| print_message("warning", warning));
        if let Some(guess) = binned.network.axis.width_guess().filter(|_| binning.width.is_none()) {
            print_message("note", &format!("{guess}, giving {}", counted(binned.network.axis.len(), "snapshot")));
        }
        Ok((binned, importer, saved.question))
    }
}

fn tell_report(report: &Report, most_rejections: usize) {
    for note in &report.notes {
        print_message("note", note);
    }
    for warning in &report.warnings {
        print_message("warning", warning);
    }
    if report.self_loops > 0 {
        print_message(
            "note",
            &format!("{} left out: a contact needs two different vertices", counted(report.self_loops, "self-loop")),
        );
    }
    let listed = &report.rejections[..report.rejections.len().min(most_rejections)];
    for rejection in listed {
        print_message("warning", &format!("{rejection}; the row is left out"));
    }
    if report.rejected > listed.len() {
        let more = if listed.len() < report.rejections.len() { "; `throughline info` lists more" } else { "" };
        print_message("warning", &format!("{} rejected in all{more}", counted(report.rejected, "row")));
    }
}

/// What a command is about.
pub(super) struct LoadedInput {
    pub(super) network: Network,
    pub(super) positions: RangeInclusive<usize>,
    pub(super) alpha: Alpha,
    /// A project file's question.
    pub(super) saved: Option<UserChoices>,
}

impl ScopeFlags {
    /// `saved_span` picks the snapshots from a project's question, for when no flag does.
    pub(super) fn load(&self, saved_span: impl Fn(&UserChoices) -> Option<[usize; 2]>) -> Result<LoadedInput> {
        let (BinnedNetwork { network, .. }, importer, saved) = self.input.load(FEW_REJECTIONS)?;
        // A position means another time on another axis.
        let is_as_saved = !self.input.cuts_anew()
            && self.first.or(self.last).is_none()
            && self.since.as_ref().or(self.until.as_ref()).is_none();
        let positions = match saved.as_ref().filter(|_| is_as_saved).and_then(saved_span) {
            Some([first, last]) => first..=last,
            None => self.positions(&network, &importer)?,
        };
        network.check_positions(&positions)?;
        let alpha = self.alpha.or(saved.as_ref().map(|saved| saved.settings.alpha)).unwrap_or_default();
        Ok(LoadedInput { network, positions, alpha, saved })
    }

    fn positions(&self, network: &Network, importer: &Importer) -> Result<RangeInclusive<usize>> {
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
