//! Reads a project file into the import store, and refuses one that is damaged or from a newer version.

use std::io::{BufRead, BufReader, Cursor, Read};

use flate2::read::MultiGzDecoder;

use super::project_axis::project_axis;
use crate::error::{Error, Result};
use crate::io::import::decoding::{SizeLimitedReader, read_failure, read_head};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::store::{ContactEnds, ImportStore};
use crate::io::import::times::TimeSpan;
use crate::io::project_file::{
    DrawnTimeAxis, HeaderVersion, MUTUAL_MARK, ProjectHeader, ProjectMetadata, VERSION, exact_time,
};
use crate::network::{Clock, Time, TimeAxis, TimeKind, TimeWord};

fn not_first_error() -> Error {
    Error::data(
        "a project file holds a whole network, so other files can only be added to it. Open it first, and no second one",
    )
}

/// Reads a project, compressed or not, without using any other format's reader, since the small worker has none.
pub(crate) fn read_project_alone(
    part: &InputPart,
    input: &mut dyn Read,
    store: &mut ImportStore,
) -> Result<ReadOutcome> {
    let head = read_head(input, 2)?;
    let is_gzip = head == b"\x1f\x8b";
    let mut whole = Cursor::new(head).chain(input);
    if is_gzip {
        read_project(part, &mut SizeLimitedReader(MultiGzDecoder::new(whole), &part.allowance), store)
    } else {
        read_project(part, &mut whole, store)
    }
}

pub(crate) fn read_project(part: &InputPart, input: &mut dyn Read, store: &mut ImportStore) -> Result<ReadOutcome> {
    if store.names.len() > 0 {
        return Err(not_first_error());
    }
    let mut lines =
        ProjectLineReader { input: BufReader::with_capacity(1 << 16, input), line: String::new(), number: 0 };
    let HeaderVersion { version } = lines.parse("header", |line| serde_json::from_str(line).ok())?;
    if version > VERSION {
        return Err(Error::data(format!(
            "this project is from a newer Throughline (format {version}; this one reads up to {VERSION}). Update Throughline to open it"
        )));
    }
    let header: Option<ProjectHeader> = serde_json::from_str(&lines.line).ok();
    let (clock, header) =
        header.and_then(|header| Some((header.clock.clock()?, header))).ok_or_else(|| lines.damaged("header"))?;
    let metadata = ProjectMetadata::from(header.about);
    let word = metadata.unit.as_deref().and_then(TimeWord::named);
    let clock = Clock { word: word.filter(|_| clock.kind == TimeKind::Number && !header.clock.is_real), ..clock };
    let axis = header.drawn.map(|drawn| axis(&drawn, clock).ok_or_else(|| lines.damaged("header"))).transpose()?;

    limits::NAMES.check(header.vertices)?;
    for index in 0..header.vertices as u32 {
        let (name, label, group): (String, Option<String>, Option<String>) =
            lines.parse("vertex", |line| serde_json::from_str(line).ok())?;
        if name.is_empty() || store.names.intern(&name)? != index {
            return Err(lines.damaged("vertex"));
        }
        store.labels.set(index, &label.unwrap_or_default())?;
        store.groups.set(index, &group.unwrap_or_default())?;
    }
    let is_on_axis = |span: &TimeSpan| {
        axis.as_ref().is_none_or(|axis| {
            let has = |time| axis.width.bin(time, clock).is_ok_and(|bin| axis.bins.binary_search(&bin).is_ok());
            let has_no_gap = axis.bins[axis.len() - 1] - axis.bins[0] < axis.len() as i128;
            span.closed_ends().all(has) && (span.first == span.last || has_no_gap)
        })
    };
    let mut spans = Vec::new();
    for _ in 0..header.rows {
        let ends = lines
            .parse("contact", |line| row(line, header.vertices, &mut spans).filter(|_| spans.iter().all(is_on_axis)))?;
        store.add_row(ends, &spans)?;
    }
    // Reading on to the end is also what checks gzip's checksum.
    if lines.advance()? || header.vertices < 2 {
        return Err(lines.damaged("end"));
    }

    store.timing.restore(clock, header.clock.is_real);
    store.timing.word = word;
    store.drawn_axis = axis;
    if !part.has_other_inputs {
        store.report.note(&part.name, "a project file");
    }
    store.report.metadata = Some(metadata);
    if part.has_other_inputs {
        // The other files may shift the axis, so it is worked out before they are read.
        project_axis(store, None);
    }
    Ok(ReadOutcome::Read)
}

fn axis(DrawnTimeAxis { width, starts }: &DrawnTimeAxis, clock: Clock) -> Option<TimeAxis> {
    let bins: Vec<_> = starts.iter().map(|start| width.bin(exact_time(start)?, clock).ok()).collect::<Option<_>>()?;
    let axis = TimeAxis { width: *width, clock, bins };
    (axis.bins.is_sorted_by(|earlier, later| earlier < later) && axis.extent().is_some()).then_some(axis)
}

fn row(line: &str, vertices: usize, spans: &mut Vec<TimeSpan>) -> Option<ContactEnds> {
    let mutual = line.strip_prefix(MUTUAL_MARK);
    let mut cells = mutual.unwrap_or(line).split_ascii_whitespace();
    let mut vertex = || cells.next()?.parse::<u32>().ok().filter(|&index| (index as usize) < vertices);
    let ends = [vertex()?, vertex()?];
    spans.clear();
    for cell in cells {
        let end = |text: &str, open: Time| if text.is_empty() { Some(open) } else { exact_time(text) };
        let span = match cell.split_once("..") {
            None => TimeSpan::at(exact_time(cell)?),
            Some((first, last)) => {
                TimeSpan { first: end(first, TimeSpan::ALWAYS.first)?, last: end(last, TimeSpan::ALWAYS.last)? }
            }
        };
        spans.push(Some(span).filter(|span| span.first <= span.last)?);
    }
    (!spans.is_empty() && ends[0] != ends[1]).then(|| ContactEnds::new(ends, mutual.is_some()))
}

struct ProjectLineReader<'a> {
    input: BufReader<&'a mut dyn Read>,
    line: String,
    number: usize,
}

impl ProjectLineReader<'_> {
    /// Returns false at the end.
    fn advance(&mut self) -> Result<bool> {
        self.line.clear();
        self.number += 1;
        // JSON may spell each byte of the longest name as six.
        let length = self.input.by_ref().take(20 * LONGEST_LINE as u64).read_line(&mut self.line);
        Ok(length.map_err(|error| read_failure(&error))? > 0)
    }

    fn parse<T>(&mut self, what: &str, parse: impl FnOnce(&str) -> Option<T>) -> Result<T> {
        self.advance()?;
        let line = self.line.strip_suffix('\n').ok_or_else(|| self.damaged("cut"))?;
        parse(line).ok_or_else(|| self.damaged(what))
    }

    fn damaged(&self, what: &str) -> Error {
        let fault = match what {
            "cut" => "it is cut short".to_owned(),
            "end" => "it does not end where its header says".to_owned(),
            _ => format!("this is no {what}"),
        };
        Error::data(format!("the project is damaged at line {}: {fault}. Download or save it again", self.number))
    }
}
