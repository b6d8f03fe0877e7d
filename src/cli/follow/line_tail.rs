//! Reading whole lines from one pipe or file, and keeping the checksum by which a later run finds its place.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;
use flate2::{Crc, CrcWriter};

use super::growing_file::GrowingFile;
use crate::error::{Error, Result};
use crate::io::checkpoint::StreamOffset;
use crate::io::import::LONGEST_LINE;

pub(super) enum LineSource {
    Pipe(Box<dyn Read>),
    Growing(GrowingFile),
    /// A rotated log that has been compressed.
    Gzip(Box<MultiGzDecoder<File>>),
}

impl LineSource {
    pub(super) fn open(path: &Path) -> io::Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::Pipe(Box::new(io::stdin())));
        }
        let file = File::open(path)?;
        if file.metadata()?.is_file() {
            GrowingFile::new(file).map(Self::Growing)
        } else {
            Ok(Self::Pipe(Box::new(file)))
        }
    }

    pub(super) fn file(&self) -> Option<&File> {
        match self {
            Self::Pipe(_) => None,
            Self::Growing(growing) => Some(&growing.file),
            Self::Gzip(decoder) => Some(decoder.get_ref()),
        }
    }
}

impl Read for LineSource {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Pipe(pipe) => pipe.read(buffer),
            Self::Growing(file) => file.read(buffer),
            Self::Gzip(decoder) => decoder.read(buffer),
        }
    }
}

/// Why a line cannot be read as text.
#[derive(Clone, Copy)]
pub(super) enum LineFlaw {
    NotUtf8,
    TooLong,
}

impl LineFlaw {
    pub(super) fn reason(self) -> &'static str {
        match self {
            Self::NotUtf8 => "it is not UTF-8 text",
            Self::TooLong => "it is over 1 MB long",
        }
    }

    /// Among the first lines, a flaw means that the whole stream is of another kind.
    pub(super) fn error(self) -> Error {
        let way_out = match self {
            Self::NotUtf8 => "Unpack or convert the stream on its way in, as with zcat or iconv",
            Self::TooLong => "Each contact needs a line of its own, ending in LF or CRLF",
        };
        Error::data(format!("{}. {way_out}", self.reason()))
    }
}

pub(super) struct LineTail {
    input: BufReader<LineSource>,
    /// The line being read, which may be incomplete.
    line: Vec<u8>,
    is_line_taken: bool,
    /// How many bytes of the line are only in the checksum, because they were padding or it grew too long.
    dropped_bytes: u64,
    is_too_long: bool,
    crc: Crc,
    /// The end of the last line that was taken.
    pub(super) offset: StreamOffset,
}

impl LineTail {
    pub(super) fn new(source: LineSource) -> Self {
        let input = BufReader::with_capacity(1 << 16, source);
        Self {
            input,
            line: Vec::new(),
            is_line_taken: false,
            dropped_bytes: 0,
            is_too_long: false,
            crc: Crc::new(),
            offset: StreamOffset::default(),
        }
    }

    /// Returns `None` if the bytes before `offset` do not match its checksum.
    pub(super) fn starting_at(source: LineSource, offset: StreamOffset) -> io::Result<Option<Self>> {
        let (mut tail, mut skipped) = (Self { offset, ..Self::new(source) }, CrcWriter::new(io::sink()));
        let bytes = io::copy(&mut tail.input.by_ref().take(offset.bytes), &mut skipped)?;
        tail.crc.combine(skipped.crc());
        Ok(((bytes, tail.crc.sum()) == (offset.bytes, offset.crc32)).then_some(tail))
    }

    pub(super) fn source(&self) -> &LineSource {
        self.input.get_ref()
    }

    /// Reads on, and returns whether the line is now whole.
    pub(super) fn fill_line(&mut self) -> Result<bool> {
        if std::mem::take(&mut self.is_line_taken) {
            self.line.clear();
            (self.dropped_bytes, self.is_too_long) = (0, false);
        }
        loop {
            let room = (LONGEST_LINE + 2).saturating_sub(self.line.len()) as u64;
            self.input.by_ref().take(room).read_until(b'\n', &mut self.line).map_err(read_failure)?;
            // A file with no LF at all would be waited on for ever.
            if self.offset.lines == 0 && self.line.trim_ascii_end().contains(&b'\r') && self.text().is_ok() {
                return Err(Error::data(
                    "it has a bare CR. Each contact needs a line of its own, ending in LF or CRLF",
                ));
            }
            if self.line.ends_with(b"\n") || self.line.len() <= LONGEST_LINE {
                return Ok(self.line.ends_with(b"\n"));
            }
            // A writer that goes on at its old offset in a truncated log leaves NULs before its first line.
            let padding = self.line.iter().take_while(|&&byte| byte == 0).count();
            let dropped = if padding > 0 { padding } else { self.line.len() };
            self.crc.update(&self.line[..dropped]);
            self.line.drain(..dropped);
            self.dropped_bytes += dropped as u64;
            self.is_too_long |= padding == 0;
        }
    }

    pub(super) fn has_partial_line(&self) -> bool {
        !self.line.is_empty() || self.is_too_long
    }

    /// The line so far, without its line end.
    pub(super) fn text(&self) -> Result<&str, LineFlaw> {
        let text = std::str::from_utf8(&self.line).map_err(|_| LineFlaw::NotUtf8);
        if self.is_too_long {
            Err(LineFlaw::TooLong)
        } else {
            Ok(text?.trim_end_matches(['\n', '\r']).trim_start_matches('\0'))
        }
    }

    /// Moves the offset past the line.
    pub(super) fn take_line(&mut self) {
        self.crc.update(&self.line);
        let StreamOffset { lines, bytes, .. } = self.offset;
        self.offset = StreamOffset {
            lines: lines + 1,
            bytes: bytes + self.dropped_bytes + self.line.len() as u64,
            crc32: self.crc.sum(),
        };
        self.is_line_taken = true;
    }
}

pub(super) fn read_failure(error: io::Error) -> Error {
    Error::data(format!("it cannot be read: {error}. Check its path, and that it is whole"))
}
