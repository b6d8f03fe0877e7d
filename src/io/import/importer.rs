//! The entry point of the import: reads files into one store, and bins that into a network.

use std::io::Read;

use super::binning::{BinnedNetwork, bin_contacts};
use super::decoding::{SeekableInput, UnseekableInput};
use super::formats::read_any_format;
use super::input_part::{InputPart, ReadOutcome, ReadingPass, read_in_passes};
use super::option_checks::check_options;
use super::project::{project_axis, read_project_alone, write_project};
use super::read_options::{ReadOptions, TableContents};
use super::report::Report;
use super::row_times::row_times;
use super::snapshot_files::time_snapshot_files;
use super::store::ImportStore;
use crate::error::Result;
use crate::io::project_file::ProjectMetadata;
use crate::network::{Binning, Clock, Contact, Network, Time, TimeAxis};

/// Reads files of timestamped edges, and bins them into one [`Network`].
///
/// ```
/// use throughline::{Binning, Importer, ReadOptions};
///
/// let mut options = ReadOptions::default();
/// options.columns = Some("2,3,1".parse()?);
/// let mut importer = Importer::default();
/// importer.read("day.txt", "20 a b\n4000 b c\nnoon c a".as_bytes(), &options)?;
/// assert_eq!(importer.report().rejections[0].line, 3);
///
/// let mut binning = Binning::default();
/// binning.width = Some("1h".parse()?);
/// assert_eq!(importer.network(binning)?.snapshots().len(), 2);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Importer {
    pub(super) store: ImportStore,
    /// How many files and sheets have been read as one snapshot each.
    snapshot_files: usize,
}

impl Importer {
    /// Adds the rows of one file: delimited text, JSON, GEXF, GraphML, xlsx, Parquet, a bibliography or a project;
    /// plain, gzip, zip or tar. The format is told from the content. `name` is used in messages, and for the time of a
    /// file that is one snapshot.
    ///
    /// # Errors
    /// If the file cannot be read, is past a limit, or can be read in two ways. The rows before the error stay in
    /// the importer.
    pub fn read(&mut self, name: &str, input: impl Read, options: &ReadOptions) -> Result<()> {
        check_options(options)?;
        self.store.merges_similar |= options.merge_similar;
        let part = InputPart::new(name.to_owned(), 0, options);
        read_any_format(&part, &mut UnseekableInput(input), &mut self.store).map_err(|error| error.at(name))?;
        self.finish(options)
    }

    /// Does what has to wait until all the files at hand have been read.
    fn finish(&mut self, options: &ReadOptions) -> Result<()> {
        self.store.close_events(options.largest_group())?;
        time_snapshot_files(&mut self.store, options, &mut self.snapshot_files)?;
        self.store.extend_drawn_axis();
        self.store.refresh_overall_warnings();
        Ok(())
    }

    /// Adds labels and groups from a table with a row per vertex. Read the edges first: their ids show which
    /// column holds the table's.
    ///
    /// # Errors
    /// As [`read`](Self::read).
    pub fn read_vertices(&mut self, name: &str, input: impl Read, options: &ReadOptions) -> Result<()> {
        self.read(name, input, &ReadOptions { contents: Some(TableContents::Vertices), ..options.clone() })
    }

    /// Reads a file for each of `options`, and tells lists of vertices from lists of edges. `open` gives a file's name
    /// and bytes, and may be called again for a file that can seek. After an error the rest are only previewed.
    pub(crate) fn read_all<'a>(
        &mut self,
        options: &[ReadOptions],
        mut open: impl FnMut(usize) -> Result<(String, Box<dyn SeekableInput + 'a>)>,
    ) -> Result<()> {
        for (index, options) in options.iter().enumerate() {
            check_options(options).inspect_err(|_| self.store.failed_input = Some(index))?;
            self.store.merges_similar |= options.merge_similar;
        }
        let has_other_inputs = options.len() > 1;
        let mut read = |index: usize, pass: ReadingPass, store: &mut ImportStore| {
            let (name, mut input) = open(index)?;
            let pass = if has_other_inputs && input.stream_position().is_ok() { pass } else { ReadingPass::Last };
            let part = InputPart { pass, has_other_inputs, ..InputPart::new(name, index, &options[index]) };
            read_any_format(&part, &mut *input, store).map_err(|error| error.at(&part.name))
        };
        let mut failure = None;
        read_in_passes(options.len(), |index, pass| {
            Ok(read(index, pass, &mut self.store).unwrap_or_else(|error| {
                self.store.failed_input.get_or_insert(index);
                failure.get_or_insert(error);
                ReadOutcome::Read
            }))
        })?;
        failure.map_or(Ok(()), Err)?;
        let of_edges = options.iter().find(|options| options.contents != Some(TableContents::Vertices));
        self.finish(&of_edges.cloned().unwrap_or_default()).inspect_err(|_| self.store.failed_input = Some(0))
    }

    /// As [`read_all`](Self::read_all), for one project file. A build that calls only this omits the other formats.
    pub(crate) fn read_project(&mut self, name: String, input: &mut dyn Read) -> Result<()> {
        let options = ReadOptions::default();
        let part = InputPart::new(name, 0, &options);
        let outcome = read_project_alone(&part, input, &mut self.store).map_err(|error| error.at(&part.name));
        self.store.failed_input = outcome.is_err().then_some(0);
        outcome.map(drop)
    }

    /// All that has been read, as a project file.
    pub(crate) fn project(&self, metadata: &ProjectMetadata) -> Result<Vec<u8>> {
        write_project(&self.store, metadata)
    }

    /// Which file [`read_all`](Self::read_all) failed on.
    pub(crate) fn failed_input(&self) -> Option<usize> {
        self.store.failed_input
    }

    /// What has been read so far, and how.
    pub fn report(&self) -> &Report {
        &self.store.report
    }

    /// The network of all rows read. They can be binned again, differently, without the files.
    ///
    /// # Errors
    /// If no row gave an edge, or the width does not suit the times.
    pub fn network(&self, binning: Binning) -> Result<Network> {
        Ok(self.bin(binning)?.network)
    }

    pub(crate) fn bin(&self, binning: Binning) -> Result<BinnedNetwork> {
        bin_contacts(&self.store, binning)
    }

    /// The axis on which a project's saved positions count. `axis` is the one that `binning` has just given.
    pub(crate) fn project_axis(&self, binning: Binning, axis: &TimeAxis) -> Option<&TimeAxis> {
        project_axis(&self.store, Some((binning, axis)))
    }

    /// When the rows behind each of these contacts hold. `network` must have been binned from this importer.
    pub(crate) fn row_times(&self, network: &Network, contacts: &[Contact]) -> Vec<Vec<[Time; 2]>> {
        row_times(&self.store, network, contacts)
    }

    /// Parses a time that the user gives, spelled as in the files or as an ISO date.
    pub(crate) fn time(&self, text: &str, clock: Clock) -> Result<Time> {
        self.store.timing.time(text, clock)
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
