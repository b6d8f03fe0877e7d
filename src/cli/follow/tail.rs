//! Whole lines from a pipe, or from a file that is still being written.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::import::LONGEST_LINE;

/// How far a stream has been read.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Place {
    pub(super) lines: usize,
    bytes: u64,
    /// It ends at `bytes`, which is how a stream is known again.
    last_line: String,
}

pub(super) enum Next<'a> {
    Line(usize, &'a str),
    /// A file has no more for now.
    Idle,
    /// A pipe has closed, perhaps in mid-line.
    End(&'a str),
}

pub(super) struct Tail {
    pub(super) name: String,
    input: BufReader<Box<dyn Read + Send>>,
    /// A second handle on a regular file, which shares its position.
    file: Option<File>,
    pending: Vec<u8>,
    pub(super) place: Place,
}

fn failure(error: io::Error) -> Error {
    Error::data(format!("it cannot be read: {error}. Check its path"))
}

impl Tail {
    /// Goes on from `place`. A pipe must give the same bytes up to there again.
    pub(super) fn open(path: &Path, place: Place) -> Result<Self> {
        let is_piped = path == Path::new("-");
        let name = if is_piped { "standard input".to_owned() } else { path.display().to_string() };
        let open = || -> io::Result<(Box<dyn Read + Send>, _)> {
            if is_piped {
                return Ok((Box::new(io::stdin()), None));
            }
            let file = File::open(path)?;
            Ok((Box::new(file.try_clone()?), file.metadata()?.is_file().then_some(file)))
        };
        let (input, file) = open().map_err(|error| failure(error).at(&name))?;
        let mut tail = Self { name, input: BufReader::with_capacity(1 << 16, input), file, pending: Vec::new(), place };
        if !tail.skip_to_place().map_err(|error| failure(error).at(&tail.name))? {
            return Err(Error::data(format!(
                "its line {} is not the one that the checkpoint ends on. Give the same stream from its start, or another checkpoint",
                tail.place.lines
            ))
            .at(&tail.name));
        }
        Ok(tail)
    }

    fn skip_to_place(&mut self) -> io::Result<bool> {
        let (expected, mut found) = (self.place.last_line.as_bytes(), Vec::new());
        let start = self.place.bytes.saturating_sub(expected.len() as u64);
        match &mut self.file {
            Some(file) => file.seek(SeekFrom::Start(start))?,
            None => io::copy(&mut self.input.by_ref().take(start), &mut io::sink())?,
        };
        self.input.by_ref().take(expected.len() as u64).read_to_end(&mut found)?;
        Ok(found == expected)
    }

    pub(super) fn next(&mut self) -> Result<Next<'_>> {
        let number = self.place.lines + 1;
        let at_line = |error: Error| error.at(format_args!("{}: line {number}", self.name));
        let room = (LONGEST_LINE + 2).saturating_sub(self.pending.len()) as u64;
        self.input.by_ref().take(room).read_until(b'\n', &mut self.pending).map_err(|error| at_line(failure(error)))?;
        let is_whole = self.pending.ends_with(b"\n");
        if !is_whole && self.pending.len() > LONGEST_LINE {
            return Err(at_line(Error::data(
                "it is longer than 1 MB. Each contact needs a line of its own, ending in LF or CRLF",
            )));
        }
        if let Some(file) = self.file.as_ref().filter(|_| !is_whole) {
            let is_cut = file.metadata().is_ok_and(|file| file.len() < self.place.bytes + self.pending.len() as u64);
            let refusal =
                || at_line(Error::data("the file has become shorter. Follow a file that only grows, or pipe it in"));
            return if is_cut { Err(refusal()) } else { Ok(Next::Idle) };
        }
        let not_text = || {
            at_line(Error::data(
                "it is not UTF-8 text. Unpack or convert the stream on its way in, as with zcat or iconv",
            ))
        };
        if !is_whole {
            return std::str::from_utf8(&self.pending).map(Next::End).map_err(|_| not_text());
        }
        let line = std::str::from_utf8(&self.pending).map_err(|_| not_text())?;
        line.clone_into(&mut self.place.last_line);
        (self.place.lines, self.place.bytes) = (number, self.place.bytes + line.len() as u64);
        self.pending.clear();
        Ok(Next::Line(number, self.place.last_line.trim_end_matches(['\n', '\r'])))
    }
}
