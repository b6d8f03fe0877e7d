//! Reading whole lines from a pipe, or from a file that is still being written.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::thread::sleep;
use std::time::Duration;

use flate2::{Crc, CrcWriter};

use crate::error::{Error, Result};
use crate::io::checkpoint::StreamOffset;
use crate::io::import::LONGEST_LINE;

const POLL: Duration = Duration::from_millis(50);

pub(super) enum TailEvent<'a> {
    Line(usize, &'a str),
    /// The file has no complete new line yet. The reader has already paused to let it grow.
    Idle,
    /// A pipe has closed, perhaps in mid-line.
    End(&'a str),
}

pub(super) struct LineTail {
    pub(super) name: String,
    input: BufReader<Box<dyn Read>>,
    /// A second handle on a regular file, for its length.
    file: Option<File>,
    /// The line being read, which may be incomplete.
    line: Vec<u8>,
    crc: Crc,
    pub(super) offset: StreamOffset,
}

fn failure(error: io::Error) -> Error {
    Error::data(format!("it cannot be read: {error}. Check its path"))
}

impl LineTail {
    /// Opens the stream at `offset`. Fails if the bytes before that do not match the offset's checksum.
    pub(super) fn open(path: &Path, offset: StreamOffset) -> Result<Self> {
        let is_piped = path == Path::new("-");
        let name = if is_piped { "standard input".to_owned() } else { path.display().to_string() };
        let open = || -> io::Result<_> {
            let (input, file): (Box<dyn Read>, _) = if is_piped {
                (Box::new(io::stdin()), None)
            } else {
                let file = File::open(path)?;
                (Box::new(file.try_clone()?), file.metadata()?.is_file().then_some(file))
            };
            let (mut input, mut skipped, mut crc) =
                (BufReader::with_capacity(1 << 16, input), CrcWriter::new(io::sink()), Crc::new());
            io::copy(&mut input.by_ref().take(offset.bytes), &mut skipped)?;
            crc.combine(skipped.crc());
            Ok((input, file, crc))
        };
        let (input, file, crc) = open().map_err(|error| failure(error).at(&name))?;
        if crc.sum() != offset.crc32 {
            let message = "it does not begin as the checkpoint's stream did. Give the same stream from its start, or another checkpoint";
            return Err(Error::data(message).at(name));
        }
        Ok(Self { name, input, file, line: Vec::new(), crc, offset })
    }

    pub(super) fn next(&mut self) -> Result<TailEvent<'_>> {
        if self.line.ends_with(b"\n") {
            self.line.clear();
        }
        let number = self.offset.lines + 1;
        let at_line = |error: Error| error.at(format_args!("{}: line {number}", self.name));
        let refusal = |message: &str| at_line(Error::data(message));
        let room = (LONGEST_LINE + 2).saturating_sub(self.line.len()) as u64;
        self.input.by_ref().take(room).read_until(b'\n', &mut self.line).map_err(|error| at_line(failure(error)))?;
        let (is_whole, bytes) = (self.line.ends_with(b"\n"), self.offset.bytes + self.line.len() as u64);
        let text = std::str::from_utf8(&self.line);
        let has_bare_return = self.line.trim_ascii_end().contains(&b'\r');
        if text.is_ok() && has_bare_return || !is_whole && self.line.len() > LONGEST_LINE {
            return Err(refusal(
                "it is over 1 MB long, or has a bare CR. Each contact needs a line of its own, ending in LF or CRLF",
            ));
        }
        if let Some(file) = self.file.as_ref().filter(|_| !is_whole) {
            if file.metadata().is_ok_and(|file| file.len() < bytes) {
                return Err(refusal("the file has become shorter. Follow a file that only grows, or pipe it in"));
            }
            sleep(POLL);
            return Ok(TailEvent::Idle);
        }
        let text = text.map_err(|_| {
            refusal("it is not UTF-8 text. Unpack or convert the stream on its way in, as with zcat or iconv")
        })?;
        let text = text.trim_end_matches(['\n', '\r']);
        if !is_whole {
            return Ok(TailEvent::End(text));
        }
        self.crc.update(&self.line);
        self.offset = StreamOffset { lines: number, bytes, crc32: self.crc.sum() };
        Ok(TailEvent::Line(number, text))
    }
}
