//! Writes a project file, from the import store or from a drawing.

use std::io::{self, BufWriter, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::error::{Error, Result};
use crate::io::import::store::{ContactEnds, ImportStore};
use crate::io::import::times::TimeSpan;
use crate::io::project_file::{
    DrawnTimeAxis, FORMAT, MUTUAL_MARK, ProjectHeader, ProjectMetadata, StoredClock, VERSION,
};
use crate::network::{Clock, EditableNetwork, TimeAxis};

/// Above this many rows, fast compression is used, since the best would keep the worker busy for minutes.
const MOST_ROWS_PACKED_HARD: usize = 200_000;

fn header(
    metadata: &ProjectMetadata,
    (clock, is_real): (Clock, bool),
    axis: Option<&TimeAxis>,
    [vertices, rows]: [usize; 2],
) -> ProjectHeader {
    let starts =
        |axis: &TimeAxis| (0..axis.len()).filter_map(|position| Some(axis.start(position)?.to_string())).collect();
    // A guess is made again from the same times, but a drawing's times may change.
    let word = clock.word.filter(|word| !word.is_guessed || axis.is_some() && !is_real);
    let unit = metadata.unit.clone().or(word.map(|word| word.name().to_owned()));
    ProjectHeader {
        format: FORMAT.to_owned(),
        version: if clock.zone.is_some() { VERSION } else { 1 },
        about: ProjectMetadata { unit, ..metadata.clone() }.into(),
        clock: StoredClock::new(clock, is_real),
        drawn: axis.map(|axis| DrawnTimeAxis { width: axis.width, starts: starts(axis) }),
        vertices,
        rows,
    }
}

fn json_line(out: &mut dyn Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// Returns everything in the store as a compressed project file.
pub(crate) fn write_project(store: &ImportStore, metadata: &ProjectMetadata) -> Result<Vec<u8>> {
    let log = &store.contacts;
    let rows = log.instants().map(|(_, rows)| rows.len()).sum::<usize>() + log.rows_with_spells();
    let (clock, axis) = (store.timing.clock(log.extent())?, store.drawn_axis.as_ref());
    let write_all = |out: &mut dyn Write| {
        let header = header(metadata, clock, axis, [store.names.len(), rows]);
        json_line(out, &ProjectHeader { version: if log.has_mutual() { VERSION } else { header.version }, ..header })?;
        for (index, name) in (0..).zip(store.names.iter()) {
            let [label, group] =
                [&store.labels, &store.groups].map(|texts| texts.of(index).map(|text| texts.texts.get(text)));
            json_line(out, &(name, label, group))?;
        }
        for (time, rows) in log.instants() {
            let time = time.to_string();
            rows.iter().try_for_each(|&ends| write_row_start(out, ends, &time).and_then(|()| writeln!(out)))?;
        }
        let mut spells = log.spells().peekable();
        while let Some(first) = spells.next() {
            write_row_start(out, first.ends, &span_text(first.span))?;
            while let Some(next) = spells.next_if(|next| next.row == first.row) {
                write!(out, " {}", span_text(next.span))?;
            }
            writeln!(out)?;
        }
        Ok(())
    };
    compressed(if rows > MOST_ROWS_PACKED_HARD { Compression::fast() } else { Compression::best() }, write_all)
}

fn write_row_start(out: &mut dyn Write, ends: ContactEnds, time: &str) -> io::Result<()> {
    let ([from, to], mark) = (ends.vertices(), if ends.is_mutual() { MUTUAL_MARK } else { "" });
    write!(out, "{mark}{from} {to} {time}")
}

fn span_text(span: TimeSpan) -> String {
    let end = |time, open| if time == open { String::new() } else { format!("{time}") };
    match span {
        TimeSpan { first, last } if first == last => first.to_string(),
        TimeSpan { first, last } => {
            format!("{}..{}", end(first, TimeSpan::ALWAYS.first), end(last, TimeSpan::ALWAYS.last))
        }
    }
}

fn compressed(level: Compression, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Vec<u8>> {
    let mut out = BufWriter::new(GzEncoder::new(Vec::new(), level));
    (write(&mut out).and_then(|()| out.into_inner()?.finish()))
        .map_err(|error| Error::data(format!("the project could not be written: {error}. Try again")))
}

pub(crate) fn gzipped(bytes: &[u8]) -> Result<Vec<u8>> {
    compressed(Compression::best(), |out| out.write_all(bytes))
}

/// A drawing as a project, which is how it reaches the worker, the browser's storage and a link.
pub(crate) fn drawing_as_project(drawing: &EditableNetwork, metadata: &ProjectMetadata) -> Vec<u8> {
    let (axis, mut text) = (&drawing.axis, Vec::new());
    let header =
        header(metadata, (axis.clock, axis.is_dated()), Some(axis), [drawing.vertices.len(), drawing.contacts.len()]);
    let mut write_all = || -> io::Result<()> {
        json_line(&mut text, &header)?;
        for vertex in &drawing.vertices {
            json_line(
                &mut text,
                &(&vertex.id, Some(&vertex.title).filter(|&title| *title != vertex.id), &vertex.group),
            )?;
        }
        let timed = drawing.contacts.iter().filter_map(|&[snapshot, from, to]| Some((from, to, axis.start(snapshot)?)));
        timed.into_iter().try_for_each(|(from, to, time)| writeln!(text, "{from} {to} {time}"))
    };
    // Writing to memory cannot fail, and the reader would refuse an incomplete file anyway.
    write_all().ok();
    text
}
