//! Reads decoded text a line at a time, within the import limits.

use crate::error::{Error, Result};
use crate::io::import::decoding::TextDecoder;
use crate::io::import::limits;
use crate::io::import::limits::LONGEST_LINE;

/// Splits text at LF, CRLF or a lone CR, and counts the lines.
pub(super) struct LineReader<'a, 'b> {
    text: &'a mut TextDecoder<'b>,
    number: usize,
    after_carriage_return: bool,
}

impl<'a, 'b> LineReader<'a, 'b> {
    pub(super) fn new(text: &'a mut TextDecoder<'b>) -> Self {
        Self { text, number: 0, after_carriage_return: false }
    }

    /// Lets `take` consume whole lines straight from the current chunk. `take` returns how many bytes and lines it
    /// took.
    pub(super) fn offer(&mut self, take: impl FnOnce(&str) -> Result<[usize; 2]>) -> Result<()> {
        // A failure is left for `next_into`, which reports it with its line number.
        let Ok(chunk) = self.text.fill() else { return Ok(()) };
        let line_feed = usize::from(self.after_carriage_return && chunk.starts_with('\n'));
        let [length, lines] = take(&chunk[line_feed..])?;
        if lines > 0 {
            self.text.consume(line_feed + length);
            (self.number, self.after_carriage_return) = (self.number + lines, false);
        }
        Ok(())
    }

    /// Puts the next line in `line` and returns its number, from 1.
    #[inline]
    pub(super) fn next_into(&mut self, line: &mut String) -> Result<Option<usize>> {
        line.clear();
        let number = self.number + 1;
        loop {
            let chunk = self.text.fill().map_err(|error| error.at(format_args!("line {number}")))?;
            if chunk.is_empty() && line.is_empty() {
                return Ok(None);
            }
            if std::mem::take(&mut self.after_carriage_return) && chunk.starts_with('\n') {
                self.text.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', chunk.as_bytes());
            let length = end.unwrap_or(chunk.len());
            if line.len() + length > LONGEST_LINE {
                return Err(Error::data(format!(
                    "line {number} is longer than 1 MB. Each contact needs a line of its own"
                )));
            }
            line.push_str(&chunk[..length]);
            self.after_carriage_return = chunk.as_bytes().get(length) == Some(&b'\r');
            let is_whole = end.is_some() || chunk.is_empty();
            self.text.consume(length + usize::from(end.is_some()));
            if is_whole {
                self.number = number;
                return limits::LINES.check(number).map(|()| Some(number));
            }
        }
    }
}
