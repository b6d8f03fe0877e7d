//! Importing a stream's first lines as a file, to learn how its rows are to be read.

use super::record_splitter::{RecordSplitter, is_document};
use crate::error::{Error, Result, SettingHint};
use crate::io::import::importer::Importer;
use crate::io::import::read_options::{ReadOptions, RowMeaning, TimeSource};
use crate::io::import::store::ImportStore;
use crate::io::import::table::{ContactReader, Record, RowContent};
use crate::io::import::times::from_digits;
use crate::network::{Binning, Clock, Time, TimeKind};

/// What the first lines have shown.
pub(crate) struct StreamLayout {
    pub(crate) clock: Clock,
    /// Whether the times are known to be dates, times of day or Unix times.
    pub(crate) is_real: bool,
    /// A time of the first rows that is no stray.
    pub(crate) usual_time: Time,
    /// How the first lines were read.
    pub(crate) notes: Vec<String>,
    /// The names in the header of delimited text, or none.
    pub(super) header: Vec<String>,
    pub(super) last_title: usize,
    /// In a bipartite network, what the names of each end start with.
    pub(super) prefixes: Vec<String>,
}

/// The layout, a splitter that has seen the head and holds none of it, and the reader of a row.
type HeadImport = (StreamLayout, RecordSplitter, ContactReader);

/// A few rows are no basis for a guess, so whatever the header leaves open must be in the options.
pub(super) fn import_head(name: &str, head: &str, options: &ReadOptions) -> Result<HeadImport> {
    if is_document(head) {
        return Err(not_by_line_error(name));
    }
    check_needs_no_whole_file(options)?;
    let (mut store, mut splitter, mut reader) = import_as_file(name, head, options)?;
    let records = splitter.split_all(head);
    // A stray time must not decide what the times count.
    if let Some(stray) = line_of_odd_magnitude(&records, reader.clone()) {
        let others: String = (1..)
            .zip(head.lines())
            .flat_map(|(number, line)| [if number == stray { "" } else { line }, "\n"])
            .collect();
        if let Ok(import) = import_as_file(name, &others, options) {
            (store, splitter, reader) = import;
            splitter.split_all(&others);
        }
    }
    let extent = store.contacts.extent();
    let (clock, is_real) = store.timing.clock(extent)?;
    check_leaves_no_doubt(&reader, clock, extent[0], options).map_err(|error| error.at(name))?;
    let header = records.iter().find(|record| reader.is_header(record) && !splitter.is_json());
    let layout = StreamLayout {
        clock,
        is_real,
        usual_time: extent[0],
        header: header.map_or_else(Vec::new, |header| header.cells.iter().map(str::to_owned).collect()),
        last_title: store.report.previews[0].skipped_lines,
        notes: store.report.notes,
        prefixes: store.prefixes,
    };
    Ok((layout, splitter, reader))
}

fn not_by_line_error(name: &str) -> Error {
    Error::data("a stream must be delimited text, such as CSV, or JSON Lines. Convert it on its way in").at(name)
}

/// The store has exactly one preview.
fn import_as_file(
    name: &str,
    head: &str,
    options: &ReadOptions,
) -> Result<(ImportStore, RecordSplitter, ContactReader)> {
    let mut importer = Importer::default();
    importer.read(name, head.as_bytes(), &ReadOptions { strict: false, ..options.clone() })?;
    if importer.store.contacts.is_empty() {
        importer.bin(Binning::default())?;
    }
    let mut store = importer.store;
    let (Some(reader), [preview]) = (store.last_reader.take(), &store.report.previews[..]) else {
        return Err(not_by_line_error(name));
    };
    let splitter = RecordSplitter::new(&preview.format, head).ok_or_else(|| not_by_line_error(name))?;
    Ok((store, splitter, reader))
}

/// The line of the one row whose time is over twice the size of all others, or under half, as a time in another unit is.
fn line_of_odd_magnitude(records: &[Record], mut reader: ContactReader) -> Option<usize> {
    let size_and_line = |record: &Record| {
        reader.contact(record).ok().filter(|content| !matches!(content, RowContent::Filtered))?;
        Some((reader.spans.first()?.first.0.unsigned_abs(), record.line))
    };
    let mut rows: Vec<_> = records.iter().filter_map(size_and_line).collect();
    rows.sort_unstable();
    let sizes = rows
        .get(rows.len() / 2)
        .filter(|_| rows.len() > 2)
        .map(|&(median, _)| median / 2..=median.saturating_mul(2))?;
    match rows.iter().filter(|(size, _)| !sizes.contains(size)).collect::<Vec<_>>()[..] {
        [&(_, line)] => Some(line),
        _ => None,
    }
}

fn check_needs_no_whole_file(options: &ReadOptions) -> Result<()> {
    if options.event.is_some()
        || options.row_meaning == Some(RowMeaning::Member)
        || options.time_from == Some(TimeSource::File)
        || options.merge_similar
    {
        return Err(Error::usage(
            "events, times from files and merged names need the whole file. Leave them out, or do not follow it",
        ));
    }
    Ok(())
}

fn check_leaves_no_doubt(reader: &ContactReader, clock: Clock, time: Time, options: &ReadOptions) -> Result<()> {
    let digits = time.to_string();
    let could_be_date = clock.kind == TimeKind::Number
        && matches!(digits.get(..2), Some("19" | "20"))
        && from_digits(&digits).is_some();
    let doubts = [
        (
            clock.kind == TimeKind::Absent || !options.chooses_vertices() && !reader.is_named,
            "which columns to read",
            SettingHint::Columns,
        ),
        (
            options.date_order.is_none() && reader.times.style.order.is_some(),
            "the order of a date's numbers",
            SettingHint::DateOrderWithYear,
        ),
        (
            options.time_unit.is_none() && could_be_date,
            "whether its times are numbers or the digits of dates",
            SettingHint::TimeUnit,
        ),
    ];
    doubts.into_iter().find(|(is_open, ..)| *is_open).map_or(Ok(()), |(_, what, setting)| {
        Err(Error::usage(format!("a stream's first rows cannot show {what}. Say which")).with_hint(setting))
    })
}
