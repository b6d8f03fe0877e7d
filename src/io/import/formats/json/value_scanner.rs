//! Splits a JSON document into values, a chunk at a time. serde_json then parses and checks each.

use crate::error::{Error, Result};
use crate::io::import::decoding::TextDecoder;
use crate::io::import::limits;
use crate::io::import::limits::LONGEST_LINE;

pub(super) struct JsonValueScanner<'a, 'b> {
    text: &'a mut TextDecoder<'b>,
    pub(super) line: usize,
}

impl<'a, 'b> JsonValueScanner<'a, 'b> {
    pub(super) fn new(text: &'a mut TextDecoder<'b>) -> Self {
        Self { text, line: 1 }
    }

    /// Skips white space, and returns the next byte without consuming it.
    pub(super) fn peek(&mut self) -> Result<Option<u8>> {
        loop {
            let line = self.line;
            match self.text.fill_bytes().map_err(|error| error.at(format_args!("line {line}")))?.first() {
                Some(&byte) if byte.is_ascii_whitespace() => {
                    self.line += usize::from(byte == b'\n');
                    limits::LINES.check(self.line)?;
                    self.text.consume(1);
                }
                next => return Ok(next.copied()),
            }
        }
    }

    /// Takes the next byte if it is this one.
    pub(super) fn take_byte(&mut self, byte: u8) -> Result<bool> {
        let is_next = self.peek()? == Some(byte);
        self.text.consume(usize::from(is_next));
        Ok(is_next)
    }

    /// Returns the text ahead without consuming it.
    pub(super) fn peek_text(&mut self, length: usize) -> &str {
        self.text.peek(length).0
    }

    pub(super) fn syntax_error(&self, expected: &str) -> Error {
        Error::data(format!(
            "line {}: the JSON is broken or cut short: {expected} is missing. Export it again",
            self.line
        ))
    }

    /// Puts the next value's text in `value`. With `None`, the value is skipped and may have any length.
    pub(super) fn value(&mut self, mut value: Option<&mut String>) -> Result<()> {
        if self.peek()?.is_none_or(|byte| b",:]}".contains(&byte)) {
            return Err(self.syntax_error("a value"));
        }
        value.iter_mut().for_each(|value| value.clear());
        let (first_line, mut state) = (self.line, JsonScanState::default());
        loop {
            let line = self.line;
            let chunk = self.text.fill().map_err(|error| error.at(format_args!("line {line}")))?;
            if chunk.is_empty() {
                return if state.depth == 0 && !state.in_string {
                    Ok(())
                } else {
                    Err(self.syntax_error("the end of a value"))
                };
            }
            let end = state.scan(chunk.as_bytes()).map_err(|error| error.at(format_args!("line {line}")))?;
            let taken = &chunk[..end.unwrap_or(chunk.len())];
            self.line += memchr::memchr_iter(b'\n', taken.as_bytes()).count();
            if let Some(value) = &mut value {
                if value.len() + taken.len() > LONGEST_LINE {
                    return Err(Error::data(format!(
                        "the value on line {first_line} is longer than 1 MB. Each contact needs a row of its own"
                    )));
                }
                value.push_str(taken);
            }
            let length = taken.len();
            self.text.consume(length);
            if end.is_some() {
                return Ok(());
            }
        }
    }
}

/// How far a value has been scanned.
#[derive(Default)]
pub(super) struct JsonScanState {
    depth: usize,
    in_string: bool,
    is_escaped: bool,
}

impl JsonScanState {
    /// Where in these bytes the value ends, if it does.
    pub(super) fn scan(&mut self, bytes: &[u8]) -> Result<Option<usize>> {
        for (index, &byte) in bytes.iter().enumerate() {
            match byte {
                _ if std::mem::take(&mut self.is_escaped) => continue,
                b'"' => self.in_string = !self.in_string,
                _ if self.in_string => self.is_escaped = byte == b'\\',
                b'[' | b'{' => {
                    self.depth += 1;
                    limits::DEPTH.check(self.depth)?;
                }
                b']' | b'}' | b',' | b' ' | b'\t' | b'\r' | b'\n' if self.depth == 0 => return Ok(Some(index)),
                b']' | b'}' => self.depth -= 1,
                _ => continue,
            }
            if self.depth == 0 && !self.in_string {
                return Ok(Some(index + 1));
            }
        }
        Ok(None)
    }
}
