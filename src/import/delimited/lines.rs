use std::io::BufRead;

use crate::error::{Error, Result};
use crate::import::unpack::read_failure;

pub(super) const LONGEST_LINE: usize = 1 << 20;

/// Splits text at LF, CRLF or a lone CR, and counts the lines.
pub(super) struct Lines<R> {
    input: R,
    number: usize,
    after_carriage_return: bool,
}

impl<R: BufRead> Lines<R> {
    pub(super) fn new(input: R) -> Self {
        Self { input, number: 0, after_carriage_return: false }
    }

    /// Puts the next line in `line` and returns its number, from 1.
    pub(super) fn next_into(&mut self, line: &mut String) -> Result<Option<usize>> {
        let mut bytes = std::mem::take(line).into_bytes();
        bytes.clear();
        if !self.fill(&mut bytes)? {
            return Ok(None);
        }
        self.number += 1;
        // Replacing the bad bytes could merge two names into one vertex.
        *line = String::from_utf8(bytes).map_err(|_| {
            Error::data(format!(
                "line {} is not UTF-8 text. Save the file as UTF-8 (in a spreadsheet, as \"CSV UTF-8\")",
                self.number
            ))
        })?;
        Ok(Some(self.number))
    }

    fn fill(&mut self, line: &mut Vec<u8>) -> Result<bool> {
        loop {
            let buffer = self.input.fill_buf().map_err(read_failure)?;
            if buffer.is_empty() {
                return Ok(!line.is_empty());
            }
            if std::mem::take(&mut self.after_carriage_return) && buffer[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length = end.unwrap_or(buffer.len());
            if line.len() + length > LONGEST_LINE {
                return Err(Error::data(format!(
                    "line {} is longer than 1 MB. Each contact needs a line of its own",
                    self.number + 1
                )));
            }
            line.extend_from_slice(&buffer[..length]);
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}
