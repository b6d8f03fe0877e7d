use std::io::Read;

use super::contacts::ContactLog;
use super::look_alikes::look_alike_warning;
use super::{Binning, ReadOptions, Report, binning, delimited, unpack};
use crate::error::{Error, Result, Setting};
use crate::network::Network;
use crate::text::counted;

/// Reads files of timestamped edges, and cuts them into one [`Network`].
///
/// ```
/// use throughline::{Binning, Importer, ReadOptions};
///
/// let mut options = ReadOptions::default();
/// options.columns = Some("2,3,1".parse()?);
/// let mut importer = Importer::default();
/// importer.read("day.txt", "20 a b\n4000 b c\nnoon c d".as_bytes(), &options)?;
/// assert_eq!(importer.report().rejections[0].line, 3);
///
/// let mut binning = Binning::default();
/// binning.width = Some("1h".parse()?);
/// assert_eq!(importer.network(binning)?.snapshots().len(), 2);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Importer {
    log: ContactLog,
    report: Report,
}

impl Importer {
    /// Adds the rows of one file of delimited text, plain or gzip. `name` is used in messages only.
    ///
    /// # Errors
    /// If the file cannot be read, or its columns are unclear. The rows before the error stay in the importer.
    pub fn read(&mut self, name: &str, input: impl Read, options: &ReadOptions) -> Result<()> {
        unpack::text(input)
            .and_then(|mut text| delimited::read(name, &mut text, options, &mut self.log, &mut self.report))
            .map_err(|error| error.at(name))?;
        self.report.warnings = look_alike_warning(&self.log).into_iter().collect();
        Ok(())
    }

    /// What has been read so far, and how.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The network of all rows read. It can be cut again, differently, without the files.
    ///
    /// # Errors
    /// If no row gave a contact, or the width does not suit the times.
    pub fn network(&self, binning: Binning) -> Result<Network> {
        binning::network(&self.log, binning).unwrap_or_else(|| Err(self.no_contact()))
    }

    fn no_contact(&self) -> Error {
        let Report { rejected, self_loops, rejections, .. } = &self.report;
        let example = rejections.first().map(|first| format!(" The first rejected is {first}.")).unwrap_or_default();
        Error::data(format!(
            "no row gave a contact: {} rejected, {}.{example} Each row needs two different vertices and a numeric time",
            counted(*rejected, "row"),
            counted(*self_loops, "self-loop"),
        ))
        .mended_by(Setting::Columns)
    }
}

impl Network {
    /// Reads one file with every setting detected. For anything more, use an [`Importer`].
    ///
    /// # Errors
    /// As [`Importer::read`] and [`Importer::network`]; and on any bad row, since no report is returned.
    pub fn read(input: impl Read) -> Result<Self> {
        let mut importer = Importer::default();
        importer.read("input", input, &ReadOptions { strict: true, ..ReadOptions::default() })?;
        importer.network(Binning::default())
    }
}
