//! From the arguments to a network and a range of its snapshots.

use std::fs::File;
use std::io::{self, Read};
use std::ops::RangeInclusive;
use std::path::Path;

use super::arguments::{Input, Scope};
use super::output::tell;
use crate::error::{Error, Result};
use crate::text::counted;
use crate::{Binning, Importer, Network, ReadOptions, Report};

/// How many rejected rows are listed beside results. `info` lists them all.
const FEW_REJECTIONS: usize = 10;

/// The file's name for messages, and its bytes.
pub(super) fn open(path: &Path) -> Result<(String, Box<dyn Read>)> {
    if path == Path::new("-") {
        return Ok(("standard input".to_owned(), Box::new(io::stdin().lock())));
    }
    let name = path.display().to_string();
    match File::open(path) {
        Ok(file) => Ok((name, Box::new(file))),
        Err(error) => Err(Error::data(format!("the file cannot be opened: {error}. Check its path")).at(name)),
    }
}

impl Input {
    /// Reads the files, and says on standard error what was guessed and left out.
    pub(super) fn load(&self, most_rejections: usize) -> Result<(Network, Report)> {
        let options = ReadOptions {
            columns: self.columns.clone(),
            header: self.header,
            strict: self.strict,
            delimiter: self.delimiter,
        };
        let mut importer = Importer::default();
        for path in &self.files {
            let (name, file) = open(path)?;
            importer.read(&name, file, &options)?;
        }
        let report = importer.report().clone();
        tell_report(&report, most_rejections);

        let network =
            importer.network(Binning { width: self.snapshot, skip_empty: self.skip_empty, directed: self.directed })?;
        if self.snapshot.is_none() {
            let (width, snapshots) = (network.axis.width, counted(network.axis.len(), "snapshot"));
            let unix = if network.axis.is_dated() { ", taking times as Unix seconds" } else { "" };
            tell("note", &format!("snapshot width guessed: {width}{unix}, giving {snapshots}"));
        }
        Ok((network, report))
    }
}

fn tell_report(report: &Report, most_rejections: usize) {
    for note in &report.notes {
        tell("note", note);
    }
    for warning in &report.warnings {
        tell("warning", warning);
    }
    if report.self_loops > 0 {
        tell(
            "note",
            &format!("{} left out: a contact needs two different vertices", counted(report.self_loops, "self-loop")),
        );
    }
    let listed = &report.rejections[..report.rejections.len().min(most_rejections)];
    for rejection in listed {
        tell("warning", &format!("{rejection}; the row is left out"));
    }
    if report.rejected > listed.len() {
        let more = if listed.len() < report.rejections.len() { "; `throughline info` lists more" } else { "" };
        tell("warning", &format!("{} rejected in all{more}", counted(report.rejected, "row")));
    }
}

impl Scope {
    pub(super) fn load(&self) -> Result<(Network, RangeInclusive<usize>)> {
        let (network, _) = self.input.load(FEW_REJECTIONS)?;
        let positions = self.positions(&network)?;
        network.check_positions(&positions)?;
        Ok((network, positions))
    }

    fn positions(&self, network: &Network) -> Result<RangeInclusive<usize>> {
        let axis = &network.axis;
        let [since, until] = [self.since, self.until].map(|time| time.map(|time| axis.width.bin(time)).transpose());
        let start = since?.map_or(0, |since| axis.bins.partition_point(|&bin| bin < since));
        let end = until?.map_or(axis.len(), |until| axis.bins.partition_point(|&bin| bin <= until));
        if start >= end {
            let span = axis.range_label(0, axis.len() - 1);
            return Err(Error::usage(format!("no snapshot lies between --since and --until. The data covers {span}")));
        }
        Ok(self.first.unwrap_or(start)..=self.last.unwrap_or(end - 1))
    }
}
