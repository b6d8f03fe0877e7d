//! Reads the tags of an XML document, a chunk at a time and within the import limits.

use std::io::{self, BufRead, Read};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::error::{Error, Result};
use crate::io::import::decoding::{TextDecoder, read_failure};
use crate::io::import::limits;
use crate::io::import::limits::LONGEST_LINE;

/// A leading `<` is not enough, since `<b>,x,1` and `<http://…> <http://…> 1` are rows of a table.
pub(crate) fn is_xml(head: &str) -> bool {
    let start = head.chars().take(12).collect::<String>().to_lowercase();
    ["<?xml", "<!--", "<!doctype", "<gexf", "<graphml", "<html"].iter().any(|mark| start.starts_with(mark))
}

pub(super) struct XmlTag {
    /// The tag's name without its namespace. It is in lower case, as are the attributes' names.
    pub(super) name: String,
    pub(super) line: usize,
    attributes: Vec<(String, String)>,
}

impl XmlTag {
    /// A tag on the same line that has just these attributes.
    pub(super) fn with_only(&self, attributes: &[(&str, &str)]) -> Self {
        let attributes = attributes.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        Self { name: self.name.clone(), line: self.line, attributes }
    }

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.trim())
    }
}

pub(super) enum XmlEvent {
    Open(XmlTag),
    /// With the text since the last tag.
    Close(String),
}

pub(crate) struct XmlTagReader<'a, 'b> {
    reader: Reader<LineCountingReader<'a, 'b>>,
    buffer: Vec<u8>,
    depth: usize,
}

impl<'a, 'b> XmlTagReader<'a, 'b> {
    pub(super) fn new(text: &'a mut TextDecoder<'b>) -> Self {
        // The declaration is skipped, because the text is decoded already and the declared encoding may not match.
        let head = text.peek(4096).0;
        let declaration = head.find("?>").filter(|_| head.trim_start().starts_with("<?xml")).map_or(0, |end| end + 2);
        let line = 1 + head[..declaration].matches('\n').count();
        text.consume(declaration);
        let mut reader = Reader::from_reader(LineCountingReader { text, line, in_event: 0 });
        reader.config_mut().expand_empty_elements = true;
        Self { reader, buffer: Vec::new(), depth: 0 }
    }

    /// `None` at the end of the document.
    pub(super) fn next(&mut self) -> Result<Option<XmlEvent>> {
        let mut text = String::new();
        loop {
            self.buffer.clear();
            let source = self.reader.get_mut();
            source.in_event = text.len();
            let line = source.line;
            let syntax_error = |cause: &dyn std::fmt::Display| {
                Error::data(format!("line {line}: the XML is broken or cut short ({cause}). Export it again"))
            };
            match self.reader.read_event_into(&mut self.buffer) {
                Ok(Event::Start(start)) => {
                    self.depth += 1;
                    limits::DEPTH.check(self.depth)?;
                    return tag(&start, line)
                        .map(|tag| Some(XmlEvent::Open(tag)))
                        .map_err(|error| syntax_error(&error));
                }
                Ok(Event::End(_)) => {
                    self.depth = self.depth.saturating_sub(1);
                    return Ok(Some(XmlEvent::Close(text)));
                }
                Ok(Event::Text(piece)) => text.push_str(&piece),
                Ok(Event::CData(piece)) => text.push_str(&piece),
                Ok(Event::GeneralRef(name)) => {
                    let written = format!("&{};", &*name);
                    // An entity that the document defines for itself stays as it is written.
                    text.push_str(unescape(&written).as_deref().unwrap_or(&written));
                }
                Ok(Event::Eof) if self.depth > 0 => return Err(syntax_error(&"an element is never closed")),
                Ok(Event::Eof) => return Ok(None),
                Ok(_) => {}
                Err(quick_xml::Error::Io(error)) => return Err(read_failure(&error).at(format_args!("line {line}"))),
                Err(error) => return Err(syntax_error(&error)),
            }
        }
    }
}

fn tag(start: &BytesStart, line: usize) -> quick_xml::Result<XmlTag> {
    let mut attributes = Vec::new();
    for attribute in start.attributes().with_checks(false) {
        let attribute = attribute?;
        let value = attribute.normalized_value(XmlVersion::Explicit1_0)?;
        attributes.push((attribute.key.as_ref().to_ascii_lowercase(), value.into_owned()));
    }
    Ok(XmlTag { name: start.local_name().as_ref().to_ascii_lowercase(), line, attributes })
}

/// Counts lines, and stops a tag or text that would fill the memory.
struct LineCountingReader<'a, 'b> {
    text: &'a mut TextDecoder<'b>,
    line: usize,
    in_event: usize,
}

impl BufRead for LineCountingReader<'_, '_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.in_event > LONGEST_LINE {
            return Err(io::Error::other(Error::data("a tag or text is longer than 1 MB. Export the edges as CSV")));
        }
        self.text.fill_bytes().map_err(io::Error::other)
    }

    fn consume(&mut self, length: usize) {
        if length > 0 {
            self.line += memchr::memchr_iter(b'\n', &self.text.fill_bytes().unwrap_or_default()[..length]).count();
            self.in_event += length;
            self.text.consume(length);
        }
    }
}

impl Read for LineCountingReader<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}
