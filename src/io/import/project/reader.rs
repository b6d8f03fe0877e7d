use std::io::{BufRead, BufReader, Cursor, Read};

use flate2::read::MultiGzDecoder;

use crate::error::{Error, Result};
use crate::io::import::decoding::{Bounded, read_failure, read_head};
use crate::io::import::input_part::{Outcome, Part};
use crate::io::import::limits;
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::store::Store;
use crate::io::import::times::Span;
use crate::io::project_file::{Drawn, Header, VERSION, Versioned, exact_time};
use crate::network::{Clock, Time, TimeAxis};

fn company_refusal() -> Error {
    Error::data(
        "a project file holds a whole network, so other files can only be added to it. Open it first, and no second one",
    )
}

/// Reads a project, compressed or not, without calling on any other format. The small worker has no other.
pub(crate) fn read_project_alone(part: &Part, input: &mut dyn Read, store: &mut Store) -> Result<Outcome> {
    let head = read_head(input, 2)?;
    let is_gzip = head == b"\x1f\x8b";
    let mut whole = Cursor::new(head).chain(input);
    if is_gzip {
        read_project(part, &mut Bounded(MultiGzDecoder::new(whole), &part.allowance), store)
    } else {
        read_project(part, &mut whole, store)
    }
}

pub(crate) fn read_project(part: &Part, input: &mut dyn Read, store: &mut Store) -> Result<Outcome> {
    if store.names.len() > 0 {
        return Err(company_refusal());
    }
    let mut lines = Lines { input: BufReader::with_capacity(1 << 16, input), line: String::new(), number: 0 };
    let Versioned { version } = lines.parse("header", |line| serde_json::from_str(line).ok())?;
    if version > VERSION {
        return Err(Error::data(format!(
            "this project is from a newer Throughline (format {version}; this one reads up to {VERSION}). Update Throughline to open it"
        )));
    }
    let header: Option<Header> = serde_json::from_str(&lines.line).ok();
    let (clock, header) =
        header.and_then(|header| Some((header.clock.clock()?, header))).ok_or_else(|| lines.damaged("header"))?;
    let axis = header.drawn.map(|drawn| axis(&drawn, clock).ok_or_else(|| lines.damaged("header"))).transpose()?;

    limits::NAMES.check(header.vertices)?;
    for place in 0..header.vertices as u32 {
        let (name, label, group): (String, Option<String>, Option<String>) =
            lines.parse("vertex", |line| serde_json::from_str(line).ok())?;
        if name.is_empty() || store.names.place(&name)? != place {
            return Err(lines.damaged("vertex"));
        }
        store.labels.set(place, &label.unwrap_or_default())?;
        store.groups.set(place, &group.unwrap_or_default())?;
    }
    let is_on_axis = |span: &Span| {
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
        store.keep(ends, &spans)?;
    }
    // Reading on to the end is also what checks gzip's checksum.
    if lines.advance()? || header.vertices < 2 {
        return Err(lines.damaged("end"));
    }

    store.timing.restore(clock, header.clock.is_real);
    store.drawn_on = axis;
    if !part.has_company {
        store.report.note(&part.name, "a project file");
    }
    store.report.cover = Some(header.about);
    Ok(Outcome::Read)
}

fn axis(Drawn { width, starts }: &Drawn, clock: Clock) -> Option<TimeAxis> {
    let bins: Vec<_> = starts.iter().map(|start| width.bin(exact_time(start)?, clock).ok()).collect::<Option<_>>()?;
    let axis = TimeAxis { width: *width, clock, bins };
    (axis.bins.is_sorted_by(|earlier, later| earlier < later) && axis.extent().is_some()).then_some(axis)
}

fn row(line: &str, vertices: usize, spans: &mut Vec<Span>) -> Option<[u32; 2]> {
    let mut cells = line.split_ascii_whitespace();
    let mut vertex = || cells.next()?.parse::<u32>().ok().filter(|&place| (place as usize) < vertices);
    let ends = [vertex()?, vertex()?];
    spans.clear();
    for cell in cells {
        let end = |text: &str, open: Time| if text.is_empty() { Some(open) } else { exact_time(text) };
        let span = match cell.split_once("..") {
            None => Span::at(exact_time(cell)?),
            Some((first, last)) => Span { first: end(first, Span::ALWAYS.first)?, last: end(last, Span::ALWAYS.last)? },
        };
        spans.push(Some(span).filter(|span| span.first <= span.last)?);
    }
    (!spans.is_empty() && ends[0] != ends[1]).then_some(ends)
}

struct Lines<'a> {
    input: BufReader<&'a mut dyn Read>,
    line: String,
    number: usize,
}

impl Lines<'_> {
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
