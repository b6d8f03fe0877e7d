//! The file that `--output` names, which is kept in step with the checkpoint so that it holds each window once.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::Duration;

use flate2::{Crc, CrcWriter};

use super::file_names::{file_name_of, sync_folder_of};
use crate::error::{Error, Result};
use crate::io::checkpoint::OutputOffset;

/// A run that has just been killed may hold its lock for a moment longer.
const LOCK_TRIES: usize = 40;
const LOCK_PAUSE: Duration = Duration::from_millis(50);

pub(super) struct OutputFile {
    path: PathBuf,
    /// The printer writes to a clone of this, with which it shares its position.
    file: File,
    crc: Crc,
    offset: OutputOffset,
}

impl OutputFile {
    /// Opens the file for this run alone, and changes nothing in it.
    pub(super) fn lock(path: &Path, format: &str) -> Result<Self> {
        if path == Path::new("-") || path.exists() && !path.is_file() {
            return Err(Error::usage("--output needs a regular file. Name one, or leave it out to print the answers"));
        }
        let opened = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let file =
            opened.and_then(|file| sync_folder_of(path).map(|()| file)).map_err(|error| failure(path, &error))?;
        // Some file systems have no locks, which is no reason to stop.
        let is_taken =
            |_| matches!(file.try_lock(), Err(TryLockError::WouldBlock)).then(|| sleep(LOCK_PAUSE)).is_some();
        if (0..LOCK_TRIES).all(is_taken) {
            return Err(Error::usage("another run is writing to it. Stop that run, or name another --output")
                .at(path.display()));
        }
        let offset = OutputOffset { file_name: file_name_of(path), format: format.to_owned(), bytes: 0, crc32: 0 };
        Ok(Self { path: path.to_owned(), file, crc: Crc::new(), offset })
    }

    /// Fails unless the file holds the answers that the checkpoint records, or is empty where it records none.
    pub(super) fn check(&mut self, saved: Option<&OutputOffset>) -> Result<()> {
        let refusal = |message: &str| Err(Error::usage(message).at(self.path.display()));
        let is_empty = self.file.metadata().map_err(|error| failure(&self.path, &error))?.len() == 0;
        let Some(saved) = saved.filter(|saved| saved.bytes > 0 || saved.file_name == self.offset.file_name) else {
            let message =
                "it is not empty, and the checkpoint does not record it. Name a new --output, or move this file away";
            return if is_empty { Ok(()) } else { refusal(message) };
        };
        if saved.format != self.offset.format {
            return refusal(&format!("it is in another format. Give --format {} again", saved.format));
        }
        self.read_on(saved.bytes)?;
        if (self.offset.bytes, self.offset.crc32) != (saved.bytes, saved.crc32) {
            return Err(Error::data(format!(
                "it does not hold the answers that the checkpoint records, and is left as it is. Give {} as it was written, or start afresh with another checkpoint",
                saved.file_name
            ))
            .at(self.path.display()));
        }
        Ok(())
    }

    /// Cuts off what was written after the checkpoint, since this run writes it again. Returns a handle at the end.
    pub(super) fn start_writing(&mut self) -> Result<File> {
        let start = || {
            self.file.set_len(self.offset.bytes)?;
            (&self.file).seek(SeekFrom::End(0))?;
            self.file.try_clone()
        };
        start().map_err(|error| failure(&self.path, &error))
    }

    /// Puts all that has been written on the disk, and returns how much that is.
    pub(super) fn sync(&mut self) -> Result<OutputOffset> {
        self.file.sync_data().map_err(|error| failure(&self.path, &error))?;
        let written = self.file.stream_position().map_err(|error| failure(&self.path, &error))?;
        let length = self.file.metadata().map_err(|error| failure(&self.path, &error))?.len();
        if length != written {
            let message = "another program has changed it. Restore it, or start afresh with another checkpoint";
            return Err(Error::data(message).at(self.path.display()));
        }
        self.read_on(written).map(|()| self.offset.clone())
    }

    /// Extends the offset and its checksum to `end`, or to the file's end if that comes first.
    fn read_on(&mut self, end: u64) -> Result<()> {
        let mut added = CrcWriter::new(io::sink());
        let mut read = || {
            (&self.file).seek(SeekFrom::Start(self.offset.bytes))?;
            io::copy(&mut (&self.file).take(end.saturating_sub(self.offset.bytes)), &mut added)
        };
        self.offset.bytes += read().map_err(|error| failure(&self.path, &error))?;
        self.crc.combine(added.crc());
        self.offset.crc32 = self.crc.sum();
        Ok(())
    }
}

fn failure(path: &Path, error: &io::Error) -> Error {
    Error::data(format!("the answers cannot be written: {error}. Check the folder and the disk")).at(path.display())
}
