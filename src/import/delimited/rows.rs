//! The pass over a whole file, which accounts for every row.

use std::io::{BufReader, Read};

use super::cells::BadQuote;
use super::layout::Layout;
use super::lines::LONGEST_LINE;
use super::records::{Record, Records};
use crate::error::{Error, Result};
use crate::import::contacts::ContactLog;
use crate::import::unpack::read_head;
use crate::import::{ReadOptions, Rejection, Report};
use crate::network::Time;
use crate::text::{counted, quoted};

const HEAD_BYTES: usize = 2 * LONGEST_LINE;

pub(in crate::import) fn read(
    name: &str,
    text: &mut dyn Read,
    options: &ReadOptions,
    log: &mut ContactLog,
    report: &mut Report,
) -> Result<()> {
    let head = read_head(&mut &mut *text, HEAD_BYTES)?;
    let layout = Layout::new(whole_lines(&head), options, report)?;
    let header_line = layout.header.as_ref().map(|header| header.line);

    let mut records = Records::new(BufReader::with_capacity(1 << 16, head.chain(text)), layout.delimiter);
    let mut record = Record::default();
    let mut comments = Tally::default();
    let mut marked_rows = Tally::default();
    let mut long_rows = Tally::default();
    while records.next_into(&mut record)? {
        if Some(record.line) == header_line {
            continue;
        }
        let contact = contact(&record, &layout);
        if record.is_marked() {
            if record.is_plain_comment() || contact.is_err() {
                comments.count(record.line);
                continue;
            }
            marked_rows.count(record.line);
        }
        if record.spans_lines() {
            long_rows.count(record.line);
        }
        report.rows += 1;
        match contact {
            Ok((source, target, _)) if source == target => report.self_loops += 1,
            Ok((source, target, time)) => log.push(source, target, time)?,
            Err(reason) if options.strict => {
                return Err(Error::data(format!("line {}: {reason}. Mend or remove that row", record.line)));
            }
            Err(reason) => report.reject(Rejection { file: name.to_owned(), line: record.line, reason }),
        }
    }

    let notes = [
        Some(layout.describe()),
        comments.note("skipped as comments"),
        marked_rows.note("read as contacts, though starting with # or %"),
        long_rows.note("joined to the lines below by a quoted cell"),
    ];
    report.notes.extend(notes.into_iter().flatten().map(|note| format!("{name}: {note}")));
    Ok(())
}

/// A line that the head cuts in two would pass for a bad row.
fn whole_lines(head: &[u8]) -> &[u8] {
    match memchr::memrchr2(b'\n', b'\r', head) {
        Some(end) if head.len() == HEAD_BYTES => &head[..end],
        _ => head,
    }
}

/// A row's source, target and time, or why it has none.
fn contact<'a>(record: &'a Record, layout: &Layout) -> std::result::Result<(&'a str, &'a str, Time), String> {
    match record.bad_quote {
        Some(BadQuote::Unclosed) => return Err("a quote is never closed".to_owned()),
        Some(BadQuote::TextAfterClosing) => return Err("there is text after a closing quote".to_owned()),
        None => {}
    }
    if !layout.shape.fits(&record.cells) {
        return Err(format!(
            "it has {} where most rows have {}",
            counted(record.cells.len(), "cell"),
            layout.shape.columns
        ));
    }
    let [source, target, time] = layout.roles.map(|index| record.cells.get(index));
    for (role, cell) in [("source", source), ("target", target), ("time", time)] {
        if cell.is_empty() {
            return Err(format!("the {role} is empty"));
        }
    }
    let time = Time::parse(time).ok_or_else(|| format!("the time {} is not a plain number", quoted(time)))?;
    Ok((source, target, time))
}

/// Lines that were not rejected, but that the user should hear of.
#[derive(Default)]
struct Tally {
    lines: usize,
    first: Option<usize>,
}

impl Tally {
    fn count(&mut self, line: usize) {
        self.lines += 1;
        self.first.get_or_insert(line);
    }

    fn note(&self, what: &str) -> Option<String> {
        Some(format!("{} {what}, from line {}", counted(self.lines, "line"), self.first?))
    }
}
